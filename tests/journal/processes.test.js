// Real processes, really killed.

import assert from "node:assert/strict"
import {spawn, spawnSync} from "node:child_process"
import {once} from "node:events"
import {existsSync, readFileSync, readdirSync} from "node:fs"
import {join} from "node:path"
import {describe, test} from "node:test"
import {fileURLToPath} from "node:url"
import {here, range, tempDir} from "../package/support/helpers.js"
import {generator} from "../package/support/random-pipeline.js"

const WORKER = fileURLToPath(new URL("support/worker.js", import.meta.url))
const CONCURRENCY = 4
const CALLS_PER_ITEM = 6

const expected = items => `${JSON.stringify(range(items).map(index => `6:${-10 * (index + 1)},${-10 * (index + 1) - 1}`))}\n`

function start(folder, settings = {}, limits = "") {
  const child = spawn("sh", ["-c", `${limits}exec "$@"`, "sh", process.execPath, WORKER, folder, JSON.stringify(settings)], {stdio: ["pipe", "pipe", "inherit"]})
  let stdout = ""
  child.stdout.on("data", chunk => stdout += chunk)
  const spoke = once(child.stdout, "data").then(String)
  return Object.assign(child, {spoke, ended: once(child, "close").then(([, signal]) => signal ?? stdout)})
}

/** Every operation ran, always with one key, and at most `most` of them ran again. */
function assertCalls(folder, items, most) {
  const calls = readFileSync(join(folder, "calls"), "utf8").trim().split("\n")
  assert.equal(new Set(calls).size, items * CALLS_PER_ITEM)
  assert.ok(calls.length <= items * CALLS_PER_ITEM + most, `${calls.length} calls`)
  assert.deepEqual(readdirSync(folder).sort(), ["calls", "run.jsonl"])
}

for(const [seed, sync] of [[1, false], [2, false], [3, true]]) {
  test(`killed at seeded points (${seed}), a batch ends as an unbroken one does`, async t => {
    const folder = await tempDir(t)
    const random = generator(seed)
    for(const _ of range(5))
      assert.equal(await start(folder, {dieAtCall: 1 + random(30), sync}).ended, "SIGKILL")
    assert.equal(await start(folder, {sync}).ended, expected(30))
    assertCalls(folder, 30, 5 * CONCURRENCY)
  })
}

for(const dieIn of ["writing", "renaming", "renamed"]) {
  test(`killed in a compaction (${dieIn}), it loses nothing`, async t => {
    const folder = await tempDir(t)
    assert.equal(await start(folder, {padding: 20_000, dieIn}).ended, "SIGKILL")
    assert.equal(existsSync(join(folder, "run.jsonl.compacting")), dieIn !== "renamed")
    assert.equal(await start(folder, {padding: 20_000}).ended, expected(30))
    assertCalls(folder, 30, CONCURRENCY)
  })
}

test("when the file can grow no more, the call rejects, and a later run resumes", async t => {
  const folder = await tempDir(t)
  assert.match(await start(folder, {}, "trap '' XFSZ; ulimit -f 32; ").ended, /^JOURNAL The journal .* could not be read or written: EFBIG/)
  assert.equal(await start(folder).ended, expected(30))
  assertCalls(folder, 30, CONCURRENCY)
})

test("of processes that start at once, one holds the journal, also when it takes over from a dead one", async t => {
  const folder = await tempDir(t)
  for(const _ of range(2)) {
    const rivals = range(4).map(() => start(folder, {items: 1, waits: true}))
    t.after(() => rivals.forEach(rival => rival.kill("SIGKILL")))
    const said = await Promise.all(rivals.map(({spoke}) => spoke))
    const holder = rivals[said.indexOf("holding\n")]
    assert.equal(said.filter(text => text.includes(`is in use by process ${holder.pid}.`)).length, 3, said.join(""))
    holder.kill("SIGKILL")
    await Promise.all(rivals.map(({ended}) => ended))
  }
  assert.equal(await start(folder, {items: 1}).ended, expected(1))
  assertCalls(folder, 1, 2)
})

describe("an operation that has returned does not run again", () => {
  /** Steps that never wait, with contexts of `padding` bytes, until a timer kills them. */
  const PROGRAM = `
    import fs from "node:fs"
    import {ActionBuilder, ActionRunner} from "actioneer-wasm"
    import {journal} from "actioneer-wasm/journal"
    const [folder, padding, dieAfterMs] = [process.argv[1], "x".repeat(process.argv[2]), Number(process.argv[3])]
    const die = () => process.kill(process.pid, "SIGKILL")
    const builder = new ActionBuilder()
    let timer
    for(let step = 0; step < 10; step++) {
      builder.do("step " + step, ({id}) => {
        fs.appendFileSync(folder + "/calls", id + ":" + step + "\\n")
        timer ??= dieAfterMs > 0 && setInterval(() => (!padding || fs.existsSync(folder + "/run.jsonl.compacting")) && die(), dieAfterMs)
        return {id, padding}
      })
    }
    await new ActionRunner(builder).pipe(Array.from({length: 2000 / (padding ? 20 : 1)}, (_, id) => ({id})), {journal: journal(folder + "/run.jsonl")})
    clearInterval(timer)`

  for(const [when, padding] of [["the run yields to the event loop", 0], ["the journal is compacted", 20_000]]) {
    test(`if the process is killed while ${when}`, async t => {
      const folder = await tempDir(t)
      const signals = [1, 1, 1, 0].map(dieAfterMs => spawnSync(
        process.execPath, ["--input-type=module", "--eval", PROGRAM, folder, padding, dieAfterMs], {cwd: here, stdio: "inherit"}
      ).signal)
      const calls = readFileSync(join(folder, "calls"), "utf8").trim().split("\n")
      assert.deepEqual([signals[0], calls.length, new Set(calls).size], ["SIGKILL", ...Array(2).fill(padding ? 1000 : 20_000)])
    })
  }
})
