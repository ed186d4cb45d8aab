// Redis holds only what is under way, and a full one stops nothing that would empty it.

import assert from "node:assert/strict"
import {describe, mock, test} from "node:test"
import {Worker} from "bullmq"
import {deferred, failure, fulfilled, range, rejected} from "../package/support/helpers.js"
import {pipeNumbers, startClient} from "./support/client-process.js"
import {counting, emptied, fill, idle, info, sorted} from "./support/probes.js"
import {startProxy} from "./support/proxy.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

mock.method(console, "error", () => {})

const HOUR = 3_600_000
const reason = new Error("enough")
const page = number => `${number} ${"page".repeat(25_000)}`

describe("what Redis holds", {concurrency: true}, () => {
  test("results and failures of many times its size pass through it, and leave no trace", PATIENT, async t => {
    const world = await newWorld(t, "--maxmemory", "12mb")
    await world.serve(counting(number => number % 4 ? page(number) : Promise.reject(new Error(page(number)))))
    let count = 0
    for await(const {index, value, reason} of world.client().stream(range(400), 5))
      count += (value ?? reason.message) === page(index)
    assert.equal(count, 400)
    assert.deepEqual(await world.jobKeys(), [])
    assert.ok(!JSON.stringify(await world.admin.xrange("bull:work:events", "-", "+")).includes("page"))
  })

  for(const setting of [["--proto-max-bulk-len", "1mb"], ["--client-query-buffer-limit", "2mb"]]) {
    test(`a context, result or error beyond its ${setting[0].slice(2)} rejects that item alone`, PATIENT, async t => {
      const world = await newWorld(t, ...setting)
      const big = "é".repeat(600_000)
      await world.serve(counting(item => item === "error" ? Promise.reject(new Error(big)) : item === "result" ? big : item))
      const results = await world.client({attempts: 2}).pipe([big, "result", "error", "small"])
      const tooBig = /^The (.*) is \d+ bytes of JSON, and this Redis takes up to 1048576/
      assert.deepEqual(results.map(({value, reason}) => value ?? tooBig.exec(reason.message)[1]), ["context", "result", "item's error", "small"])
    })
  }

  test("an open stream keeps only the jobs that are under way", PATIENT, async t => {
    const world = await newWorld(t)
    await world.serve(counting())
    let most = 0
    for await(const {index} of world.client().stream(range(500), 10)) {
      if(index % 20 === 0)
        most = Math.max(most, await world.admin.dbsize())
    }
    assert.ok(most < 50, `${most} keys`)
  })

  for(const ending of ["goes on", "closes"]) {
    test(`all that a dead client left expires, if its worker ${ending}`, PATIENT, async t => {
      const world = await newWorld(t)
      const client = startClient(t, pipeNumbers, world.connection, 20)
      await world.waiting(20)
      await client.kill()
      const worker = await world.serve(counting(number => number % 2 ? number : Promise.reject(reason)))
      await idle(world)
      if(ending === "closes")
        await worker.close()
      await until(async() => await world.queue.getJobCountByTypes("completed", "failed") === 0)
      const keys = await world.jobKeys()
      assert.equal(keys.filter(key => !key.includes("receipts")).length, 20)
      for(const key of keys) {
        const life = await world.admin.pttl(key)
        assert.ok(life > HOUR / 2 && life <= (key.includes("receipts") ? 24 * HOUR : HOUR), `${key} has ${life} ms`)
      }
    })
  }

  test("other people's jobs stay, with their data, whatever their options", PATIENT, async t => {
    const world = await newWorld(t)
    const theirs = new Worker(QUEUE, async() => "sent", {connection: world.connection})
    const finished = await world.queue.add("mail", {to: "a"}, {jobId: "mail.1"})
    await until(() => finished.isCompleted())
    await theirs.close()

    const jobs = await world.queue.addBulk([
      {name: "mail", data: {to: "b"}, opts: {jobId: "mail.2"}},
      {name: "mail", data: {to: "c"}, opts: {removeOnFail: true}},
      {name: "mail", data: {to: "d"}, opts: {removeOnFail: {count: 1}, attempts: 3}},
      {name: "report", data: {format: 1, pages: 3}},
      {name: "report", data: {format: "pdf"}},
      {name: "actioneer", data: {format: 2, context: 1}}
    ])
    const runner = counting()
    const worker = await world.serve(runner)
    assert.equal(await world.client().run(1), 1)
    await worker.close()
    assert.deepEqual(runner.ran, [1])
    for(const {id, data} of [finished, ...jobs]) {
      const job = await world.queue.getJob(id)
      assert.deepEqual([job.data, await job.getState(), await world.admin.ttl(`bull:work:${id}`)], [data, id === finished.id ? "completed" : "failed", -1])
    }
    assert.match((await world.queue.getJob(jobs[3].id)).failedReason, /^The job was not sent by remote\(\)/)
  })
})

