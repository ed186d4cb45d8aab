// A plug-in may bring release 0.1.0 of the package. The fixture is that release's `pkg/node.js`.

import assert from "node:assert/strict"
import {readFile} from "node:fs/promises"
import {join} from "node:path"
import {test} from "node:test"
import {pathToFileURL} from "node:url"
import {gunzipSync} from "node:zlib"
import * as current from "actioneer-wasm"
import {Gauge, each, failing, failure, hang, logging, range, tempDir, values} from "./support/helpers.js"

const RELEASED = gunzipSync(await readFile(new URL("../fixtures/node-0.1.0.js.gz", import.meta.url)))

const loadReleased = async t => import(pathToFileURL(join(await tempDir(t, {"node.mjs": RELEASED}), "node.mjs")))

for(const [title, isHostReleased] of [["a released plug-in in this host", false], ["this plug-in in a released host", true]]) {
  const copies = async t => isHostReleased ? {host: await loadReleased(t), plugin: current} : {host: current, plugin: await loadReleased(t)}

  test(`${title}: a builder runs given, nested, returned and as a branch`, async t => {
    const {host, plugin} = await copies(t)
    const double = new plugin.ActionBuilder().do("double", n => n * 2).done(n => n + 1)
    assert.equal(await new host.ActionRunner(double).run(1), 3)
    const builder = new host.ActionBuilder()
      .do("nested", double)
      .do("returned", () => double)
      .do("branches", host.ACTIVITY.SPLIT, n => [n, n + 1], (_, settled) => values(settled), double)
    assert.deepEqual(await new host.ActionRunner(builder).run(1), [9, 11])
  })

  test(`${title}: an action is set up, and its events reach the runner both ways`, async t => {
    const {host, plugin} = await copies(t)
    const log = []
    const action = {
      async setup(builder) {
        this.on("ping", payload => log.push(payload))
        builder.do("greet", function() { this.emit("hello", "from the action") })
      }
    }
    const runner = new host.ActionRunner(new host.ActionBuilder().do("plug-in", new plugin.ActionBuilder(action)))
    runner.on("hello", payload => log.push(payload))
    await runner.run()
    runner.emit("ping", "from the runner")
    assert.deepEqual(log, ["from the action", "from the runner"])
  })

  test(`${title}: hooks run, under their own timeout`, async t => {
    const {host, plugin} = await copies(t)
    const log = []
    const hooks = new plugin.ActionHooks({hooks: {setup: logging(log, "setup"), before$work: logging(log, "before")}})
    await new host.ActionRunner(new host.ActionBuilder().withHooks(hooks).do("work", logging(log, "work"))).pipe([1])
    assert.deepEqual(log, ["setup", "before", "work"])
    const stuck = new plugin.ActionBuilder().withHooks({after$work: hang}, {hookTimeout: 1}).do("work", each)
    assert.equal((await failure(new host.ActionRunner(stuck).run())).message, "Hook after$work execution exceeded timeout of 1ms")
  })

  test(`${title}: retries and limiters hold`, async t => {
    const {host, plugin} = await copies(t)
    let attempts = 0
    const flaky = new plugin.ActionBuilder().do("flaky", () => { attempts++ }).do("fail", failing("no"), {retry: {retries: 2, delay: 0, when: () => ++attempts}})
    const error = await failure(new host.ActionRunner(flaky).run())
    assert.ok(error instanceof host.Sass && error instanceof plugin.Sass)
    assert.equal(attempts, 3)
    for(const {ActionBuilder} of [host, plugin]) {
      const gauge = new Gauge()
      const limiter = new plugin.Limiter({concurrency: 2, rate: {limit: 100, interval: 1000}})
      values(await new host.ActionRunner(new ActionBuilder().do("work", gauge.work, {limiter})).pipe(range(6)))
      assert.equal(gauge.peak, 2)
    }
  })
}
