import assert from "node:assert/strict"
import {writeFile} from "node:fs/promises"
import {join} from "node:path"
import {describe, test} from "node:test"
import {codeBlock} from "./support/docs.js"
import {assertReport} from "./support/expected.js"
import {firstLogInFirefox} from "./support/firefox.js"
import {SHOW_REPORT, html, serve, useChromium} from "./support/page.js"
import {IMPORTS, useProjects} from "./support/project.js"

const POLICY = codeBlock("text")

const importingFrom = (origin, script) => script.replace(`"actioneer-wasm"`, `"${origin}/actioneer-wasm/pkg/browser.js"`)

describe("browsers, with no bundler", () => {
  const projects = useProjects()
  const read = useChromium()

  /** Serves a page from one origin and the installed package from another. */
  async function withCdn(t, makePage) {
    const project = await projects.create()
    const cdn = await serve(t, join(project, "node_modules"), {"access-control-allow-origin": "*"})
    await writeFile(join(project, "index.html"), html(makePage(cdn)))
    return {project, url: await serve(t, project)}
  }

  test("Chromium imports from another origin", async t => {
    const {url} = await withCdn(t, cdn => `<script type="module">${importingFrom(cdn, SHOW_REPORT)}</script>`)
    assertReport(await read(url))
  })

  test("Firefox imports from another origin", async t => {
    const script = `${IMPORTS}console.log(await report(library))`
    const {project, url} = await withCdn(t, cdn => `<script type="module">${importingFrom(cdn, script)}</script>`)
    assertReport(await firstLogInFirefox(url, project))
  })

  test("the page in the docs runs", async t => {
    const {url} = await withCdn(t, cdn => codeBlock("html").replace("https://cdn.example", cdn))
    assert.equal(await read(url), "42")
  })

  test("Chromium runs it in a Web Worker", async t => {
    const project = await projects.create({
      "worker.js": importingFrom("/node_modules", `${IMPORTS}postMessage(await report(library))`),
      "index.html": html(`<script>
        new Worker("worker.js", {type: "module"}).onmessage = ({data}) => document.querySelector("output").textContent = data
      </script>`)
    })
    assertReport(await read(await serve(t, project)))
  })

  async function readUnder(t, policy) {
    const project = await projects.create({
      "index.html": html(`<script type="module" src="main.js"></script>`),
      "main.js": importingFrom("/node_modules", SHOW_REPORT)
    })
    return read(await serve(t, project, {"content-security-policy": policy}))
  }

  test("Chromium runs it under the policy that the docs give for Tauri and Electron", async t => {
    assertReport(await readUnder(t, POLICY))
  })

  test("without 'wasm-unsafe-eval', the import succeeds and the first run says what to add", async t => {
    const {error} = JSON.parse(await readUnder(t, POLICY.replace(" 'wasm-unsafe-eval'", "")))
    assert.equal(error.code, "ENGINE")
    assert.match(error.message, /must have 'wasm-unsafe-eval' in its script-src/)
  })
})
