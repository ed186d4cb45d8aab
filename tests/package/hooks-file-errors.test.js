// Hooks files as people and compilers really save them.

import assert from "node:assert/strict"
import {symlink, writeFile} from "node:fs/promises"
import {join} from "node:path"
import {test} from "node:test"
import {ActionHooks} from "actioneer-wasm"
import {failure, noop, pipeline, run, saying, tempDir} from "./support/helpers.js"

const BODY = "{ before$step(log) { log.push('hooked') } }"
const latin1 = text => Buffer.from(text, "latin1")
const runWith = (file, exportName = "Hooks") => run(pipeline().withHooksFile(file, exportName).do("step", noop), [])

async function refusal(t, name, files, exportName) {
  const dir = await tempDir(t, files)
  const error = await failure(runWith(join(dir, name), exportName))
  assert.equal(error.code, "HOOKS_FILE")
  return error.message.replaceAll(`${dir}/`, "")
}

for(const [what, name, text] of [
  ["a syntax error in an ES module", "my hooks é.mjs", "\r\n\r\nexport const a = ‘b’\r\n"],
  ["a syntax error in CommonJS", "my hooks é.cjs", "\n\nexports.a = )\n"],
  ["a throw in an ES module", "my hooks é.mjs", "\n\nthrow new Error('no')\n"],
  ["a throw in CommonJS", "hooks.cjs", "\n\nnull.a\n"],
  ["bad JSON that it parses", "hooks.mjs", "\n\nJSON.parse('{')\n"],
  ["an import of a name that is not there", "hooks.mjs", "\n\nimport {absent} from 'node:os'\n"],
  ["a constructor that throws", "hooks.mjs", "export class Hooks {\n  constructor() {\n    throw new Error('no')\n  }\n}\n"],
  ["text in Windows-1252, after a comment in it", "hooks.mjs", latin1("/* ©\r\n */\r\nconst url = 'http://a/é'\r\n")],
  ["a template in Windows-1252 that looks like a comment", "hooks.mjs", latin1("const a = `\n\n// é`\n")],
  ["a regular expression in Windows-1252", "hooks.mjs", latin1("\n\nconst a = /\\/\\/é/\n")]
]) {
  test(`${what} is reported with its file and line`, async t => {
    const message = await refusal(t, name, {[name]: text})
    assert.ok(message.includes(`(at ${name}:3)`), message)
    assert.equal(/UTF-8/.test(message), Buffer.isBuffer(text))
  })
}

test("a syntax error in a module that it imports has that module's place, each time", async t => {
  const dir = await tempDir(t, {"hooks.mjs": "export * from './base.mjs'", "base.mjs": "\nexport class {"})
  for(let count = 0; count < 2; count++)
    await assert.rejects(runWith(join(dir, "hooks.mjs")), saying(`(at ${join(dir, "base.mjs")}:2)`))
})

test("a file behind a link has a line too", async t => {
  const dir = await tempDir(t, {"real.mjs": "\nnull.a"})
  await symlink(join(dir, "real.mjs"), join(dir, "link.mjs"))
  await assert.rejects(runWith(join(dir, "link.mjs")), saying("link.mjs", "real.mjs:2"))
})

test("UTF-16 is named, in either order and with no byte-order mark", async t => {
  const utf16 = start => Buffer.from(`${start}export class Hooks {}`, "utf16le")
  for(const bytes of [utf16("\ufeff"), utf16("\ufeff").swap16(), utf16(""), utf16("").swap16()])
    assert.match(await refusal(t, "hooks.mjs", {"hooks.mjs": bytes}), /UTF-16.*Save it as UTF-8/)
})

test("a file that was refused for its encoding loads once it is saved again", async t => {
  const text = "export class Hooks { before$step(log) { log.push('é\ufffd') } }"
  const file = join(await tempDir(t, {"hooks.mjs": latin1(text)}), "hooks.mjs")
  await assert.rejects(runWith(file), saying("UTF-8"))
  await writeFile(file, text)
  assert.deepEqual(await runWith(file), ["é\ufffd"])
})

test("another encoding does no harm in comments", async t => {
  const dir = await tempDir(t, {"hooks.mjs": latin1(`// © Société, l'été\n/* "é */ export class Hooks ${BODY} // à`)})
  assert.deepEqual(await runWith(join(dir, "hooks.mjs")), ["hooked"])
})

test("an empty file is said to be so, whatever is asked of it", async t => {
  for(const [name, text, exportName] of [["a.js", "", "Hooks"], ["b.cjs", "\ufeff\r\n", "default"], ["c.mjs", " ", "Hooks"]])
    assert.equal(await refusal(t, name, {[name]: text}, exportName), `The hooks file ${name} has no export '${exportName}'. It is empty.`)
  assert.equal(await ActionHooks.new({hooksFile: join(await tempDir(t, {"a.js": ""}), "a.js"), actionKind: "Hooks"}), null)
})

test("CommonJS is not said to have exports that only Node adds", async t => {
  assert.match(await refusal(t, "a.cjs", {"a.cjs": "// To do."}), /It exports: nothing\.$/)
  assert.match(await refusal(t, "a.cjs", {"a.cjs": "exports.__esModule = true; exports.Audit = class {}"}), /It exports: Audit\.$/)
  assert.match(await refusal(t, "a.cjs", {"a.cjs": "module.exports = {Audit: class {}}"}, "default"), /no export 'default'\. It exports: Audit\.$/)
})

for(const [what, text] of [
  ["a class as module.exports", `module.exports = class ${BODY}`],
  ["an object as module.exports", `module.exports = ${BODY}`],
  ["an instance as module.exports", `module.exports = new class ${BODY}`],
  ["exports.default", `Object.defineProperty(exports, "__esModule", {value: true}); exports.default = class ${BODY}`],
  ["a getter for exports.default", `Object.defineProperty(exports, "default", {get: () => class ${BODY}})`]
]) {
  test(`CommonJS gives its default export from ${what}`, async t => {
    assert.deepEqual(await runWith(join(await tempDir(t, {"hooks.cjs": text}), "hooks.cjs"), "default"), ["hooked"])
  })
}

test("a function that is no class is named as such", async t => {
  assert.equal(
    await refusal(t, "hooks.mjs", {"hooks.mjs": "export async function Hooks() {}"}),
    "The export 'Hooks' of the hooks file hooks.mjs could not be constructed: it is a function, but no class"
  )
  await assert.rejects(run(pipeline().withHooks(noop)), {code: "HOOK_FAILED", message: /no class/})
})
