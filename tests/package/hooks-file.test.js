import assert from "node:assert/strict"
import {writeFile} from "node:fs/promises"
import {join} from "node:path"
import {test} from "node:test"
import {pathToFileURL} from "node:url"
import {ActionBuilder, ActionHooks} from "actioneer-wasm"
import * as browser from "actioneer-wasm/browser"
import {fakeClock} from "./support/clock.js"
import {failure, flush, noop, pipe, pipeline, run, saying, tempDir, values} from "./support/helpers.js"

// The modules are written at run time: Git would normalise their line endings and some of their names.
const CLASS = `class Hooks {
  before$step(log) { log.push("hooked") }
}`
const ESM = `export ${CLASS}\n`

const hooked = (...args) => pipeline().withHooksFile(...args).do("step", noop)

async function moduleFile(t, text, name = "hooks.mjs") {
  return join(await tempDir(t, {[name]: text}), name)
}

for(const [what, name, text] of [
  ["an ES module", "hooks.mjs", ESM],
  ["an ES module with top-level await", "hooks.mjs", `await null\n${ESM}`],
  ["CommonJS with a named export", "hooks.cjs", `exports.Hooks = ${CLASS}`],
  ["CommonJS that assigns module.exports", "hooks.cjs", `${CLASS}\nmodule.exports = {Hooks}`],
  ["CommonJS whose exports are computed", "hooks.cjs", `Object.assign(module.exports, {["Ho" + "oks"]: ${CLASS}})`],
  ["an ES module with a BOM and CRLF", "hooks.mjs", `\ufeff${ESM.replaceAll("\n", "\r\n")}`],
  ["CommonJS with a BOM and CRLF", "hooks.cjs", `\ufeffexports.Hooks = ${CLASS.replaceAll("\n", "\r\n")}`],
  ["a path with spaces", "my hooks/the hooks.mjs", ESM],
  ["a path with #", "c#/hooks#1.mjs", ESM],
  ["a path with %", "100%/hooks%20.mjs", ESM],
  ["a path with non-ASCII letters", "données/钩子.mjs", ESM]
]) {
  test(`hooks load from ${what}`, async t => {
    assert.deepEqual(await run(hooked(await moduleFile(t, text, name), "Hooks"), []), ["hooked"])
  })
}

test("the default export can be named", async t => {
  assert.deepEqual(await run(hooked(await moduleFile(t, `export default ${CLASS}`), "default"), []), ["hooked"])
})

test("a file: URL works, as text or as a URL", async t => {
  const url = pathToFileURL(await moduleFile(t, ESM, "odd #1 100%.mjs"))
  for(const file of [url, url.href])
    assert.deepEqual(await run(hooked(file, "Hooks"), []), ["hooked"])
})

test("a relative path starts from the working directory", async t => {
  const previous = process.cwd()
  process.chdir(await tempDir(t, {"lib/hooks.mjs": ESM}))
  try {
    for(const file of ["lib/hooks.mjs", "./lib/hooks.mjs"])
      assert.deepEqual(await run(hooked(file, "Hooks"), []), ["hooked"])
  } finally {
    process.chdir(previous)
  }
})

test("a hooks module can import its neighbours", async t => {
  const dir = await tempDir(t, {"base.mjs": ESM, "hooks.mjs": "export {Hooks} from \"./base.mjs\""})
  assert.deepEqual(await run(hooked(join(dir, "hooks.mjs"), "Hooks"), []), ["hooked"])
})

test("the file is not read until the pipeline is built", async t => {
  const file = join(await tempDir(t), "later.mjs")
  const builder = hooked(file, "Hooks")
  await flush()
  await writeFile(file, ESM)
  assert.deepEqual(await run(builder, []), ["hooked"])
})

test("the export is constructed once, with debug", async t => {
  const file = await moduleFile(t, `
    export const made = []
    export class Hooks { constructor(config) { made.push(config) } }
  `)
  const debug = () => {}
  const builder = new ActionBuilder(null, {debug}).withHooksFile(file, "Hooks")
  await Promise.all([builder.build(), run(builder), pipe(builder, [1, 2])])
  assert.deepEqual((await import(pathToFileURL(file))).made, [{debug}])
})

test("setup and cleanup from a file run around a batch", async t => {
  const file = await moduleFile(t, `export class Hooks {
    setup([log]) { log.push("setup") }
    cleanup([log]) { log.push("cleanup") }
  }`)
  assert.deepEqual(values(await pipe(hooked(file, "Hooks"), [[]])), [["setup", "cleanup"]])
})

test("nested and returned builders load their own hooks files", async t => {
  const file = await moduleFile(t, ESM)
  const builder = pipeline().do("nested", hooked(file, "Hooks")).do("returned", () => hooked(file, "Hooks"))
  assert.deepEqual(await run(builder, []), ["hooked", "hooked"])
})

