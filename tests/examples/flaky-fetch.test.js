import assert from "node:assert/strict"
import {spawn} from "node:child_process"
import {once} from "node:events"
import {readFile} from "node:fs/promises"
import {join} from "node:path"
import {text} from "node:stream/consumers"
import {test} from "node:test"
import {fileURLToPath} from "node:url"
import {range, tempDir} from "../package/support/helpers.js"

const MAIN = fileURLToPath(new URL("../../examples/flaky-fetch/main.js", import.meta.url))

async function runExample(t, onProgress = () => {}) {
  const cwd = await tempDir(t)
  const child = spawn(process.execPath, [MAIN], {cwd})
  let stderr = ""
  child.stderr.on("data", chunk => {
    stderr += chunk
    onProgress(child)
  })
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "close")])
  const read = async kind => JSON.parse(await readFile(join(cwd, `flaky-fetch.${kind}.json`), "utf8"))
  return {stdout, stderr, status, pages: await read("results"), trace: await read("trace")}
}

test("it fetches every page, never comes back before Retry-After, and reports each step", async t => {
  const {stdout, stderr, status, pages, trace} = await runExample(t)
  assert.equal(status, 0, stderr)
  assert.deepEqual(pages, range(500).map(index => ({number: index + 1, title: `Page ${index + 1}`})))
  assert.match(stderr, /^50 of 500 fetched.*500 of 500 fetched, 0 not\n$/s)
  assert.match(stdout, /download\W+500\W+0\W+[1-9]\d+\W.*read title\W+500\W+0\W+0\W/s)
  assert.match(stdout, /told [1-9]\d* to wait, and 0 came back too early/)
  assert.equal(trace.traceEvents.filter(event => event.ph === "X").length, 1000)

  // The two shares depend on wall time, so they are for the benchmark to show.
  assert.match(stdout, /turned away [1-9]\d* requests during its outage.*it refused [\d.]+% of our requests.*we used [\d.]+% of the rate/s)
})

test("Ctrl-C stops it, with the finished pages, the summary and the trace kept", async t => {
  const {stdout, stderr, status, pages, trace} = await runExample(t, child => child.killed || child.kill("SIGINT"))
  assert.equal(status, 130, stderr)
  assert.ok(pages.length >= 50 && pages.length < 500, `${pages.length} pages`)
  assert.match(stdout, new RegExp(`download.*Stopped\\. ${pages.length} pages`, "s"))
  assert.doesNotMatch(stderr, /failed/)
  assert.match(stdout, new RegExp(`download\\W+\\d+\\W+0\\W.*\\n${pages.length} fetched, 0 failed, ${500 - pages.length} cancelled`, "s"))
  assert.ok(trace.traceEvents.filter(event => event.name === "read title").length >= pages.length)
})

test("on a terminal it draws a bar, whose summary counts cancelled pages apart", async t => {
  const command = `stty cols 100; exec "${process.execPath}" "${MAIN}"`
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], {cwd: await tempDir(t), env: {...process.env, TERM: "xterm", NO_COLOR: "1"}})
  let screen = ""
  child.stdout.setEncoding("utf8").on("data", chunk => {
    if(!screen.includes("█") && chunk.includes("█"))
      child.stdin.write("\x03")
    screen += chunk
  })
  const [status] = await once(child, "close")
  assert.equal(status, 130, screen)
  assert.match(screen, /\rFetching: █+░+ \d+\/500 done.* left.*\rFetching: \d+\/500 done, \d+ cancelled, \d+ not run/s)
})
