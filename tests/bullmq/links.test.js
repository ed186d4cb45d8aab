// However bad a link, or however late a client, each item runs once.

import assert from "node:assert/strict"
import {describe, mock, test} from "node:test"
import {Redis} from "ioredis"
import {deferred, fulfilled, range} from "../package/support/helpers.js"
import {pipeNumbers, startClient} from "./support/client-process.js"
import {counting, emptied, idle, sorted} from "./support/probes.js"
import {startProxy} from "./support/proxy.js"
import {PATIENT, newWorld, until} from "./support/world.js"

const printed = mock.method(console, "error", () => {})

describe("each item runs once", {concurrency: 4}, () => {
  test("when its client is frozen while the event log moves on", PATIENT, async t => {
    const world = await newWorld(t)
    await world.admin.hset("bull:work:meta", "opts.maxLenEvents", 10)
    const client = startClient(t, pipeNumbers, world.connection, 600)
    await world.waiting(600)
    client.signal("SIGSTOP")
    const runner = counting()
    await world.serve(runner)
    await idle(world)
    assert.ok(await world.admin.xlen("bull:work:events") < 600)
    // The workers take it for dead, and set its results to expire.
    await until(async() => await world.queue.getCompletedCount() === 0)
    client.signal("SIGCONT")
    assert.deepEqual(await client.output(), range(600))
    assert.deepEqual(sorted(runner.ran), range(600))
    assert.deepEqual(await world.jobKeys(), [])
  })

  test("when its client is too busy to finish connecting for longer than it waits for Redis", PATIENT, async t => {
    const world = await newWorld(t)
    await world.serve(counting())
    const client = startClient(t, async connection => {
      const {remote} = await import("actioneer-wasm/bullmq")
      const client = remote("work", {connection})
      const running = client.run(1)
      await new Promise(resolve => setImmediate(resolve))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5500)
      return running.finally(client.close)
    }, world.connection)
    assert.equal(await client.output(), 1)
  })

  test("when the replies to its sending are lost", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const runner = counting()
    await world.serve(runner)
    const client = world.client({connection: proxy.connection})
    await client.run(0)
    proxy.loseReplies()
    const running = client.pipe(range(30).slice(1))
    // Only the first chunk is sure to leave without a reply, and a busy process makes it small.
    await until(() => runner.ran.length > 1)
    await idle(world)
    proxy.cut()
    assert.deepEqual(await running, range(30).slice(1).map(fulfilled))
    await idle(world)
    assert.deepEqual(sorted(runner.ran), range(30))
    assert.deepEqual(await world.jobKeys(), [])
  })

  test("when a link that its client gave up delivers it late", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const runner = counting()
    await world.serve(runner)
    const client = world.client({connection: proxy.connection})
    await client.run("first")
    const heal = proxy.partition()
    const running = client.run("second")
    await until(() => proxy.isDelaying("second"))
    proxy.cut()
    await running
    await heal()
    await idle(world)
    assert.deepEqual([runner.ran, await world.jobKeys()], [["first", "second"], []])
  })

  test("when the reply that holds its result is lost, and another client closes", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const gate = deferred()
    const runner = counting(number => number === 0 ? 0 : gate.promise.then(() => number))
    await world.serve(runner)
    const other = world.client()
    await other.run(0)
    const running = world.client({connection: proxy.connection}).pipe([1, 2, 3])
    await until(() => runner.ran.length === 4)
    proxy.loseReplies()
    gate.resolve()
    await idle(world)
    await other.close()
    await world.admin.del("bull:work:events")
    proxy.cut()
    assert.deepEqual(await running, [1, 2, 3].map(fulfilled))
    assert.deepEqual(sorted(runner.ran), range(4))
  })

  test("when the replies to its worker are lost, and with them the next items", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const [first, last] = [deferred(), deferred()]
    const runner = counting(number => (number === 0 ? last : first).promise.then(() => number))
    await world.serve(runner, {connection: proxy.connection, concurrency: 3, lockDuration: 600_000})
    const running = world.client().pipe(range(8), {onProgress: ({fulfilled}) => fulfilled === 7 && last.resolve()})
    await until(() => runner.ran.length === 3)
    await world.waiting(5)
    proxy.loseReplies()
    first.resolve()
    await world.waiting(3)
    proxy.cut()
    assert.deepEqual(await running, range(8).map(fulfilled))
    assert.deepEqual(sorted(runner.ran), range(8))
    await emptied(world)
  })

  test("when its lock has run out by the time that its result reaches Redis", PATIENT, async t => {
    const world = await newWorld(t)
    const runner = counting(async() => world.admin.del(await world.admin.keys("*:lock")))
    await world.serve(runner, {lockDuration: 600_000})
    assert.equal(await world.client().run(7), 1)
    assert.deepEqual(runner.ran, [7])
  })

  test("when Redis turns its result away for a while", PATIENT, async t => {
    const world = await newWorld(t)
    const runner = counting(() => world.admin.config("SET", "min-replicas-to-write", 1))
    await world.serve(runner, {lockDuration: 600_000, concurrency: 1})
    const running = world.client().run(7)
    await until(async() => /errorstat_NOREPLICAS:count=([4-9]|\d\d)/.test(await world.admin.info("errorstats")))
    await world.admin.config("SET", "min-replicas-to-write", 0)
    assert.equal(await running, "OK")
    assert.deepEqual(runner.ran, [7])
  })

  test("when its result takes longer to arrive than a link may be silent", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const page = "x".repeat(1_100_000)
    const runner = counting(() => page)
    await world.serve(runner)
    proxy.trickle(10_000)
    assert.ok(await world.client({connection: proxy.connection}).run(1) === page)
    assert.deepEqual(runner.ran, [1])
  })

  for(const [side, kind] of [["client", "options"], ["client", "an ioredis client"], ["worker", "options"]]) {
    test(`when the link of its ${side}, given as ${kind}, has gone silent`, PATIENT, async t => {
      const world = await newWorld(t)
      const proxy = await startProxy(world.connection)
      const connection = kind === "options" ? proxy.connection : new Redis({...proxy.connection, lazyConnect: true})
      const runner = counting()
      await world.serve(runner, side === "worker" && {connection})
      const client = world.client(side === "client" && {connection})
      await client.run(0)
      proxy.forget()
      assert.deepEqual(await client.pipe([1, 2]), [1, 2].map(fulfilled))
      assert.deepEqual(sorted(runner.ran), range(3))
      assert.ok(printed.mock.calls.some(call => call.arguments.includes("Redis has stopped answering. Reconnecting.")))
    })
  }

  test("when the connection's own settings would give up", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const connection = {...proxy.connection, retryStrategy: () => null, enableOfflineQueue: false, commandTimeout: 1, maxRetriesPerRequest: 0, socketTimeout: 1, stringNumbers: true}
    const runner = counting()
    await world.serve(runner, {connection})
    const client = world.client({connection})
    await client.run(0)
    proxy.cut()
    assert.equal(await client.run(1), 1)
    assert.deepEqual(runner.ran, [0, 1])
  })
})
