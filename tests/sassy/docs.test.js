// Runs the code blocks of the manual, page by page and in order.
//
// A `yaml` or `json` block is the file that its first line names, and a `diff` block edits one. A
// `console` block is commands with what they print, where `…` stands for any text. A `js` block is a
// program, and the `text` block after it is what it prints. The `rust` blocks are doctests of the crate.

import assert from "node:assert/strict"
import {existsSync, readFileSync, readdirSync, symlinkSync} from "node:fs"
import {delimiter, dirname, join} from "node:path"
import {test} from "node:test"
import {pathToFileURL} from "node:url"
import {MODULES, PROGRAMS, ROOT, TARGET, project, run, themeAt, writeFiles} from "./support/helpers.js"

const MANUAL = join(ROOT, "docs/sassy")
const read = (...path) => readFileSync(join(...path), "utf8")

/** `sassy` is the native command, until a page installs the npm package's. */
function shell(line, cwd, env) {
  const prefix = join(cwd, ".global")
  const PATH = [join(prefix, "bin"), dirname(PROGRAMS.native), process.env.PATH].join(delimiter)
  return run("bash", ["-c", `exec 2>&1; ${line}`], cwd, {env: {...process.env, PATH, npm_config_prefix: prefix, ...env}})
}

const writeFile = (code, {cwd}) => writeFiles(cwd, {[code.match(/^(?:#|\/\/) (\S+)\n/)[1]]: code})

const runners = {
  yaml: writeFile,
  json: writeFile,

  diff(code, {cwd}) {
    const [, file, before, after] = code.match(/^--- (.*)\n-(.*\n)\+(.*\n)$/)
    assert.ok(read(cwd, file).includes(before))
    writeFiles(cwd, {[file]: read(cwd, file).replace(before, after)})
  },

  async console(code, {cwd}) {
    for(const [, line, expected] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const {status, stdout} = await shell(line, cwd)
      const pattern = expected.trimEnd().replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replace(/^…$/gm, "[^]+").replaceAll("…", ".+")
      if(!new RegExp(`^${pattern}$`).test(stdout.trimEnd()))
        assert.equal(stdout, expected)
      assert.equal(status, Number(/^error/m.test(expected)), line)
    }
  },

  async sh(code, {cwd}) {
    for(const line of code.trim().split("\n")) {
      const command = line.replace("<clone>", ROOT).replace("<repository URL>", pathToFileURL(ROOT))
      const isCargo = command.startsWith("cargo install")
      // Unoptimised, so that it can share the tests' build of its dependencies.
      const {status, stdout} = await shell(isCargo ? `${command} --debug --root .` : command, cwd, {CARGO_BUILD_BUILD_DIR: TARGET, CARGO_TARGET_DIR: join(cwd, "target")})
      assert.equal(status, 0, stdout)
      if(command.includes("--global"))
        assert.equal((await shell("command -v sassy", cwd)).stdout, `${join(cwd, ".global/bin/sassy")}\n`)
      if(isCargo)
        assert.equal((await shell("bin/sassy --version", cwd)).stdout, "sassy 0.1.0\n")
    }
  },

  async js(code, {cwd, next}) {
    writeFiles(cwd, {"main.mjs": code})
    assert.equal((await shell("node main.mjs", cwd)).stdout.trimEnd(), next.code.trimEnd())
  },

  text: (_, {previous}) => assert.equal(previous.language, "js"),
  rust: (_, {page}) => assert.ok(read(ROOT, "crates/sassy/src/lib.rs").includes(`docs/sassy/${page}`))
}

for(const page of readdirSync(MANUAL).filter(name => name.endsWith(".md"))) test(`${page} runs as shown, and its links lead somewhere`, async t => {
  const text = read(MANUAL, page)
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({language, code}))
  const cwd = project(t, {"package.json": "{}"})
  if(blocks.some(block => block.language === "js"))
    symlinkSync(MODULES, join(cwd, "node_modules"))
  for(const [index, {language, code}] of blocks.entries())
    await runners[language](code, {cwd, page, previous: blocks[index - 1], next: blocks[index + 1]})
  const links = [...text.matchAll(/\]\(([^)#]+)/g)].map(([, link]) => link)
  assert.deepEqual(links.filter(link => !existsSync(join(MANUAL, link))), [])
})

test("each example in the tables of functions gives what it shows", async t => {
  const rows = [...read(MANUAL, "functions.md").matchAll(/^\| `(.+?)` \| `(.+?)` \|/gm)]
  assert.equal(rows.length, 26)
  const colors = Object.fromEntries(rows.map(([, example], index) => [`c${index}`, example]))
  const theme = await themeAt(project(t, {"a.json": {config: {}, theme: {colors}}}), "a.json").build()
  assert.deepEqual(Object.values(theme.getOutput().colors), rows.map(([, , value]) => value))
})
