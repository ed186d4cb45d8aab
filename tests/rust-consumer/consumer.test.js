// Runs the documentation's Rust in a new crate outside the repository. The crate depends on the
// repository by git URL, so it sees the last commit, not the working tree.

import assert from "node:assert/strict"
import {execFile} from "node:child_process"
import {mkdir, mkdtemp, readFile, rm, writeFile} from "node:fs/promises"
import {tmpdir} from "node:os"
import {join} from "node:path"
import {test} from "node:test"
import {fileURLToPath, pathToFileURL} from "node:url"
import {promisify} from "node:util"

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url))
const PACKAGE = "[package]\nname = \"consumer\"\nedition = \"2024\"\n\n[profile.dev]\ndebug = false\n\n"

/** A page's fenced blocks, by language. */
async function blocksOf(page) {
  const blocks = {}
  for(const [, language, code] of (await readFile(join(REPOSITORY, page), "utf8")).matchAll(/^```(\w*)\n(.*?)^```$/gms))
    (blocks[language] ??= []).push(code)
  return blocks
}

/** What `program` prints, as the main.rs of a new crate with these dependencies and files. */
async function output(t, dependencies, program, files = {}) {
  const crate = await mkdtemp(join(tmpdir(), "actioneer-consumer-"))
  t.after(() => rm(crate, {recursive: true}))
  const byUrl = dependencies.replace(/git = "[^"]*"/g, () => `git = "${pathToFileURL(REPOSITORY)}"`)
  await mkdir(join(crate, "src"))
  for(const [name, text] of Object.entries({"Cargo.toml": PACKAGE + byUrl, "src/main.rs": program, ...files}))
    await writeFile(join(crate, name), text)

  const options = ["run", "--quiet", "--target-dir", join(REPOSITORY, "target", "rust-consumer")]
  const {stdout, stderr} = await promisify(execFile)("cargo", options, {cwd: crate})
  assert.doesNotMatch(stderr, /src\/main\.rs/, "the example compiles with no warning")
  return stdout
}

test("the README's Rust example runs in a new crate", async t => {
  const {toml, rust} = await blocksOf("README.md")
  assert.match(toml[0], /actioneer-core = \{ git = .*actioneer-node = \{ git = /s)
  assert.equal(await output(t, toml[0], rust[0]), "60\n120\n")
})

test("each program in the hook-files page prints what the page shows", async t => {
  const {toml, js, rust, text, ...others} = await blocksOf("docs/rust-hook-files.md")
  assert.deepEqual([toml.length, js.length, text.length, others], [1, 1, rust.length, {}], "every block is used")
  for(const [index, program] of rust.entries())
    assert.equal(await output(t, toml[0], program, {"hooks.js": js[0]}), text[index])
})

test("the Rust page's dependencies are enough for its programs", async t => {
  const {toml, rust} = await blocksOf("docs/rust.md")
  for(const program of rust)
    assert.equal(await output(t, toml[0], program), "")
})