test("hookTimeout applies to hooks from a file", async t => {
  const file = await moduleFile(t, "export class Hooks { before$step() { return new Promise(() => {}) } }")
  const builder = hooked(file, "Hooks", {hookTimeout: 40})
  await builder.build()
  await assert.rejects(fakeClock(t).finish(run(builder)), {message: "Hook before$step execution exceeded timeout of 40ms"})
})

test("a missing file rejects the run, giving its path", async t => {
  const file = join(await tempDir(t), "absent.mjs")
  const expected = {message: `No such hooks file, ${file}`, code: "HOOKS_FILE"}
  await assert.rejects(run(hooked(file, "Hooks"), []), expected)
  await assert.rejects(hooked(file, "Hooks").build(), expected)
})

for(const [what, text, cause] of [
  ["does not parse", "export class {", "Unexpected"],
  ["throws as it loads", "throw new Error(\"broken module\")", "broken module"],
  ["imports a missing module", "import \"./neighbour.mjs\"", "neighbour.mjs"],
  ["has a constructor that throws", "export class Hooks { constructor() { throw new Error(\"broken class\") } }", "broken class"],
  ["exports something that cannot be constructed", "export const Hooks = 42", "Hooks"]
]) {
  test(`a module that ${what} rejects the run before any step`, async t => {
    const log = []
    const builder = pipeline().withHooksFile(await moduleFile(t, text), "Hooks").do("step", () => log.push("ran"))
    const error = await failure(run(builder))
    assert.equal(error.code, "HOOKS_FILE")
    assert.ok(saying(cause)(error))
    assert.doesNotMatch(error.message, /No such hooks file/)
    assert.deepEqual(log, [])
  })
}

test("a missing export rejects the run, listing those that exist", async t => {
  const file = await moduleFile(t, "export class Alpha {}\nexport class Beta {}")
  const error = await failure(run(hooked(file, "Gamma"), []))
  assert.equal(error.code, "HOOKS_FILE")
  assert.ok(saying("Gamma", "Alpha", "Beta")(error))
})

test("an inherited property of a CommonJS module is no export", async t => {
  const file = await moduleFile(t, `exports.Hooks = ${CLASS}`, "hooks.cjs")
  await assert.rejects(run(hooked(file, "constructor"), []), {code: "HOOKS_FILE"})
})

test("a builder from /browser rejects a hooks file, even in Node and under a Node runner", async t => {
  const file = await moduleFile(t, ESM)
  const builder = () => new browser.ActionBuilder().withHooksFile(file, "Hooks").do("step", noop)
  await assert.rejects(new browser.ActionRunner(builder()).run([]), {code: "HOOKS_FILE"})
  await assert.rejects(run(builder(), []), {code: "HOOKS_FILE"})
})

test("a builder from /node loads its hooks file under a /browser runner", async t => {
  assert.deepEqual(await new browser.ActionRunner(hooked(await moduleFile(t, ESM), "Hooks")).run([]), ["hooked"])
})

test("an ActionHooks given a file loads it when a pipeline that uses it is built", async t => {
  const hooks = new ActionHooks({hooksFile: await moduleFile(t, ESM), actionKind: "Hooks"})
  const builder = pipeline().withHooks(hooks).do("step", noop)
  await builder.build()
  assert.equal(hooks.hooks.constructor.name, "Hooks")
  assert.deepEqual(await run(builder, []), ["hooked"])
})

test("an ActionHooks whose export is missing rejects the run", async t => {
  const hooks = new ActionHooks({hooksFile: await moduleFile(t, ESM), actionKind: "Other"})
  await assert.rejects(run(pipeline().withHooks(hooks)), {code: "HOOKS_FILE"})
})

test("ActionHooks.new loads at once, handing debug to the class", async t => {
  const hooksFile = await moduleFile(t, "export class Hooks { constructor({debug}) { this.debug = debug } setup() {} }")
  const debug = () => {}
  const hooks = await ActionHooks.new({hooksFile, actionKind: "Hooks", hookTimeout: 70}, debug)
  assert.ok(hooks instanceof ActionHooks)
  assert.equal(hooks.hooks.debug, debug)
  assert.deepEqual([hooks.actionKind, hooks.timeout, typeof hooks.setup, hooks.cleanup], ["Hooks", 70, "function", null])
})

test("ActionHooks.new gives null when the export is missing", async t => {
  assert.equal(await ActionHooks.new({hooksFile: await moduleFile(t, ESM), actionKind: "Other"}, noop), null)
})

test("ActionHooks.new rejects when the file is missing or broken", async t => {
  const dir = await tempDir(t, {"broken.mjs": "export class {"})
  const load = name => ActionHooks.new({hooksFile: join(dir, name), actionKind: "Hooks"}, noop)
  await assert.rejects(load("absent.mjs"), {message: `No such hooks file, ${join(dir, "absent.mjs")}`})
  await assert.rejects(load("broken.mjs"), {code: "HOOKS_FILE"})
})
