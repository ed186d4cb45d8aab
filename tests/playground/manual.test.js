import assert from "node:assert/strict"
import {readFile} from "node:fs/promises"
import {describe, test} from "node:test"
import {PATIENCE_MS, ROOT, start} from "../runtimes/support/tools.js"
import {launchChromium} from "../support/browser.js"
import {usePlayground} from "./playground.js"

async function followManualLink(page) {
  const [manual] = await Promise.all([page.context().waitForEvent("page"), page.getByRole("link", {name: "Manual"}).click()])
  await manual.locator("main h1").first().waitFor()
  return manual
}

describe("the playground's manual", () => {
  const open = usePlayground()

  test("the install line is one that the README gives", async t => {
    const line = await (await open(t)).text("#install")
    assert.match(line, /^npm install /)
    assert.ok((await readFile(`${ROOT}/README.md`, "utf8")).includes(line), line)
  })

  test("every link within it leads to a page and a heading, and no page is wider than a phone", async t => {
    const play = await open(t, {viewport: {width: 360, height: 640}})
    const links = page => page.locator("a").evaluateAll(all => all.map(({href}) => href).filter(href => href.includes("/manual.html")))
    const manual = await followManualLink(play.page)
    const addresses = new Set(await links(play.page))
    for(const address of addresses) {
      await manual.goto(address)
      await manual.locator("main > *").first().waitFor()
      assert.ok(await manual.locator("main h1").count() > 0, address)
      const id = decodeURIComponent(new URL(address).hash.slice(1))
      if(id) assert.ok(await manual.locator(`[id="${id}"]`).count() > 0, address)
      assert.equal(await manual.evaluate(() => document.documentElement.scrollWidth), 360, address)
      for(const link of await links(manual)) addresses.add(link)
    }
    assert.ok([...addresses].some(address => address.endsWith("docs/batches.md")))
  })

  test("a page that it lacks is named as text", async t => {
    const {page} = await open(t)
    await page.goto(`${page.url()}manual.html?page=<img src=x>`)
    assert.equal(await page.locator("main p").textContent(), "The manual has no page \"<img src=x>\".")
  })
})

test("scripts/playground.sh serves the manual too", async t => {
  const server = start("bash", ["scripts/playground.sh", "--port", "0"], {cwd: ROOT})
  t.after(server.stop)
  const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\//)
  const browser = await launchChromium()
  t.after(() => browser.close())
  const context = await browser.newContext()
  context.setDefaultTimeout(PATIENCE_MS)
  const missing = []
  context.on("response", response => response.status() >= 400 && missing.push(response.url()))
  const page = await context.newPage()
  await page.goto(url)

  const manual = await followManualLink(page)
  await manual.locator("main img").evaluateAll(images => Promise.all(images.map(image => image.decode())))
  await manual.locator("main a[href='?page=docs/hooks.md']").first().click()
  await manual.getByRole("heading", {level: 1, name: "Hooks"}).waitFor()
  assert.deepEqual(missing, [])
})
