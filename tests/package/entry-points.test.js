import assert from "node:assert/strict"
import {cp, readFile} from "node:fs/promises"
import {createRequire} from "node:module"
import {dirname, join} from "node:path"
import {test} from "node:test"
import {pathToFileURL} from "node:url"
import * as esbuild from "esbuild"
import * as main from "actioneer-wasm"
import * as browser from "actioneer-wasm/browser"
import * as node from "actioneer-wasm/node"
import {record} from "actioneer-wasm/trace"
import {Gauge, each, failing, failure, fulfilled, here, inChild, logging, noop, range, tempDir, values} from "./support/helpers.js"

const CLASSES = [
  "ActionBuilder", "ActionRunner", "ActionHooks", "ActionWrapper", "Activity", "Piper", "Sass", "Tantrum", "Limiter"
]
const manifestPath = createRequire(import.meta.url).resolve("actioneer-wasm/package.json")

async function secondCopy(t) {
  const dir = await tempDir(t, {"plugin.mjs": "export * from \"actioneer-wasm\""})
  const installed = join(dir, "node_modules", "actioneer-wasm")
  await cp(join(dirname(manifestPath), "pkg"), join(installed, "pkg"), {recursive: true})
  await cp(manifestPath, join(installed, "package.json"))
  return import(pathToFileURL(join(dir, "plugin.mjs")))
}

async function bundle(options) {
  const {outputFiles} = await esbuild.build({
    stdin: {contents: "export * from \"actioneer-wasm\"", resolveDir: here},
    bundle: true, write: false, format: "esm", logLevel: "silent", ...options
  })
  return outputFiles[0].text
}

/** A copy that takes itself for another release, and so starts an engine of its own. */
async function otherRelease(t) {
  const build = (await readFile(join(dirname(manifestPath), "pkg", "source-hash.txt"), "utf8")).trim()
  const text = await bundle({platform: "browser"})
  assert.ok(text.includes(build))
  return import(pathToFileURL(join(await tempDir(t, {"bundle.mjs": text.replaceAll(build, "another")}), "bundle.mjs")))
}

async function minifiedCopy(t) {
  const dir = await tempDir(t, {"bundle.mjs": await bundle({minify: true, platform: "browser"})})
  return import(pathToFileURL(join(dir, "bundle.mjs")))
}

for(const [name, api] of Object.entries({"actioneer-wasm": main, "/browser": browser, "/node": node})) {
  test(`${name} exports every class under its own name`, () => {
    assert.deepEqual(CLASSES.map(key => api[key].name), CLASSES)
    assert.equal(api.ACTIVITY.SPLIT, 3)
  })

  test(`${name} runs a pipeline with no initialisation`, async() => {
    class CountUp {
      setup(builder) {
        builder
          .do("start", ctx => { ctx.count = 0 })
          .do("count", api.ACTIVITY.WHILE, ctx => ctx.count < ctx.to, ctx => { ctx.count++ })
          .done(ctx => ctx.count)
      }
    }
    const runner = new api.ActionRunner(new api.ActionBuilder(new CountUp()))
    assert.equal(await runner.run({to: 3}), 3)
    assert.deepEqual(await runner.pipe([{to: 1}, {to: 2}], 4), [fulfilled(1), fulfilled(2)])
  })
}

test("the bare import is /node on Node", () => {
  assert.deepEqual({...main}, {...node})
})