describe("when Redis is full", {concurrency: true}, () => {
  test("a cancel removes the waiting items and aborts the running ones", PATIENT, async t => {
    const world = await newWorld(t)
    const aborted = []
    const runner = counting((number, {signal}) => new Promise(() => signal.addEventListener("abort", () => aborted.push(number))))
    await world.serve(runner, {concurrency: 2})
    const controller = new AbortController()
    const running = world.client().pipe(range(300), {signal: controller.signal})
    await world.waiting(298)
    await until(() => runner.ran.length === 2)
    await fill(world)
    controller.abort(reason)
    assert.deepEqual(await running, range(300).map(() => rejected(reason)))
    await emptied(world)
    assert.deepEqual([runner.ran, sorted(aborted)], [[0, 1], [0, 1]])
  })

  /** Sends twice what Redis can hold, with no worker, and waits until it has refused some. */
  async function overfill(t, options) {
    const world = await newWorld(t, "--maxmemory", "10mb")
    const client = world.client()
    const running = client.pipe(range(200).map(page), options)
    await until(() => info(world.admin, "errorstat_OOM"))
    return {world, client, running}
  }

  test("of a batch's own items, the rest of them wait for room, and each runs once", PATIENT, async t => {
    const {world, running} = await overfill(t)
    const runner = counting(text => parseInt(text))
    await world.serve(runner)
    assert.deepEqual(await running, range(200).map(fulfilled))
    assert.deepEqual([runner.ran.length, await world.jobKeys()], [200, []])
  })

  test("for good, a new worker runs the items that it has, and the others are rejected", PATIENT, async t => {
    const {world, client, running} = await overfill(t)
    await fill(world)
    await assert.rejects(client.run("of another batch"), {code: "ENGINE", message: /^Redis refused the item: OOM/})
    const taken = await world.queue.getWaitingCount()
    const runner = counting(text => parseInt(text))
    await world.serve(runner)
    const results = await running
    const failures = results.filter(result => result.status === "rejected")
    assert.ok(taken > 0 && taken < 200)
    assert.deepEqual([failures.length, runner.ran.length], [200 - taken, taken])
    assert.ok(failures.every(({reason}) => reason.message.startsWith("Redis refused the item: OOM")))
    assert.ok(results.every(({status, value}, index) => status === "rejected" || value === index))
    await emptied(world)
  })

  test("the items that wait for room are sent when it has some, though none has ended", PATIENT, async t => {
    const {world, running} = await overfill(t)
    await world.admin.config("SET", "maxmemory", "0")
    await world.waiting(200)
    await world.serve(counting(text => parseInt(text)))
    assert.deepEqual(await running, range(200).map(fulfilled))
  })

  test("a cancel frees its memory, and drops the items that wait for room", PATIENT, async t => {
    const controller = new AbortController()
    const {world, client, running} = await overfill(t, {signal: controller.signal})
    controller.abort(reason)
    assert.deepEqual(await running, range(200).map(() => rejected(reason)))
    await emptied(world)
    const runner = counting()
    await world.serve(runner)
    assert.equal(await client.run(page(0)), page(0))
    assert.equal(runner.ran.length, 1)
  })

  test("a failing item gets all of its attempts", PATIENT, async t => {
    const world = await newWorld(t)
    const runner = counting(() => fill(world).then(() => Promise.reject(reason)))
    await world.serve(runner)
    await assert.rejects(world.client({attempts: 3}).run(1), {message: "enough"})
    assert.deepEqual(runner.ran, [1, 1, 1])
  })

  test("a worker keeps its locks", PATIENT, async t => {
    const world = await newWorld(t)
    const gate = deferred()
    const runner = counting(() => gate.promise)
    await world.serve(runner, {lockDuration: 8000})
    const running = world.client().pipe([1])
    await until(() => runner.ran.length === 1)
    await fill(world)
    const [lock] = await world.admin.keys("*:lock")
    const end = await world.admin.pexpiretime(lock)
    await until(async() => await world.admin.pexpiretime(lock) !== end)
    assert.ok(await world.admin.pexpiretime(lock) > end)
    gate.resolve()
    assert.deepEqual([await running, runner.ran], [[fulfilled(1)], [1]])
    assert.equal(await info(world.admin, "errorstat_OOM"), undefined)
  })
})

describe("a cancel holds", {concurrency: true}, () => {
  test("when Redis could not be reached at the time", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const controller = new AbortController()
    const running = failure(world.client({connection: proxy.connection}).run(1, {signal: controller.signal}))
    await world.waiting(1)
    proxy.forget()
    controller.abort(reason)
    assert.equal(await running, reason)
    proxy.cut()
    await emptied(world)
  })

  test("when its items were sent twice, for want of a reply", PATIENT, async t => {
    const world = await newWorld(t)
    const proxy = await startProxy(world.connection)
    const client = world.client({connection: proxy.connection})
    await client.pipe([])
    proxy.loseReplies()
    const controller = new AbortController()
    const running = client.pipe(range(10), {signal: controller.signal})
    // Only the first chunk is sure to leave without a reply, and a busy process makes it small.
    await until(() => world.queue.getWaitingCount())
    controller.abort(reason)
    await until(async() => await world.admin.exists("bull:work.cancels:events"))
    proxy.cut()
    await running
    await client.close()
    assert.deepEqual(await world.jobKeys(), [])
  })

  test("for an item that was with a dead worker, after the cancel has left the log", PATIENT, async t => {
    const world = await newWorld(t)
    const doomed = await world.worker({lockDuration: 3000})
    const client = world.client()
    const controller = new AbortController()
    const running = failure(client.run({id: 0, hold: true}, {signal: controller.signal}))
    await doomed.saw("start")
    await doomed.kill()
    controller.abort(reason)
    await running
    await client.close()
    await world.admin.del("bull:work.cancels:events")

    const runner = counting()
    await world.serve(runner, {lockDuration: 1000})
    await emptied(world)
    assert.deepEqual(runner.ran, [])
  })
})
