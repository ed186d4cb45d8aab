import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {IMPORTS, usePlayground} from "./playground.js"

const PHONE = {viewport: {width: 360, height: 740}, isMobile: true, hasTouch: true}

const focused = page => page.evaluate(() => {
  const active = document.activeElement
  return active.id || active.getAttribute("aria-labelledby") || active.ariaLabel || active.labels[0].textContent
})

const background = page => page.evaluate(() => getComputedStyle(document.body).backgroundColor)

describe("the playground's page", () => {
  const open = usePlayground()

  test("Tab reaches everything, and Escape then Tab leaves the editor", async t => {
    const {page} = await open(t)
    const stops = []
    for(let count = 0; count < 11; count++) {
      if(stops.at(-1) === "Code") await page.keyboard.press("Escape")
      await page.keyboard.press("Tab")
      stops.push(await focused(page))
    }
    assert.deepEqual(stops, [
      "Quick start", "theme", "run", "pause", "stop", "concurrency",
      "Code", "console-title", "diagram-title", "timeline-title", "results-title",
    ])
  })

  test("keys alone choose an example, and run, pause, resize and stop a batch", async t => {
    const play = await open(t)
    const press = async (...keys) => {
      for(const key of keys) await play.page.keyboard.press(key)
    }
    await press("Tab", "ArrowRight")
    assert.match(await play.text("#summary"), /BREAK/)

    await press("Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "ControlOrMeta+A")
    await play.page.keyboard.insertText(`${IMPORTS}
      await new ActionRunner(new ActionBuilder().do("wait", () => new Promise(() => {}))).pipe([1, 2, 3, 4, 5])`)
    await press("ControlOrMeta+Enter")
    await play.count(".bar", 3)
    await play.count(".cm-line", 3)

    await press("ControlOrMeta+A", "Escape", "Shift+Tab")
    assert.equal(await focused(play.page), "reset")
    await press("Shift+Tab", "ArrowRight")
    await play.count(".bar", 4)
    await press("Shift+Tab", "Shift+Tab", "Space")
    await play.status("Paused")
    await play.stopGracefully(() => press("Tab", "Enter"))
    assert.equal(await focused(play.page), "stop")
  })

  test("Tab indents in the editor", async t => {
    const play = await open(t)
    await play.type("go()")
    await play.page.keyboard.press("Tab")
    assert.equal(await play.text(".cm-line"), "  go()")
  })

  test("an edit survives a reload without being run, until Reset", async t => {
    const play = await open(t)
    await play.choose("Split")
    await play.type("console.log(\"mine\")")
    await play.page.reload()
    assert.equal(await play.text(".cm-content"), "console.log(\"mine\")")
    assert.equal(await play.text("#diagram-empty"), "Run the code to draw its pipeline.")
    await play.button("Reset").click()
    assert.match(await play.text(".cm-content"), /The splitter/)
    assert.ok(await play.button("Reset").isHidden())
  })

  test("the theme follows the system, and the button overrides it", async t => {
    const play = await open(t, {colorScheme: "dark"})
    const dark = await background(play.page)
    await play.page.emulateMedia({colorScheme: "light"})
    await play.count("#theme[aria-pressed=false]", 1)
    assert.notEqual(await background(play.page), dark)

    await play.button("Dark theme").click()
    await play.page.reload()
    assert.equal(await background(play.page), dark)
  })

  test("at phone width nothing scrolls sideways, and Stop stays in reach", async t => {
    const play = await open(t, PHONE)
    const width = () => play.page.evaluate(() => document.documentElement.scrollWidth)
    for(const title of ["Loops", "Split", "Hooks", "Flaky API", "Quick start"]) {
      await play.choose(title)
      await play.diagram()
      assert.equal(await width(), PHONE.viewport.width, title)
    }

    await play.run(`${IMPORTS}const long = "w".repeat(400)
      console.log(long)
      const runner = new ActionRunner(new ActionBuilder().do(long, item => { if(item === 1) throw new Error(long) }))
      await runner.pipe([long, 1])
      await runner.run(1)`)
    await play.status("Failed")
    await play.page.locator("#diagram .node", {hasText: "www"}).waitFor()
    assert.equal(await width(), PHONE.viewport.width)

    await play.page.locator(".outcome").last().scrollIntoViewIfNeeded()
    const {y} = await play.button("Stop").boundingBox()
    assert.ok(y >= 0 && y < PHONE.viewport.height)
  })

  test("everything, fonts and the worker included, comes from the playground's own directory", async t => {
    const play = await open(t)
    const urls = []
    play.page.context().on("request", request => urls.push(request.url()))
    await play.page.reload()
    await play.diagram()
    await play.run(`${IMPORTS}await new ActionRunner(new ActionBuilder().do("go", () => 1)).run()`)
    await play.status("Finished")

    const fetched = urls.filter(url => !url.startsWith("blob:"))
    assert.ok(fetched.some(url => url.endsWith(".woff2")))
    assert.deepEqual(fetched.filter(url => !url.startsWith(play.page.url())), [])
  })
})
