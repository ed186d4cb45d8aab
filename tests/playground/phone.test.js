import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {IMPORTS, usePlayground} from "./playground.js"

const SCREENS = [{width: 390, height: 844}, {width: 360, height: 640}]

// The texts that are drawn, but reach past the side of the screen or of a box that cuts them off.
const clippedTexts = page => page.evaluate(() => {
  const clipped = []
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  while(walker.nextNode()) {
    const range = new Range()
    range.selectNode(walker.currentNode)
    const text = range.getBoundingClientRect()
    const {parentElement, data} = walker.currentNode
    if(text.width === 0 || parentElement.closest(".editor")) continue
    for(let box = parentElement; box; box = box.parentElement) {
      const {left, right} = box.getBoundingClientRect()
      const cuts = box === document.body || getComputedStyle(box).overflowX !== "visible"
      if(cuts && (text.left < left - 1 || text.right > right + 1)) clipped.push(data)
    }
  }
  return clipped
})

async function assertInSight(play, {height}, what) {
  const box = selector => play.page.locator(selector).first().boundingBox()
  const [controls, timeline, result] = await Promise.all([".controls", ".timeline", ".outcome .item"].map(box))
  assert.ok(controls.y >= 0 && timeline.y >= controls.y + controls.height, `${what}: the timeline starts under the controls`)
  assert.ok(result.y >= timeline.y + timeline.height, `${what}: the results follow it`)
  assert.ok(result.y + result.height <= height, `${what}: the first result is on the screen`)
  assert.deepEqual(await clippedTexts(play.page), [], what)
}

describe("the playground on a phone", {concurrency: true}, () => {
  const open = usePlayground()

  for(const viewport of SCREENS) {
    const size = `${viewport.width}×${viewport.height}`
    const phone = {viewport, isMobile: true, hasTouch: true}

    test(`at ${size}, each example's timeline and results are in sight, and no label is cut`, async t => {
      const play = await open(t, phone)
      for(const title of await play.texts("#examples label")) {
        await play.choose(title)
        await play.diagram()
        await play.run()
        await play.status("Finished")
        await assertInSight(play, viewport, title)
      }
    })

    test(`at ${size}, so are those of a long batch with long names, run from the foot of the page`, async t => {
      const play = await open(t, phone)
      await play.type(`${IMPORTS}const builder = new ActionBuilder().do("a step with a rather long name", () => {})
        await new ActionRunner(builder).pipe(Array.from({length: 40}, (_, n) => "quarterly-report-final-" + n + ".xlsx"))`)
      await play.page.locator("footer").scrollIntoViewIfNeeded()
      await play.page.keyboard.press("ControlOrMeta+Enter")
      await play.status("Finished")
      await assertInSight(play, viewport, "40 items")
      assert.deepEqual(await play.texts("#step-key li"), ["a step with a rather long name"])
    })
  }
})
