import assert from "node:assert/strict"
import {test} from "node:test"
import {inChild} from "./support/helpers.js"

test("a trap in the engine rejects the runs under way, and later runs get a fresh engine", async() => {
  const outcome = await inChild(async() => {
    let isBroken = false
    let instances = 0
    const {Instance} = WebAssembly
    WebAssembly.Instance = function(module, modules) {
      instances++
      const {exports} = new Instance(module, modules)
      const trap = () => { throw new WebAssembly.RuntimeError("unreachable") }
      return {exports: {...exports, resume: (...args) => isBroken ? trap() : exports.resume(...args)}}
    }
    const {ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
    const limiter = new Limiter({concurrency: 2})
    const runner = new ActionRunner(new ActionBuilder().do("call", work => work(), {limiter, timeout: 1e9}))

    const hanging = runner.pipe([() => new Promise(() => {})])
    await new Promise(resolve => setImmediate(resolve))
    const failed = await Promise.allSettled([hanging, runner.run(async() => { isBroken = true })])
    isBroken = false
    const later = await runner.run(() => "fine")
    return {failed: failed.map(({reason}) => [reason.code, reason.message]), later, instances, active: limiter.active}
  })
  const stopped = ["ENGINE", "Actioneer's engine stopped: unreachable"]
  assert.deepEqual(outcome, {failed: [stopped, stopped], later: "fine", instances: 2, active: 0})
})

test("the extremes of every numeric option leave the engine whole", async() => {
  const codes = await inChild(async() => {
    const {ACTIVITY, ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
    const seen = new Set()
    const flaky = async(_, {attempt}) => attempt === 1 ? Promise.reject(new Error("once")) : undefined
    for(const n of [0, Number.MIN_VALUE, 0.5, 2 ** 31, 2 ** 32, 2 ** 64, Number.MAX_VALUE, Infinity]) {
      const forms = [
        () => ({timeout: n}), () => ({concurrency: n}), () => ({limiter: new Limiter({concurrency: n})}),
        () => ({limiter: new Limiter({rate: {limit: n, interval: 1}})}), () => ({limiter: new Limiter({rate: {limit: 9, interval: n}})}),
        ...["retries", "delay", "factor", "maxDelay"].map(key => () => ({retry: {retries: 1, delay: 1, maxDelay: 1, [key]: n}}))
      ]
      for(const options of forms) {
        const attempt = async() => {
          const builder = new ActionBuilder().withHooks({async before$fan() {}}, {hookTimeout: n})
            .do("fan", ACTIVITY.SPLIT, () => [1], () => 0, flaky, options())
          return (await new ActionRunner(builder).pipe([0], n || 1))[0].status
        }
        seen.add(await attempt().catch(error => error.code))
      }
    }
    return [...seen].sort()
  })
  assert.deepEqual(codes, ["INVALID_ARGUMENT", "fulfilled"])
})
