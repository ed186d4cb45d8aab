import assert from "node:assert/strict"
import {readFile, readdir} from "node:fs/promises"
import {join} from "node:path"
import {describe, test} from "node:test"
import {build} from "esbuild"
import {launchChromium} from "../support/browser.js"
import {firstLogInFirefox} from "./support/firefox.js"
import {html, serve} from "./support/page.js"
import {useProjects} from "./support/project.js"
import {NODE_20, PATIENCE_MS, run, start, tool} from "./support/tools.js"

/** A batch whose third item waits for ever in its second step, after calling `onStuck`, if that is given. */
const BATCH = `import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"

export async function batch(onStuck) {
  const ran = []
  const builder = new ActionBuilder()
    .do("load", id => (ran.push("load " + id), {id, when: new Date(id), bytes: new Uint8Array(400_000).fill(id), error: new RangeError("e" + id)}))
    .do("wait", ({id}) => id === 3 && onStuck ? new Promise(() => onStuck()) : void ran.push("wait " + id))
    .done(({when, bytes, error}) => [when.getTime(), bytes.at(-1), error instanceof RangeError && error.message].join())
  try {
    const results = await new ActionRunner(builder).pipe([1, 2, 3], {concurrency: 1, journal: journal("run.jsonl")})
    return JSON.stringify({ran, values: results.map(({value, reason}) => value ?? reason.message), status: await journal("run.jsonl").status()})
  } catch({code, message}) {
    return code + ": " + message
  }
}
export {journal}`

const RESUMED = JSON.stringify({ran: ["wait 3"], values: ["1,1,e1", "2,2,e2", "3,3,e3"], status: {fulfilled: 3, rejected: 0, unfinished: 0}})

const RUNTIMES = {
  "Node": [NODE_20],
  "Deno": [tool(".bin/deno"), "run", "--allow-read", "--allow-write"],
  "Deno with every permission": [tool(".bin/deno"), "run", "--allow-all"],
  "Bun": [tool(".bin/bun")]
}

describe("a journal", () => {
  const projects = useProjects()

  for(const [first, second] of [["Deno", "Deno"], ["Bun", "Bun"], ["Node", "Deno with every permission"], ["Deno with every permission", "Bun"]]) {
    test(`that ${first} holds is refused to ${second}, which resumes it after a kill`, async t => {
      const cwd = await projects.create({
        "batch.js": BATCH,
        "stuck.js": `import {batch} from "./batch.js"; await batch(() => setInterval(console.log, 50, "stuck"))`,
        "main.js": `import {batch} from "./batch.js"; console.log(await batch())`
      })
      const [[holder, ...holderArgs], [command, ...args]] = [RUNTIMES[first], RUNTIMES[second]]
      const stuck = start(holder, [...holderArgs, "stuck.js"], {cwd})
      t.after(stuck.stop)
      await stuck.printed(/stuck/)
      assert.match((await run(command, [...args, "main.js"], {cwd})).stdout, /^JOURNAL: .* is in use by process \d+/)
      await stuck.stop()
      assert.deepEqual(await run(command, [...args, "main.js"], {cwd}), {stdout: `${RESUMED}\n`, stderr: ""})
      assert.deepEqual((await readdir(cwd)).filter(name => name.startsWith("run.")), ["run.jsonl"])
    })
  }

  /** Bundling for a browser fails if the entry pulls in a module of Node's. */
  async function servePage(t, script = "") {
    const project = await projects.create({
      "batch.js": BATCH,
      "worker.js": `import {batch} from "./bundle.js"; postMessage(await batch())`,
      "index.html": html(`<script type="module">import * as all from "./bundle.js"; Object.assign(window, all); ${script}</script>`)
    })
    await build({absWorkingDir: project, entryPoints: ["batch.js"], bundle: true, minify: true, format: "esm", outfile: "bundle.js", logLevel: "silent"})
    assert.doesNotMatch(await readFile(join(project, "bundle.js"), "utf8"), /["']node:/)
    return {project, url: await serve(t, project)}
  }

  test("in Chromium is refused to a second tab, resumed after a reload, shared with a worker, and cleared", async t => {
    const {url} = await servePage(t)
    const browser = await launchChromium()
    t.after(() => browser.close())
    const context = await browser.newContext()
    context.setDefaultTimeout(PATIENCE_MS)
    const [page, other] = [await context.newPage(), await context.newPage()]
    await Promise.all([page.goto(url), other.goto(url)])

    await page.evaluate("new Promise(batch)")
    assert.match(await page.evaluate("batch()"), /^JOURNAL: .* in use by another call in this page/)
    assert.match(await other.evaluate("batch()"), /^JOURNAL: .* in use by another tab or worker/)
    assert.deepEqual(await other.evaluate("journal('run.jsonl').status()"), {fulfilled: 2, rejected: 0, unfinished: 1})
    await page.reload()
    assert.equal(await page.evaluate("batch()"), RESUMED)

    const inWorker = await other.evaluate("new Promise(resolve => new Worker('worker.js', {type: 'module'}).onmessage = ({data}) => resolve(data))")
    assert.deepEqual(JSON.parse(inWorker), {...JSON.parse(RESUMED), ran: []})
    await page.evaluate("journal('run.jsonl').clear()")
    assert.deepEqual(await page.evaluate("journal('run.jsonl').status()"), {fulfilled: 0, rejected: 0, unfinished: 0})
    assert.deepEqual(await page.evaluate("indexedDB.databases()"), [])

    await page.evaluate("new Promise(resolve => indexedDB.open('run.jsonl').onsuccess = resolve)")
    assert.match(await page.evaluate("batch()"), /^JOURNAL: .* is not a journal/)
  })

  test("in Firefox is resumed after a reload", async t => {
    const {project, url} = await servePage(t, `console.log(await batch(sessionStorage.again ? undefined : () => location.reload(sessionStorage.again = 1)))`)
    assert.equal(await firstLogInFirefox(url, project), RESUMED)
  })
})
