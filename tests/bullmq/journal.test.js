// A client with a journal goes on where it was killed.

import assert from "node:assert/strict"
import {copyFile} from "node:fs/promises"
import {join} from "node:path"
import {describe, test} from "node:test"
import {remote} from "actioneer-wasm/bullmq"
import {journal} from "actioneer-wasm/journal"
import {collect, deferred, failure, fulfilled, range, tempDir} from "../package/support/helpers.js"
import {pipeNumbers, startClient} from "./support/client-process.js"
import {counting, emptied, idle, messages, sorted} from "./support/probes.js"
import {released} from "./support/released.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

const newFile = async t => join(await tempDir(t, {}), "run.jsonl")

/** Leaves `count` jobs of a killed client waiting, and gives its journal. */
async function killedClient(t, world, count) {
  const file = await newFile(t)
  const client = startClient(t, pipeNumbers, world.connection, count, file)
  await world.waiting(count)
  // Its receipts follow its jobs, and a test counts them.
  await until(async() => (await world.admin.keys("*:receipts:*")).length === 1)
  await client.kill()
  return journal(file)
}

describe("a client that is killed and starts again", {concurrency: 3}, () => {
  test("keeps its results, and takes over the jobs that had finished, were running or were waiting", PATIENT, async t => {
    const world = await newWorld(t)
    const file = await newFile(t)
    const [killed, restarted] = [deferred(), deferred()]
    const runner = counting(async number => {
      await (number < 10 ? undefined : number < 20 ? killed : restarted)?.promise
      return `ran ${number}`
    })
    await world.serve(runner, {concurrency: 5})
    const first = startClient(t, pipeNumbers, world.connection, 40, file)
    await until(async() => (await journal(file).status()).fulfilled === 10)
    await first.kill()
    killed.resolve()
    await until(() => runner.ran.length === 25)

    let progress
    const results = await world.client().pipe(range(40), {
      journal: journal(file),
      onProgress: now => (progress = now).fulfilled === 20 && restarted.resolve()
    })
    assert.deepEqual(results, range(40).map(number => fulfilled(`ran ${number}`)))
    assert.deepEqual(progress, {total: 40, fulfilled: 40, rejected: 0, resumed: 10})
    assert.deepEqual(sorted(runner.ran), range(40))
  })

  test("runs each item once, however often it is killed in full flow", PATIENT, async t => {
    const world = await newWorld(t)
    const file = await newFile(t)
    let [client, killAt, killed] = []
    const runner = counting(() => void (runner.ran.length === killAt && killed.resolve(client.kill())))
    await world.serve(runner)
    for(const count of [200, 400]) {
      [client, killAt, killed] = [startClient(t, pipeNumbers, world.connection, count, file), count - 50, deferred()]
      await killed.promise
    }
    assert.deepEqual(await startClient(t, pipeNumbers, world.connection, 400, file).output(), range(400))
    assert.deepEqual(sorted(runner.ran), range(400))
  })

  test("finds the results that it had read but not yet saved", PATIENT, async t => {
    const world = await newWorld(t)
    const file = await newFile(t)
    const client = startClient(t, async(connection, file) => {
      const {remote} = await import("actioneer-wasm/bullmq")
      const {journal} = await import("actioneer-wasm/journal")
      // Each save takes long enough for the engine to let the event loop turn, so that a deletion could leave.
      function encode(result) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15)
        return result === "ran 15" ? process.kill(process.pid, "SIGKILL") : result
      }
      await remote("work", {connection}).pipe(Array.from({length: 20}, (_, number) => number), {journal: journal(file, {encode, decode: same => same})})
    }, world.connection, file)
    await world.waiting(20)
    client.signal("SIGSTOP")
    const runner = counting(number => `ran ${number}`)
    await world.serve(runner)
    await idle(world)
    client.signal("SIGCONT")
    await client.closed
    assert.deepEqual(await world.client().pipe(range(20), {journal: journal(file)}), range(20).map(number => fulfilled(`ran ${number}`)))
    assert.deepEqual(sorted(runner.ran), range(20))
  })

  test("sends an item again, with the same keys, if its result has expired", PATIENT, async t => {
    const world = await newWorld(t)
    const saved = await killedClient(t, world, 2)
    const [expired] = await world.queue.getWaiting(0, 0)
    const keys = [[], []]
    await world.serve(counting((number, {key}) => void keys[number].push(key)))
    await idle(world)
    await world.admin.del(`bull:work:${expired.id}`)
    assert.deepEqual(await world.client().pipe([0, 1], {journal: saved}), [0, 1].map(fulfilled))
    assert.deepEqual(keys, [[keys[0][0], keys[0][0]], [keys[1][0]]])
    assert.notEqual(keys[0][0], keys[1][0])
  })

  test("can cancel the jobs that it took over", PATIENT, async t => {
    const world = await newWorld(t)
    const saved = await killedClient(t, world, 5)
    const aborted = deferred()
    const runner = counting((_, {signal}) => new Promise(() => signal.addEventListener("abort", aborted.resolve)))
    await world.serve(runner, {concurrency: 1})
    const controller = new AbortController()
    const running = world.client().pipe(range(5), {journal: saved, signal: controller.signal})
    await until(async() => (await world.admin.keys("*:receipts:*")).length === 2)
    controller.abort()
    await Promise.all([running, aborted.promise, idle(world)])
    assert.deepEqual(runner.ran, [0])
  })

  test("works with a released worker, and all that it left expires", PATIENT, async t => {
    const world = await newWorld(t)
    const saved = await killedClient(t, world, 5)
    const ran = []
    const worker = await released.serve(new released.Piper().addStep(number => void ran.push(number)), QUEUE, {connection: world.connection})
    const results = await world.client().pipe(range(5), {journal: saved}).finally(worker.close)
    assert.deepEqual([results, sorted(ran)], [range(5).map(fulfilled), range(5)])
    for(const key of await world.jobKeys())
      assert.ok(await world.admin.pttl(key) > 0, key)
  })
})

