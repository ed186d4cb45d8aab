import {after, before} from "node:test"
import {launchChromium, serveDirectory} from "../../support/browser.js"
import {IMPORTS} from "./project.js"
import {PATIENCE_MS} from "./tools.js"

/** A script that shows the scenario's report on a page made by {@link html}. */
export const SHOW_REPORT = `${IMPORTS}
report(library).then(text => document.querySelector("output").textContent = text)`

export const html = script => `<!doctype html><link rel="icon" href="data:,"><output></output>${script}`

/** Serves a directory until the test ends, and gives its origin. */
export async function serve(t, directory, headers) {
  const server = await serveDirectory(directory, {headers})
  t.after(server.close)
  return server.url
}

/** Gives a function that opens a page in Chromium and returns what it shows. An uncaught error or a missing file fails it. */
export function useChromium() {
  let browser
  before(async () => { browser = await launchChromium() })
  after(() => browser?.close())

  return async function read(url) {
    const page = await browser.newPage()
    page.setDefaultTimeout(PATIENCE_MS)
    const fault = new Promise((_, reject) => {
      page.on("pageerror", reject)
      page.on("response", response => response.status() >= 400 && reject(new Error(`${response.status()}: ${response.url()}`)))
    })
    try {
      return await Promise.race([fault, page.goto(url).then(() => page.locator("output:not(:empty)").textContent())])
    } finally {
      await page.close()
    }
  }
}
