// A SHA-256 manifest of a directory, as a batch that can be killed and goes on.

import {createHash} from "node:crypto"
import {existsSync} from "node:fs"
import {homedir} from "node:os"
import {join, resolve} from "node:path"
import {fileURLToPath} from "node:url"
import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"
import {line, shown, walk} from "./files.js"
import {HashFile} from "./hash-file.js"
import {introduce} from "./terminal.js"

const GENERATED = [".git", "node_modules", "target"]
const FILES_AT_ONCE = 8

const USAGE = `Usage: npm start -- [DIRECTORY]

Hashes every file of DIRECTORY, or else of this repository without ${GENERATED.join(", ")}.
A terminal gets a progress bar and a summary. A pipe or a file gets the manifest, in the
format of sha256sum:  npm start --silent -- DIRECTORY > SHA256SUMS

If it is killed, the same command goes on from a journal in ~/.cache/actioneer.`

function report(name, error) {
  console.error(`manifest: ${name}: ${error.message}`)
  process.exitCode = 1
}

// npm changes to the package's folder, and notes where it was called from.
const calledFrom = process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD || "."
const [directory, ...extra] = process.argv.slice(2)
if(directory === "--help" || directory === "-h") {
  console.log(USAGE)
  process.exit(0)
}
if(extra.length > 0 || directory === "" || directory?.startsWith("--") && !existsSync(resolve(calledFrom, directory))) {
  console.error(USAGE)
  process.exit(2)
}
// A reader such as `head` may leave early.
process.stdout.on("error", error => error.code === "EPIPE" || report("stdout", error))

const root = resolve(calledFrom, directory ?? fileURLToPath(new URL("../..", import.meta.url)))
if(!directory)
  console.error(`Covering the repository, without ${GENERATED.join(", ")}.`)

const journalName = `manifest-${createHash("sha256").update(root).digest("hex").slice(0, 16)}.jsonl`
const saved = journal(join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "actioneer", journalName))

const files = []
for await(const file of walk(root, {leftOut: [journalName, `${journalName}.lock`, ...directory ? [] : GENERATED], onError: report}))
  files.push(file)
if(files.length === 0 && process.exitCode)
  process.exit()
files.sort((a, b) => a.name < b.name ? -1 : 1)

const runner = new ActionRunner(new ActionBuilder(new HashFile(root)))
const terminal = process.stdout.isTTY ? introduce(runner, files.length, {isDemo: !directory}) : undefined
const options = {concurrency: FILES_AT_ONCE, ...terminal?.options}

// The journal knows a file by its name and version, so one that changed since a kill is hashed again.
let results
try {
  results = await runner.pipe(files, {...options, journal: saved})
  await saved.clear()
} catch(error) {
  if(error.code !== "JOURNAL")
    throw error
  console.error(`manifest: going on without a journal: ${error.message}`)
  results ??= await runner.pipe(files, options)
}

const lines = []
for(const [index, {status, value, reason}] of results.entries()) {
  if(status === "fulfilled")
    lines.push(line(value.digest, files[index].name))
  else
    report(shown(files[index].name), reason)
}
if(terminal)
  terminal.sumUp(Buffer.concat(lines))
else
  process.stdout.write(Buffer.concat(lines))