describe("with a journal", {concurrency: true}, () => {
  test("the next run sends only the items that failed or were cancelled, and nothing is left in Redis", PATIENT, async t => {
    const world = await newWorld(t)
    const saved = journal(await newFile(t))
    let isDown = true
    const runner = counting(number => !isDown || number === 0 ? null : number === 1 ? Promise.reject(new Error("down")) : new Promise(() => {}))
    await world.serve(runner)
    const client = world.client()
    const controller = new AbortController()
    const onProgress = ({fulfilled, rejected}) => fulfilled + rejected === 2 && controller.abort(new Error("enough"))
    const first = await client.pipe(range(3), {journal: saved, signal: controller.signal, onProgress})
    assert.deepEqual([messages(first), first[1].reason.path], [[undefined, "down", "enough"], ["step"]])
    await emptied(world)
    isDown = false
    assert.deepEqual(await client.pipe(range(3), {journal: saved}), Array(3).fill(fulfilled(null)))
    assert.deepEqual([sorted(runner.ran), await world.jobKeys()], [[0, 1, 1, 2, 2], []])
  })

  test("run and stream keep their results too", PATIENT, async t => {
    const world = await newWorld(t)
    const saved = journal(await newFile(t))
    const runner = counting(number => -number)
    await world.serve(runner)
    const client = world.client()
    for(let round = 0; round < 2; round++) {
      assert.equal(await client.run(1, {journal: saved}), -1)
      assert.deepEqual((await collect(client.stream([2, 3, 3], {journal: saved}))).map(({value}) => value), [-2, -3, -3])
    }
    assert.deepEqual(sorted(runner.ran), [1, 2, 3, 3])
  })

  test("that waits for the disk, an item that cannot be sent or identified is rejected alone", PATIENT, async t => {
    const world = await newWorld(t)
    await world.serve(counting())
    const saved = journal(await newFile(t), {sync: true})
    const results = await world.client().pipe([new Date(0), () => {}, ...range(50)], {journal: saved, concurrency: 8})
    assert.deepEqual(results.map(({value, reason}) => value ?? reason.code), ["INVALID_ARGUMENT", "JOURNAL", ...range(50)])
    assert.deepEqual(await world.jobKeys(), [])
  })

  test("a stream keeps only the jobs that are under way", PATIENT, async t => {
    const world = await newWorld(t)
    await world.serve(counting())
    let most = 0
    for await(const {index} of world.client().stream(range(300), {concurrency: 10, journal: journal(await newFile(t))})) {
      if(index % 20 === 0)
        most = Math.max(most, await world.admin.dbsize())
    }
    assert.ok(most < 80, `${most} keys`)
  })

  test("that a client stored, its queue goes on, and another is refused", PATIENT, async t => {
    const world = await newWorld(t)
    const file = await newFile(t)
    await copyFile(new URL("fixtures/client-journal.jsonl", import.meta.url), file)
    const other = remote("other", {connection: world.connection})
    const {code, message} = await failure(other.pipe([1], {journal: journal(file)}).finally(other.close))
    assert.equal(code, "JOURNAL")
    assert.match(message, /send to work/)

    await world.serve(counting(() => "new"))
    assert.deepEqual(await world.client().pipe([1, 2, 3], {journal: journal(file)}), ["stored", "new", "new"].map(fulfilled))
  })
})
