import assert from "node:assert/strict"
import {mkdtemp, rm} from "node:fs/promises"
import {tmpdir} from "node:os"
import path from "node:path"
import {after, before} from "node:test"
import {PATIENCE_MS, ROOT, run} from "../runtimes/support/tools.js"
import {launchChromium, serveDirectory} from "../support/browser.js"

/** The line that programs typed by the tests start with. */
export const IMPORTS = "import {ACTIVITY, ActionBuilder, ActionRunner, Limiter} from \"actioneer-wasm\"\n"

/** Drives the playground's page as a user would. */
export class Playground {
  constructor(page) {
    this.page = page
  }

  button(name) {
    return this.page.getByRole("button", {name, exact: true})
  }

  choose(title) {
    return this.page.getByRole("radio", {name: title}).check()
  }

  async type(code) {
    await this.page.getByRole("textbox", {name: "Code"}).focus()
    await this.page.keyboard.press("ControlOrMeta+A")
    await this.page.keyboard.insertText(code)
  }

  /** Presses Run, after replacing the code if some is given. */
  async run(code) {
    if(code) await this.type(code)
    await this.button("Run").click()
  }

  /** Stops a run with the page's clock held, so that a slow machine cannot turn it into a stop by force. */
  async stopGracefully(press = () => this.button("Stop").click()) {
    await this.page.clock.pauseAt(await this.page.evaluate(() => Date.now()) + PATIENCE_MS)
    await press()
    await this.status("Stopped")
    await this.page.clock.resume()
  }

  setConcurrency(value) {
    return this.page.getByRole("slider", {name: "Concurrency"}).fill(String(value))
  }

  /** Waits until the status line says exactly this. */
  status(text) {
    return this.page.getByRole("status").getByText(text, {exact: true}).waitFor()
  }

  /** Waits until exactly `count` elements match. */
  async count(selector, count) {
    try {
      await this.page.waitForFunction(([css, n]) => document.querySelectorAll(css).length === n, [selector, count])
    } catch {
      assert.equal(await this.page.locator(selector).count(), count, `How many match ${selector}`)
    }
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents()
  }

  text(selector) {
    return this.page.locator(selector).textContent()
  }

  /** The diagram's labels, once it is drawn. */
  async diagram(selector = ".node") {
    await this.page.locator("#diagram svg").waitFor()
    return this.texts(`#diagram ${selector}`)
  }
}

/**
 * Builds and serves the playground for the calling test file, and gives a function that opens it
 * in a fresh profile. Every test also fails on an uncaught error, a missing file, or a request
 * to another host.
 */
export function usePlayground() {
  let root, server, browser

  before(async () => {
    root = await mkdtemp(path.join(tmpdir(), "actioneer-playground-"))
    // In a subdirectory of the site, where only relative URLs work.
    await run("bash", ["scripts/playground.sh", "build", "--outDir", path.join(root, "play")], {cwd: ROOT})
    server = await serveDirectory(root)
    browser = await launchChromium()
  })

  after(async () => {
    await browser?.close()
    await server?.close()
    await rm(root, {recursive: true, force: true})
  })

  return async function open(t, options = {}) {
    const context = await browser.newContext({viewport: {width: 1440, height: 900}, ...options})
    context.setDefaultTimeout(PATIENCE_MS)
    const faults = []
    context.on("weberror", error => faults.push(`Uncaught: ${error.error().message}`))
    context.on("request", request => {
      if(new URL(request.url()).origin !== server.url) faults.push(`Another host: ${request.url()}`)
    })
    context.on("response", response => {
      if(!response.ok()) faults.push(`${response.status()}: ${response.url()}`)
    })
    t.after(async () => {
      await context.close()
      assert.deepEqual(faults, [])
    })

    const page = await context.newPage()
    await page.goto(`${server.url}/play/`)
    return new Playground(page)
  }
}
