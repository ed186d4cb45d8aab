import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {IMPORTS, usePlayground} from "./playground.js"

// "b" stays in its second step until the test lets it go.
const held = (name = "held") => `${IMPORTS}import {journal} from "actioneer-wasm/journal"
  globalThis.gate = new BroadcastChannel("gate")
  const opened = new Promise(resolve => gate.onmessage = resolve)
  const builder = new ActionBuilder()
    .do("first", name => ({name, at: new Date(0)}))
    .do("second", async ({name}) => { if(name === "b") await opened })
  await new ActionRunner(builder).pipe(["a", "b", "c"], {concurrency: 1, journal: journal(${JSON.stringify(name)})})`

const databases = play => play.page.evaluate(async () => (await indexedDB.databases()).map(({name}) => name))
const bars = play => play.page.locator(".row").evaluateAll(rows => rows.map(row => [...row.querySelectorAll(".bar")].map(bar => bar.textContent)))
const notice = (play, text) => play.page.locator("#journals").getByText(text).waitFor()
const reachHold = play => play.count(".row:nth-child(2) .bar[title='second: running']", 1)

describe("a journal in the playground", () => {
  const open = usePlayground()

  test("after a reload only the step that was cut short runs again", async t => {
    const play = await open(t)
    await play.run(held())
    await reachHold(play)
    await notice(play, "is saving each step")
    await play.page.reload()
    await notice(play, "has 1 finished, 1 under way")
    await play.status("Ready")

    await play.run()
    await reachHold(play)
    await play.page.evaluate(() => new BroadcastChannel("gate").postMessage("go"))
    await play.status("Finished")
    assert.deepEqual(await bars(play), [[], ["second"], ["first", "second"]])
    assert.deepEqual(await play.texts(".row:has(.resumed) .label"), ["a"])
    assert.equal(await play.text("#tally"), "3 of 3 items · 1 resumed")
    assert.equal((await play.texts(".value"))[1], "{name: \"b\", at: 1970-01-01T00:00:00.000Z}")
  })

  test("Run in mid-run takes the journal over, Stop keeps it, and Clear journal removes it", async t => {
    const markup = "<img src=x onerror=alert(1)>"
    const play = await open(t)
    await play.run(held(markup))
    await reachHold(play)
    await play.run()
    await reachHold(play)
    assert.deepEqual(await bars(play), [[], ["second"], []])
    await play.stopGracefully()
    await notice(play, "has 1 finished")
    assert.equal(await play.text("#journals code"), markup)
    assert.deepEqual(await databases(play), [markup])

    await play.button("Clear journal").click()
    await notice(play, "is cleared")
    assert.deepEqual(await databases(play), [])
    await play.run()
    await reachHold(play)
    assert.deepEqual(await bars(play), [["first", "second"], ["first", "second"], []])
  })

  test("one that another tab is using is not cleared, and the page says why", async t => {
    const play = await open(t)
    await play.run(held())
    await reachHold(play)
    const other = await play.page.context().newPage()
    await other.goto(play.page.url())
    await other.getByRole("button", {name: "Clear journal"}).click()
    await other.getByText(/was not cleared.*in use by another tab/).waitFor()
    assert.deepEqual(await databases(play), ["held"])
  })

  test("the Journal example saves nothing until it is run, and goes on after a reload", async t => {
    const play = await open(t)
    await play.choose("Journal")
    await play.diagram()
    assert.deepEqual(await databases(play), [])
    await play.run()
    await play.page.getByText(/^[1-6] of 6 items/).waitFor()
    await play.page.reload()
    await notice(play, /has \d finished/)
    const [saved] = (await play.text("#journals")).match(/\d(?= finished)/)

    await play.run()
    await play.status("Finished")
    assert.equal(await play.text("#tally"), `6 of 6 items · ${saved} resumed`)
    await play.count(".resumed", Number(saved))
    assert.equal((await play.texts(".value"))[0], "\"Published, 30 MB\"")
    await notice(play, "has 6 finished")
  })
})
