import assert from "node:assert/strict"
import {mkdtemp, readdir, rm} from "node:fs/promises"
import {tmpdir} from "node:os"
import path from "node:path"
import {describe, test} from "node:test"
import {ROOT, run} from "../runtimes/support/tools.js"
import {IMPORTS, usePlayground} from "./playground.js"

// `held(name)` is pending until the test releases that name, so no state depends on a clock.
const HELPERS = `${IMPORTS}const holds = new Map()
  const hold = name => holds.get(name) ?? holds.set(name, Promise.withResolvers()).get(name)
  const held = name => hold(name).promise
  globalThis.gate = new BroadcastChannel("gate")
  gate.onmessage = ({data}) => hold(data).resolve()
  const sleep = ms => new Promise(resolve => setTimeout(resolve, ms))
  const one = new Limiter({concurrency: 1})
  const pipe = (builder, items) => new ActionRunner(builder).pipe(items)
`

const release = (play, name) => play.page.evaluate(data => new BroadcastChannel("gate").postMessage(data), name)
const legend = play => play.page.locator(".legend li:visible").allTextContents()

/** For each bar that matches, its failed attempts and its waits of one kind, in order. */
const parts = (play, selector, wait) => play.page.locator(selector).evaluateAll((bars, kind) => {
  return bars.map(bar => [...bar.querySelectorAll(`.retry, .${kind}`)].map(part => part.classList.contains(kind) ? kind : "failed").join(" "))
}, wait)

async function waiting(play, wait, labels) {
  const selector = `.row:has([data-waiting=${wait}]) .label`
  await play.count(selector, labels.length)
  assert.deepEqual(await play.texts(selector), labels)
}

