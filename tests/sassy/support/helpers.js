import {spawn} from "node:child_process"
import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from "node:fs"
import {tmpdir} from "node:os"
import {dirname, join, resolve} from "node:path"
import {fileURLToPath} from "node:url"
import {DirectoryObject, Theme} from "sassy-wasm"

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url))
export const MODULES = join(ROOT, "tests/sassy/node_modules")
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target")

/** The two commands. `scripts/test.sh sassy` builds the one and installs the other. */
export const PROGRAMS = {native: join(TARGET, "debug/sassy"), npm: join(MODULES, ".bin/sassy")}

/** Writes `files` into `directory`. An object is written as JSON. */
export function writeFiles(directory, files) {
  for(const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), {recursive: true})
    writeFileSync(join(directory, name), typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2))
  }
}

/** A directory that holds `files` until the test ends. */
export function project(t, files = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "sassy-")))
  t.after(() => rmSync(directory, {recursive: true, force: true}))
  writeFiles(directory, files)
  return directory
}

/** Starts a program. `output` grows as it prints, and `ended` gives that with its `status`. */
export function start(program, args, cwd, options) {
  const child = spawn(program, args, {cwd, ...options})
  const output = {stdout: "", stderr: ""}
  for(const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", text => output[stream] += text)
  const ended = new Promise((resolve, reject) => child.on("error", reject).on("close", status => resolve({...output, status})))
  return {child, output, ended}
}

export const run = (...args) => start(...args).ended

export function themeAt(directory, name) {
  const cwd = new DirectoryObject(directory)
  return new Theme().setCwd(cwd).setThemeFile(cwd.getFile(name))
}

export const withoutMessages = data => JSON.parse(JSON.stringify(data, (key, value) => key === "message" ? undefined : value))
