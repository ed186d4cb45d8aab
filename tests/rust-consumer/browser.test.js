// A Rust front end: the manual's browser program and support/in_page.rs, built by wasm-pack and run in Chromium.

import assert from "node:assert/strict"
import {execFile} from "node:child_process"
import {join} from "node:path"
import {after, before, describe, test} from "node:test"
import {promisify} from "node:util"
import {launchChromium, serveDirectory} from "../support/browser.js"
import {CORE, REPOSITORY, newCrate, read} from "./support/crate.js"

const BUILD = `
  set -e
  source "$0/scripts/toolchain.sh"
  need_wasm_tools
  use_wasm_compiler
  CARGO_TARGET_DIR=$0/target/rust-browser wasm-pack build --mode no-install --target web --dev --no-pack`

const PAGE = `<!doctype html><link rel="icon" href="data:,"><script>
  var marks = [], hasTimerFired = false
  var mark = name => void marks.push({name, at: performance.now()})
  var has_timer_fired = () => hasTimerFired
  var nap = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds))
</script>`

// A page's clock is coarse, and its timers may ring a little early by it.
const TICK = 100 - 3

let crate, server, browser

before(async () => {
  const [, manifest, program] = /^```toml\n(\[lib\].*?)^```\n+```rs\n(.*?)^```$/ms.exec(await read("docs/rust.md"))
  crate = await newCrate(`${manifest.replace(/git = "[^"]*"/, () => CORE)}futures = "0.3"\n`, {
    "src/lib.rs": `${program}\nmod in_page;`,
    "src/in_page.rs": await read("tests/rust-consumer/support/in_page.rs"),
    "index.html": PAGE,
  })
  const {stderr} = await promisify(execFile)("bash", ["-c", BUILD, join(REPOSITORY, ".")], {cwd: crate.folder})
  assert.doesNotMatch(stderr, /--> /, "it compiles with no warning")
  server = await serveDirectory(crate.folder)
  browser = await launchChromium()
})

after(async () => {
  await browser?.close()
  await server?.close()
  await crate?.remove()
})

/** Calls one of the program's functions in a new page. Gives its result, its marks, and the times between those. */
async function call(name, argument, prepare) {
  const page = await browser.newPage()
  try {
    await prepare?.(page)
    await page.goto(server.url)
    const panic = new Promise((_, reject) => page.on("pageerror", reject))
    const {result, marks} = await Promise.race([panic, page.evaluate(async input => {
      const program = await import("/pkg/consumer.js")
      await program.default()
      setTimeout(() => globalThis.hasTimerFired = true, 50)
      return {result: await program[input.name](input.argument), marks: globalThis.marks}
    }, {name, argument})])
    return {result, names: marks.map(it => it.name), since: (later, earlier) => marks[later].at - marks[earlier].at}
  } finally {
    await page.close()
  }
}

test("the manual's program retries a server that is down", {timeout: 60_000}, async () => {
  let tries = 0
  const {result} = await call("probe", ["/", "/down"], page => page.route("**/down", route => {
    tries++
    return route.abort()
  }))
  assert.deepEqual([result, tries], [["up", "fetch: no answer"], 3])
})

test("each page gives its operations other keys", {timeout: 60_000}, async () => {
  assert.notEqual((await call("retry", "plain")).names[0], (await call("retry", "plain")).names[0])
})

for(const way of ["plain", "spawned", "closure timer"]) describe(way, {timeout: 120_000}, () => {
  test("a timeout", async () => {
    const {result, since} = await call("timeout", way)
    assert.equal(result, "[Err(Timeout)]")
    assert.ok(since(1, 0) >= TICK)
  })

  test("a retry backs off, with one key", async () => {
    const {result, names, since} = await call("retry", way)
    assert.deepEqual([result, names], ["[Ok(3)]", [names[0], names[0], names[0], "end"]])
    assert.ok(since(1, 0) >= TICK && since(2, 1) >= 2 * TICK)
  })

  test("a rate", async () => {
    const {result, since} = await call("rate", way)
    assert.equal(result, "[Ok(0), Ok(1), Ok(2), Ok(3), Ok(4)]")
    for(const first of [0, 1, 2]) assert.ok(since(first + 2, first) >= TICK)
  })

  test("a loop that never waits lets the page's timers fire", async () => {
    assert.equal((await call("busy_loop", way)).result, "[Ok(0), Ok(1)]")
  })

  test("a stream's consumer shares its limiter, and events have durations", async () => {
    const {result} = await call("consumer", way)
    assert.deepEqual([...result].map(duration => duration >= 17), Array(6).fill(true))
  })
})
