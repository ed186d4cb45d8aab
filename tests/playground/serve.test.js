import assert from "node:assert/strict"
import {readdirSync} from "node:fs"
import {test} from "node:test"
import {PATIENCE_MS, ROOT, run, start} from "../runtimes/support/tools.js"
import {launchChromium} from "../support/browser.js"
import {Playground} from "./playground.js"

test("scripts/playground.sh serves a working playground on loopback", async t => {
  // --force discards Vite's cache, so that this is what a first start does.
  const server = start("bash", ["scripts/playground.sh", "--port", "0", "--force"], {cwd: ROOT})
  t.after(server.stop)
  const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\//)
  const browser = await launchChromium()
  t.after(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(PATIENCE_MS)
  const faults = []
  page.on("pageerror", error => faults.push(error.message))
  page.on("response", response => response.status() >= 400 && faults.push(response.url()))

  await page.goto(url)
  const play = new Playground(page)
  assert.deepEqual(await play.diagram(".node:has(> rect)"), ["grind", "brew", "serve"])
  await play.run()
  await play.status("Finished")
  assert.equal(await play.text("#tally"), "8 of 8 items")
  assert.deepEqual(faults, [])
})

test("every example also runs unchanged in Node", async () => {
  const cwd = `${ROOT}/www/examples`
  const outputs = await Promise.all(readdirSync(cwd).map(file => run(process.execPath, [file], {cwd})))
  assert.deepEqual(outputs.map(({stderr}) => stderr), ["", "", "", "", ""])
  assert.ok(outputs.some(({stdout}) => stdout === "Served 8 orders\n"))
})
