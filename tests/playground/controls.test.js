import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {IMPORTS, usePlayground} from "./playground.js"

const RUNNING = ".bar[data-status=running]"
const FINISHED = ".bar[data-status=fulfilled]"

// Twenty items that each wait until the test releases them, so that no count depends on a clock.
const gated = (options = "") => `${IMPORTS}const waiting = []
  globalThis.gate = new BroadcastChannel("gate")
  gate.onmessage = ({data}) => waiting.splice(0, data).forEach(release => release())
  const builder = new ActionBuilder()
    .do("wait", () => new Promise(resolve => waiting.push(resolve)))
    .withHooks({cleanup: () => console.log("cleaned up")})
  await new ActionRunner(builder).pipe(Array.from({length: 20}, (_, index) => index), ${options})`

function release(play, count) {
  return play.page.evaluate(data => new BroadcastChannel("gate").postMessage(data), count)
}

describe("the playground's controls", () => {
  const open = usePlayground()

  test("Pause lets running items finish and starts no more until Resume", async t => {
    const play = await open(t)
    assert.ok(await play.button("Pause").isDisabled())
    await play.run(gated())
    await play.count(RUNNING, 3)

    await play.button("Pause").click()
    await play.status("Paused")
    await release(play, 3)
    await play.page.getByText("3 of 20 items").waitFor()
    await play.count(RUNNING, 0)
    await play.count(".row[data-status=waiting]", 17)

    await play.button("Resume").click()
    await play.status("Running")
    await play.count(RUNNING, 3)
    await play.count(FINISHED, 3)
  })

  test("Concurrency widens and narrows the running batch", async t => {
    const play = await open(t)
    await play.run(gated())
    await play.count(RUNNING, 3)
    await play.setConcurrency(12)
    await play.count(RUNNING, 12)

    await play.setConcurrency(2)
    await release(play, 12)
    await play.count(FINISHED, 12)
    await play.count(RUNNING, 2)
    await play.count(".row[data-status=waiting]", 6)
  })

  for(const [name, options] of [["concurrency", "5"], ["limiter", "{limiter: new Limiter({concurrency: 5})}"]]) {
    test(`the code's own ${name} moves the control, which still acts on the batch`, async t => {
      const play = await open(t)
      await play.run(gated(options))
      await play.count(RUNNING, 5)
      assert.equal(await play.text("#concurrency-value"), "5")
      await play.setConcurrency(7)
      await play.count(RUNNING, 7)
    })
  }

  test("Stop aborts by signal: finished results are kept and cleanup runs", async t => {
    const play = await open(t)
    await play.run(gated())
    await play.count(RUNNING, 3)
    await release(play, 2)
    await play.count(FINISHED, 2)
    await play.page.getByText("2 of 20 items").waitFor()

    await play.stopGracefully()
    await play.count(".outcome[data-status=fulfilled]", 2)
    await play.count(".outcome[data-status=stopped]", 18)
    await play.count(RUNNING, 0)
    assert.equal(await play.text("#tally"), "2 of 20 items · 18 stopped")
    assert.deepEqual(await play.texts("#console li"), ["cleaned up"])
    assert.ok(await play.button("Stop").isDisabled())
  })

  test("Stop works while paused, and Run starts afresh even in mid-run", async t => {
    const play = await open(t)
    await play.run(gated())
    await play.count(RUNNING, 3)
    await play.button("Pause").click()
    await play.stopGracefully()

    await play.run()
    await play.count(RUNNING, 3)
    await release(play, 1)
    await play.count(FINISHED, 1)
    await play.run()
    await play.count(RUNNING, 3)
    await play.count(".bar", 3)
  })

  test("choosing another example ends the run", async t => {
    const play = await open(t)
    await play.run(gated())
    await play.count(RUNNING, 3)
    const closed = play.page.workers().at(-1).waitForEvent("close")
    await play.choose("Hooks")
    await closed
    await play.status("Ready")
    await play.count(".row", 0)
  })

  test("a step stuck in while(true) is shown, stopped by force, and harms no later run", async t => {
    const play = await open(t)
    await play.run(`${IMPORTS}await new ActionRunner(new ActionBuilder().do("spin", () => { while(true); })).run()`)
    await play.count(RUNNING, 1)
    await play.button("Stop").click()
    await play.status("Stopped by force")
    assert.deepEqual(await play.texts(".bar[data-status=stopped]"), ["spin"])

    await play.run(`${IMPORTS}await new ActionRunner(new ActionBuilder().do("add", n => n + 1)).run(1)`)
    await play.status("Finished")
    assert.deepEqual(await play.texts(".value"), ["2"])
  })

  test("an endless loop of logging is cut short on the page, and can be stopped", async t => {
    const play = await open(t)
    await play.run("while(true) console.log(\"again\")")
    await play.page.getByText("Showing the first 500 of").waitFor()
    await play.button("Stop").click()
    await play.status("Stopped by force")
    await play.count("#console li", 500)
  })

  test("an endless WHILE of instant steps answers the signal", async t => {
    const play = await open(t)
    await play.run(`${IMPORTS}await new ActionRunner(new ActionBuilder().do("again", ACTIVITY.WHILE, () => true, () => {})).run()`)
    await play.page.getByText(/\d,\d{3} steps · 200 drawn/).waitFor()
    await play.stopGracefully()
    await play.count(".bar", 200)
  })

  test("a very large batch is counted in full and drawn in part", async t => {
    const play = await open(t)
    await play.run(`${IMPORTS}const builder = new ActionBuilder()
      for(let step = 0; step < 25; step++) builder.do("step " + step, n => n + 1)
      await new ActionRunner(builder).pipe(Array.from({length: 20000}, (_, index) => index))`)
    await play.status("Finished")
    assert.equal(await play.text("#tally"), "20,000 of 20,000 items")
    assert.equal(await play.text("#timeline-note"), "500,000 steps · 2,000 drawn")
    assert.equal(await play.text("#results-note"), "Showing the first 100 of 20,000")
    await play.count(".bar", 2000)
    await play.count(".row", 100)
  })
})
