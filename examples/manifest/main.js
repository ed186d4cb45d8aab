// Prints a SHA-256 manifest of a directory, in the format of sha256sum: npm start -- [DIRECTORY]
// With no directory it covers this repository, apart from the folders in GENERATED.

import {createHash} from "node:crypto"
import {open, readdir, stat} from "node:fs/promises"
import {resolve} from "node:path"
import {fileURLToPath} from "node:url"
import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"

const GENERATED = [".git", "node_modules", "target"]
const CHUNK_SIZE = 64 * 1024
const FILES_AT_ONCE = 8

class HashFile {
  setup(builder) {
    builder
      .withHooksFile(new URL("hooks.js", import.meta.url), "ManifestHooks")
      .do("open", this.open)
      .do("read chunk", ACTIVITY.WHILE, file => !file.ended, this.readChunk)
      .do("finish digest", file => { file.digest = file.hash.digest("hex") })
      .done(this.close)
  }

  async open(file) {
    file.handle = await open(file.path)
    file.hash = createHash("sha256")
    file.chunk = Buffer.allocUnsafe(CHUNK_SIZE)
  }

  async readChunk(file) {
    const {bytesRead} = await file.handle.read(file.chunk)
    file.hash.update(file.chunk.subarray(0, bytesRead))
    file.size += bytesRead
    file.ended = bytesRead === 0
  }

  async close(file) {
    file.chunk = undefined
    await file.handle?.close()
  }
}

// File names are bytes, and need not be UTF-8. They are held as latin1: one character for each byte.
const bytes = name => Buffer.from(name, "latin1")
const pathOf = (root, name) => Buffer.concat([Buffer.from(`${root}/`), bytes(name)])
const escape = name => name.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("\r", "\\r")

function line(digest, name) {
  const escaped = escape(name)
  // To sha256sum, a bare "-" means its standard input.
  return bytes(`${escaped === name ? "" : "\\"}${digest}  ${name === "-" ? "./-" : escaped}\n`)
}

function report(name, error) {
  console.error(`manifest: ${name}: ${error.message}`)
  process.exitCode = 1
}

/** The names of the files under `folder`. A link counts as its file; a link to a folder is not followed. */
async function* walk(root, leftOut, folder = "") {
  const path = pathOf(root, folder)
  const entries = await readdir(path, {encoding: "latin1", withFileTypes: true}).catch(error => report(path, error))
  for(const entry of entries ?? []) {
    const name = folder + entry.name
    if(leftOut.includes(entry.name))
      continue
    if(entry.isDirectory())
      yield* walk(root, leftOut, `${name}/`)
    // A broken link is kept, so that it is reported.
    else if(entry.isFile() || await stat(pathOf(root, name)).then(target => target.isFile(), () => true))
      yield name
  }
}

const [directory, ...extra] = process.argv.slice(2)
if(extra.length > 0 || directory === "") {
  console.error("Usage: npm start -- [DIRECTORY]")
  process.exit(2)
}
// A reader such as `head` may leave early.
process.stdout.on("error", error => error.code === "EPIPE" || report("stdout", error))

// npm changes to the package's folder, and notes where it was called from.
const calledFrom = process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD || "."
const root = resolve(calledFrom, directory ?? fileURLToPath(new URL("../..", import.meta.url)))
const leftOut = directory ? [] : GENERATED
if(!directory)
  console.error(`Covering the repository, without ${leftOut.join(", ")}.`)

const names = []
for await(const name of walk(root, leftOut))
  names.push(name)
const files = names.sort().map(name => ({path: pathOf(root, name), size: 0}))

const results = await new ActionRunner(new ActionBuilder(new HashFile())).pipe(files, FILES_AT_ONCE)
for(const [index, {status, value, reason}] of results.entries()) {
  if(status === "fulfilled")
    process.stdout.write(line(value.digest, names[index]))
  else
    report(bytes(escape(names[index])), reason)
}
