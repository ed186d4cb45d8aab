import assert from "node:assert/strict"
import {mkdtempSync, rmSync} from "node:fs"
import {tmpdir} from "node:os"
import {join} from "node:path"
import {after, describe, mock, test} from "node:test"
import {Piper} from "actioneer-wasm"
import {serve} from "actioneer-wasm/bullmq"
import {collect, failure, inChild, range} from "../package/support/helpers.js"
import {items, squared} from "./support/pipeline.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

const lockDuration = 2000
const printed = mock.method(console, "error", () => {})
const dataDir = mkdtempSync(join(tmpdir(), "actioneer-redis-"))
after(() => rmSync(dataDir, {recursive: true, force: true}))

/** The first 20 finish at once. The rest wait for their worker's release. */
const halfHeld = count => items(count).map(item => ({...item, hold: item.id >= 20}))

test("a worker killed with SIGKILL in mid-batch loses no item", PATIENT, async t => {
  const world = await newWorld(t)
  const doomed = await world.worker({lockDuration})
  const batch = halfHeld(100)
  const running = world.client().pipe(batch)
  await doomed.saw("start", 30)
  await doomed.kill()

  const heir = await world.worker({lockDuration})
  heir.release()
  assert.deepEqual(await running, batch.map(squared))
  await heir.close()
  assert.deepEqual(range(100).slice(20).filter(id => !heir.ids("start").includes(id)), [])
  assert.deepEqual(await world.jobKeys(), [])
})

test("an item outlives five dead workers, and fails after a sixth", PATIENT, async t => {
  const world = await newWorld(t)
  const running = failure(world.client().run({id: 0, hold: true}))
  await world.waiting(1)
  // Stands for four earlier deaths, each of which would take a lock's time.
  const [job] = await world.queue.getWaiting()
  await world.admin.hset(`bull:work:${job.id}`, "stc", 4)
  for(let death = 5; death <= 6; death++) {
    const worker = await world.worker({lockDuration})
    await worker.saw("start")
    await worker.kill()
  }
  await world.worker({lockDuration})
  const {code, message} = await running
  assert.deepEqual({code, message}, {code: "ENGINE", message: "job stalled more than allowable limit"})
})

test("a worker that loses an item's lock aborts it, and the item runs again", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.worker({lockDuration, concurrency: 1})
  const running = world.client().run({id: 3, hold: true})
  await worker.saw("start")
  await world.admin.del(await world.admin.keys("*:lock"))
  await worker.saw("abort")
  worker.release()
  assert.equal((await running).square, 9)
  await worker.saw("start", 2)
})

for(const [persistence, settings] of [["on", ["--dir", dataDir, "--appendonly", "yes", "--appendfsync", "always"]], ["off", []]]) {
  test(`a restart of Redis in mid-batch, with persistence ${persistence}, loses no item`, PATIENT, async t => {
    const world = await newWorld(t, ...settings)
    const workers = await Promise.all([world.worker({lockDuration}), world.worker({lockDuration})])
    const batch = halfHeld(300)
    const running = world.client().pipe(batch, 100)
    await until(() => workers.flatMap(worker => worker.ids("start")).length >= 40)

    await world.redis.stop()
    workers.forEach(worker => worker.release())
    await until(() => workers.flatMap(worker => worker.ids("done")).length >= 40)
    await world.redis.start()

    assert.deepEqual(await running, batch.map(squared))
    assert.deepEqual(await Promise.all(workers.map(worker => worker.close())), [0, 0])
  })
}

test("items sent while Redis is away run when it is back, and the outage is printed once", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker({lockDuration})
  const client = world.client()
  await client.run({id: 0})
  const refusals = () => printed.mock.calls.filter(call => call.arguments.join().includes(`ECONNREFUSED 127.0.0.1:${world.connection.port}`))
  await world.redis.stop()
  const running = client.pipe(items(20))
  await until(() => refusals().length > 0)
  await world.redis.start()
  assert.deepEqual(await running, items(20).map(squared))
  assert.equal(refusals().length, 1)
})

test("a Redis that is out of memory rejects the items, rather than hanging", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker()
  const client = world.client()
  await client.run({id: 0})
  await world.admin.config("SET", "maxmemory", "1")
  await assert.rejects(client.run({id: 1}), {code: "ENGINE", message: /^Redis refused the item: OOM/})
})

test("with no Redis at the start, every call says so, and a later one connects", PATIENT, async t => {
  const world = await newWorld(t)
  const {connection} = world
  await world.redis.stop()
  const expected = {code: "ENGINE", message: `Cannot connect to Redis for the queue 'work': connect ECONNREFUSED 127.0.0.1:${connection.port}`}
  const runner = new Piper().addSetup(() => assert.fail("setup ran"))
  const client = world.client()
  await assert.rejects(serve(runner, QUEUE, {connection}), expected)
  await assert.rejects(client.run(1), expected)
  await assert.rejects(client.pipe([1]), expected)
  await assert.rejects(collect(client.stream([1])), expected)

  await world.redis.start()
  await world.serve(new Piper())
  assert.equal(await client.run(1), 1)
})

test("a wrong password is named", PATIENT, async t => {
  const world = await newWorld(t)
  const client = world.client({connection: {...world.connection, username: "nobody", password: "wrong"}})
  await assert.rejects(client.run(1), {message: /^Cannot connect to Redis for the queue 'work': WRONGPASS/})
})

describe("the process exits by itself", {concurrency: true}, () => {
  async function failToStart(connection) {
    const {Piper} = await import("actioneer-wasm")
    const {remote, serve} = await import("actioneer-wasm/bullmq")
    const results = await Promise.allSettled([serve(new Piper(), "work", {connection}), remote("work", {connection}).run(1)])
    return results.map(result => result.reason.message)
  }

  async function cancelAndClose(connection, redisSignal, pid) {
    const {remote} = await import("actioneer-wasm/bullmq")
    const client = remote("work", {connection})
    await client.run({id: 0})
    process.kill(pid, redisSignal)
    const results = await client.pipe([{id: 1}], {signal: AbortSignal.timeout(100)})
    await client.close()
    return results[0].reason.name
  }

  for(const [state, redisSignal, complaint] of [["gone", "SIGKILL", /ECONNRE/], ["silent", "SIGSTOP", /no answer in 5000ms$/]]) {
    test(`after failing to start, with Redis ${state}`, PATIENT, async t => {
      const world = await newWorld(t)
      process.kill(world.redis.pid, redisSignal)
      const messages = await inChild(failToStart, {args: [world.connection]})
      assert.deepEqual(messages.map(message => complaint.test(message)), [true, true], messages.join("\n"))
    })

    test(`after a client's cancel and close, with Redis ${state}`, PATIENT, async t => {
      const world = await newWorld(t)
      await world.worker()
      assert.equal(await inChild(cancelAndClose, {args: [world.connection, redisSignal, world.redis.pid]}), "TimeoutError")
    })

    test(`after a worker's close, with Redis ${state}`, PATIENT, async t => {
      const world = await newWorld(t)
      const worker = await world.worker()
      await world.queue.add("item", {format: 1, context: {id: 0, hold: true}})
      await worker.saw("start")
      process.kill(world.redis.pid, redisSignal)
      const exited = worker.close()
      await worker.saw("closing")
      worker.release()
      assert.equal(await exited, 0)
      assert.deepEqual(worker.events.slice(-3), ["done", "cleanup", "closed"])
    })
  }
})