describe("waits and undo in the playground's timeline", () => {
  const open = usePlayground()

  async function finish(t, code) {
    const play = await open(t)
    await play.run(HELPERS + code)
    await play.status("Finished")
    return play
  }

  test("a limiter's wait is drawn on the items that wait, in the order of their priority", async t => {
    const play = await open(t)
    await play.run(`${HELPERS}await pipe(new ActionBuilder()
      .do("call", held, {limiter: one, priority: name => name === "urgent" ? 1 : 0}), ["first", "slow", "urgent"])`)
    await waiting(play, "limiter", ["slow", "urgent"])
    await release(play, "first")
    await waiting(play, "limiter", ["slow"])
    await play.stopGracefully()
    assert.match(await play.page.locator(".row:nth-child(2) .bar").getAttribute("title"), /^call: .* waiting for a limiter, stopped$/)
    assert.deepEqual(await legend(play), ["call", "Limiter wait"])
  })

  test("a backoff is drawn apart from the attempt before it, and none follows the last", async t => {
    const play = await finish(t, `await pipe(new ActionBuilder().do("call", async (failures, {attempt}) => {
      await sleep(40)
      if(attempt <= failures) throw new Error("busy")
    }, {retry: {retries: 2, delay: 60, jitter: false}}), [0, 1, 9])`)
    assert.deepEqual(await parts(play, ".bar", "backoff"), ["", "failed backoff", "failed backoff failed backoff"])
    assert.deepEqual(await legend(play), ["call", "Backoff", "Retried", "Failed"])

    const boxes = await play.page.locator(".row:last-child .bar > *").evaluateAll(all => all.map(part => part.getBoundingClientRect().toJSON()))
    const [last, ...earlier] = boxes
    const inOrder = [...earlier, last]
    assert.ok(inOrder.every((box, index) => index === 0 || box.left >= inOrder[index - 1].right), "No part overlaps the next")
  })

  test("a backoff shows while it lasts, also after a timeout", async t => {
    const play = await open(t)
    await play.run(`${HELPERS}await pipe(new ActionBuilder()
      .do("call", held, {timeout: 30, retry: {retries: 1, delay: () => 1e9}}), ["hangs"])`)
    await waiting(play, "backoff", ["hangs"])
    await play.stopGracefully()
    assert.deepEqual(await parts(play, ".bar[data-status=stopped]", "backoff"), ["failed backoff"])
  })

  test("branches, nested builders and batched calls show their waits", async t => {
    const play = await open(t)
    await play.run(`${HELPERS}await pipe(new ActionBuilder()
        .do("part", ACTIVITY.SPLIT, () => ["a", "b", "c"], () => {}, held, {limiter: one}), ["split"])
      await pipe(new ActionBuilder().do("outer", new ActionBuilder().do("inner", held), {limiter: one}), ["x", "y"])
      const flaky = new ActionBuilder().do("try", item => { if(item.tries++ === 0) throw new Error("once") })
      await pipe(new ActionBuilder().do("again", flaky, {retry: {retries: 1, delay: 60}}), [{tries: 0}])
      await pipe(new ActionBuilder()
        .do("arrive", name => name === "late" ? held(name) : name)
        .do("store", () => {}, {batch: {size: 2, wait: 1e9}}), ["early", "late"])`)
    for(const [branch, left] of [["a", 2], ["b", 1], ["c", 0]]) {
      await play.count("[data-waiting=limiter]", left)
      await release(play, branch)
    }
    await waiting(play, "limiter", ["y"])
    await release(play, "x")
    await waiting(play, "limiter", [])
    await release(play, "y")
    await waiting(play, "batch", ["early"])
    await release(play, "late")
    await play.status("Finished")
    assert.deepEqual(await parts(play, ".bar[title^='again:']", "backoff"), ["failed backoff"])
  })

  test("where hooks hide whose attempt begins, no wait is guessed", async t => {
    const play = await open(t)
    await play.run(`${HELPERS}await pipe(new ActionBuilder()
      .do("call", name => (console.log(name), held("call")), {limiter: one})
      .withHooks({before$call: held}, {hookTimeout: 1e9}), ["a", "b"])`)
    await play.count(".bar", 2)
    await release(play, "b")
    await play.count("#console li", 1)
    await release(play, "a")
    await release(play, "call")
    await play.status("Finished")
    await play.count(".bar[data-status=fulfilled]", 2)
    await play.count(".wait", 0)
  })

  test("a watched activity keeps its `this`, its arguments and the library's refusals", async t => {
    const play = await finish(t, `class Job {
        name = "job"
        setup(builder) { builder.do("go", function(item, {attempt}) { return [this.name, item, attempt] }, {limiter: one, retry: 1}) }
      }
      await pipe(new ActionBuilder(new Job()), [7])
      for(const options of [{limiter: one, priority: "high"}, {limiter: 3}, {retry: 1, nope: 1}]) {
        try { new ActionBuilder().do("bad", () => {}, options) } catch(error) { console.log(error.message) }
      }`)
    assert.deepEqual(await play.texts(".value"), ["[\"job\", 7, 1]"])
    assert.deepEqual((await play.texts("#console li")).map(line => line.match(/'(\w+)'/)[1]), ["priority", "limiter", "nope"])
  })

  test("an undo that fails is marked, and its name stays text", async t => {
    const markup = "<img src=x onerror=alert(1)>"
    const play = await finish(t, `const fail = () => { throw new Error("no") }
      await pipe(new ActionBuilder().do("${markup}", () => {}, {undo: fail}).do("pay", fail), [1])`)
    assert.deepEqual(await play.texts(".undo[data-status=rejected]"), [markup])
    assert.deepEqual(await legend(play), [markup, "pay", "Failed", "Undo"])
    await play.count("main img", 0)
  })

  test("Limits serves the urgent page early, and retries the one that got a 429", async t => {
    const play = await open(t)
    await play.choose("Limits")
    await play.run()
    await play.status("Finished")
    assert.equal(await play.text("#tally"), "6 of 6 items")
    assert.deepEqual(await play.texts(".row:has(.retry):has(.backoff) .label"), ["Blog"])
    const left = async label => (await play.page.locator(".row", {hasText: label}).locator(".bar span").last().boundingBox()).x
    assert.ok(await left("Outage") < await left("Terms"))
    assert.deepEqual(await legend(play), ["read", "translate", "Limiter wait", "Backoff", "Retried"])
  })

  test("Undo takes back the failed trips' steps, latest first", async t => {
    const play = await open(t)
    await play.choose("Undo")
    await play.run()
    await play.status("Finished")
    assert.deepEqual(await play.texts(".row:nth-child(2) .undo"), ["hotel", "flight"])
    assert.deepEqual(await play.texts(".row:nth-child(3) .undo"), ["flight"])
    assert.equal(await play.text("#timeline-note"), "14 steps · 3 undone")
    assert.deepEqual(await play.texts(".failure-message"), ["Card declined", "No rooms"])
  })
})

test("every recipe also runs unchanged in Node", async t => {
  const cwd = await mkdtemp(path.join(tmpdir(), "actioneer-recipes-"))
  t.after(() => rm(cwd, {recursive: true}))
  const recipes = path.join(ROOT, "www/recipes")
  const outputs = await Promise.all((await readdir(recipes)).map(file => run(process.execPath, [path.join(recipes, file)], {cwd})))
  assert.equal(outputs.map(({stderr}) => stderr).join(""), "")
  assert.ok(outputs.some(({stdout}) => stdout.includes("Cancelled the hotel for Tokyo")))
})