test("the bare import bundles for a browser, with no Node module and no top-level await", async() => {
  // An IIFE cannot hold a top-level await, and the browser platform resolves no built-in module.
  const code = await bundle({platform: "browser", format: "iife", globalName: "Actioneer"})
  assert.doesNotMatch(code, /["']node:\w+/)
  const api = new Function(`${code}; return Actioneer`)()
  assert.equal(await new api.ActionRunner(new api.ActionBuilder().do("add", n => n + 1)).run(1), 2)
})

test("the Node entry point has no top-level await", async() => {
  assert.match(await bundle({platform: "node", format: "cjs"}), /ActionRunner/)
})

test("the package is ES modules with no runtime dependency", async() => {
  const manifest = JSON.parse(await readFile(manifestPath, "utf8"))
  assert.equal(manifest.type, "module")
  assert.deepEqual(manifest.dependencies ?? {}, {})
})

test("no class needs freeing", () => {
  assert.deepEqual(CLASSES.filter(name => "free" in main[name].prototype), [])
})

test("without WebAssembly, importing and defining work, and each run rejects with the cause", async() => {
  const errors = await inChild(async() => {
    delete globalThis.WebAssembly
    const {ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
    await import("actioneer-wasm/browser")
    await import("actioneer-wasm/trace")
    const limiter = new Limiter({concurrency: 1})
    const runner = new ActionRunner(new ActionBuilder().do("step", () => 1, {limiter}))
    const results = await Promise.allSettled([runner.run(), runner.pipe([1]), runner.run()])
    return results.map(({reason}) => ({code: reason?.code, message: reason?.message}))
  })
  assert.deepEqual(errors.map(error => error.code), ["ENGINE", "ENGINE", "ENGINE"])
  for(const {message} of errors) {
    assert.match(message, /WebAssembly/)
    assert.match(message, /'wasm-unsafe-eval'/)
  }
})

test("when a policy blocks compilation, the first run rejects with the host's reason", async() => {
  const message = await inChild(async() => {
    function refuse() {
      throw new WebAssembly.CompileError("refused by the Content-Security-Policy")
    }
    Object.assign(WebAssembly, {Module: refuse, compile: async() => refuse(), instantiate: async() => refuse()})
    const {ActionBuilder, ActionRunner} = await import("actioneer-wasm/browser")
    return new ActionRunner(new ActionBuilder().do("step", () => 1)).run().catch(error => error.message)
  })
  assert.match(message, /refused by the Content-Security-Policy/)
  assert.match(message, /'wasm-unsafe-eval'/)
})

const others = {"another entry point": () => browser, "a second installed copy": secondCopy, "a minified copy": minifiedCopy}

for(const [name, load] of Object.entries(others)) {
  test(`objects from ${name} mix with ours`, async t => {
    const other = await load(t)

    for(const [direction, host, guest] of [["in our runner", main, other], ["in their runner", other, main]]) {
      await t.test(`builders nest, split and return ${direction}`, async() => {
        const double = new guest.ActionBuilder().do("double", n => n * 2)
        const builder = new host.ActionBuilder()
          .do("nested", double)
          .do("returned", () => double)
          .do("split", guest.ACTIVITY.SPLIT, n => [n, 1], (_, settled) => values(settled), double)
        assert.deepEqual(await new host.ActionRunner(builder).run(1), [8, 2])
        assert.equal(await new host.ActionRunner(double).run(4), 8)
      })

      await t.test(`BREAK crosses over ${direction}`, async() => {
        const body = new guest.ActionBuilder().do("add", n => n + 1).do("stop", guest.ACTIVITY.BREAK, n => n === 3)
        const builder = new host.ActionBuilder().do("loop", host.ACTIVITY.WHILE, n => n < 9, body)
        assert.equal(await new host.ActionRunner(builder).run(0), 3)
      })

      await t.test(`ActionHooks are called ${direction}`, async() => {
        const log = []
        const hooks = new guest.ActionHooks({hooks: {setup: logging(log, "setup"), before$step: logging(log, "before")}})
        await new host.ActionRunner(new host.ActionBuilder().withHooks(hooks).do("step", noop)).pipe([1])
        assert.deepEqual(log, ["setup", "before"])
      })

      await t.test(`one Limiter governs both ${direction}`, async() => {
        const gauge = new Gauge()
        const limiter = new guest.Limiter({concurrency: 2})
        const batches = [host, guest].map(api => {
          return new api.ActionRunner(new api.ActionBuilder().do("work", gauge.work, {limiter})).pipe(range(5))
        })
        assert.deepEqual((await Promise.all(batches)).map(values), [range(5), range(5)])
        assert.equal(gauge.peak, 2)
      })

      await t.test(`a failure is wrapped once ${direction}`, async() => {
        const thrown = new Error("inner")
        const inner = new guest.ActionRunner(new guest.ActionBuilder().do("fail", () => { throw thrown }))
        const error = await failure(new host.ActionRunner(new host.ActionBuilder().do("call", () => inner.run())).run())
        assert.equal(error.cause, thrown)
      })

      await t.test(`instanceof holds ${direction}`, async() => {
        const builder = new guest.ActionBuilder().do("fail", failing("step"))
        const runner = new guest.ActionRunner(builder)
        assert.ok(builder instanceof host.ActionBuilder)
        assert.ok(runner instanceof host.ActionRunner)
        assert.ok(runner instanceof host.Piper)
        assert.ok(new guest.ActionHooks({}) instanceof host.ActionHooks)
        assert.ok(new guest.Limiter({concurrency: 1}) instanceof host.Limiter)
        assert.ok(await builder.build() instanceof host.ActionWrapper)
        assert.ok(await failure(runner.run()) instanceof host.Sass)
        assert.ok(await failure(runner.addSetup(failing("setup")).pipe([1])) instanceof host.Tantrum)
        assert.ok(!(new guest.Piper() instanceof host.ActionRunner))
        assert.ok(!(runner instanceof host.ActionBuilder))
      })

      await t.test(`a consumed action stays consumed ${direction}`, async() => {
        const action = {setup: noop}
        await new guest.ActionBuilder(action).build()
        assert.throws(() => new host.ActionBuilder(action), /already been consumed/)
      })
    }

    await t.test("our recorder watches their runner", async() => {
      const runner = new other.ActionRunner(new other.ActionBuilder().do("step", noop))
      const recording = record(runner)
      await runner.run()
      assert.deepEqual(recording.summary().map(row => row.path), [["step"]])
    })
  })
}

test("builders, hooks and limiters from a copy with another engine work in ours, and ours in its", async t => {
  const other = await otherRelease(t)
  const limiter = new other.Limiter({concurrency: 2})
  const log = []
  const theirs = new other.ActionBuilder().withHooks({before$double: logging(log, "hook")}).do("double", n => n * 2, {limiter})
  const ours = new main.ActionBuilder().do("add", n => n + 1).do("nested", theirs)
  for(const api of [main, other, main])
    assert.equal(await new api.ActionRunner(ours).run(1), 4)
  assert.deepEqual(log, ["hook", "hook", "hook"])
})

test("a second installed copy really is separate code", async t => {
  assert.notEqual((await secondCopy(t)).ActionBuilder, main.ActionBuilder)
})

test("instanceof is false for values that only look the part", () => {
  for(const name of CLASSES) {
    for(const value of [null, undefined, 1, "text", {}, {constructor: {name}}, new Error("plain")])
      assert.equal(value instanceof main[name], false, `${value} instanceof ${name}`)
  }
})

test("subclasses work wherever their base class does", async() => {
  class Steps extends main.ActionBuilder {
    add(amount) { return this.do(`add ${amount}`, n => n + amount) }
  }
  class Doubling extends main.ActionRunner {
    async run(context) { return await super.run(context) * 2 }
  }
  class Serial extends main.Limiter {
    constructor() { super({concurrency: 1}) }
  }
  class Hooks extends main.ActionHooks {}
  const log = []
  const gauge = new Gauge()
  const builder = new Steps()
    .withHooks(new Hooks({hooks: {before$add1: logging(log, "before")}}))
    .add(1)
    .do("nested", new Steps().add(2))
    .do("split", main.ACTIVITY.SPLIT, () => range(3), each, gauge.work, {limiter: new Serial()})
  assert.equal(await new Doubling(builder).run(0), 6)
  assert.deepEqual(log, ["before"])
  assert.equal(gauge.peak, 1)
})

test("instanceof tells a subclass from its base", () => {
  class Steps extends main.ActionBuilder {}
  class Pool extends main.Piper {}
  assert.ok(new Steps() instanceof Steps)
  assert.ok(new Steps() instanceof main.ActionBuilder)
  assert.ok(new Pool() instanceof main.Piper)
  assert.ok(!(new main.ActionBuilder() instanceof Steps))
  assert.ok(!(new main.Piper() instanceof Pool))
})
