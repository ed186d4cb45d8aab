// A rolling upgrade from 0.1.0, and what each release has stored. The fixtures are dumps of Redis: add to them, never edit them.

import assert from "node:assert/strict"
import {readFileSync} from "node:fs"
import {describe, test} from "node:test"
import * as pipelines from "actioneer-wasm"
import * as adapter from "actioneer-wasm/bullmq"
import {deferred, failure, fulfilled, range} from "../package/support/helpers.js"
import {emptied, idle, sorted} from "./support/probes.js"
import {released} from "./support/released.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

const current = {...pipelines, ...adapter}
const fixture = name => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"))

/** Starts a worker of `release` with one step, runs `use` and closes the worker. */
async function withWorker(release, {connection}, step, use) {
  const worker = await release.serve(new release.ActionRunner(new release.ActionBuilder().do("square", step)), QUEUE, {connection})
  try {
    return await use()
  } finally {
    await worker.close()
  }
}

async function withClient(release, options, use) {
  const client = release.remote(QUEUE, options)
  try {
    return await use(client)
  } finally {
    await client.close()
  }
}

/** The step that the fixtures were made with. */
function square({n}) {
  if(n < 0)
    throw new RangeError("below zero")
  return {square: n * n}
}

function assertSquared([good, {reason}]) {
  assert.deepEqual(good, fulfilled({square: 49}))
  assert.deepEqual([reason.message, reason.code, reason.path, reason.cause.name], ["below zero", "ACTIVITY_FAILED", ["square"], "RangeError"])
}

for(const [name, client, worker] of [["a released client and a new worker", released, current], ["a new client and a released worker", current, released]]) {
  describe(name, {concurrency: true}, () => {
    test("pass results and failures, honour attempts, and leave no job", PATIENT, async t => {
      const world = await newWorld(t)
      const ran = []
      const step = item => {
        ran.push(item.n)
        return square(item.n === 5 && ran.indexOf(5) === ran.length - 1 ? {n: -1} : item)
      }
      const results = await withWorker(worker, world, step, () => withClient(client, {connection: world.connection, attempts: 2}, remote => {
        return remote.pipe([{n: 7}, {n: -1}, {n: 5}])
      }))
      assertSquared(results)
      assert.deepEqual([results[2], sorted(ran)], [fulfilled({square: 25}), [-1, -1, 5, 5, 7]])
      assert.deepEqual(await world.jobKeys(), [])
    })

    test("cancel waiting and running items", PATIENT, async t => {
      const world = await newWorld(t)
      const [started, aborted] = [[], []]
      const step = (number, {signal}) => new Promise(() => {
        started.push(number)
        signal.addEventListener("abort", () => aborted.push(number))
      })
      await withWorker(worker, world, step, () => withClient(client, {connection: world.connection}, async remote => {
        const controller = new AbortController()
        const running = remote.pipe(range(30), {signal: controller.signal})
        await until(() => started.length === 10)
        controller.abort()
        await running
        await emptied(world)
      }))
      assert.deepEqual([started, sorted(aborted)], [range(10), range(10)])
    })
  })
}

test("both clients share both workers, and each item runs once", PATIENT, async t => {
  const world = await newWorld(t)
  const {connection} = world
  const ran = [[], []]
  const bothBusy = deferred()
  const stepOf = list => async number => {
    if(list.push(number) && ran.every(({length}) => length > 0))
      bothBusy.resolve()
    await bothBusy.promise
    return -number
  }
  const halves = [range(400).slice(1, 200), range(400).slice(200)]
  const results = await withWorker(released, world, stepOf(ran[0]), () => withWorker(current, world, stepOf(ran[1]), () => {
    return Promise.all([released, current].map((release, index) => withClient(release, {connection}, client => client.pipe(halves[index]))))
  }))
  assert.deepEqual(results, halves.map(half => half.map(number => fulfilled(-number))))
  assert.deepEqual(sorted(ran.flat()), halves.flat())
})

test("a new client takes a released worker's copies of its results out of the log", PATIENT, async t => {
  const world = await newWorld(t)
  await withWorker(released, world, () => "private", () => world.client().pipe(range(20)))
  await until(async() => !JSON.stringify(await world.admin.xrange("bull:work:events", "-", "+")).includes("private"))
})

test("a new client that closes leaves a released client's results in the log", PATIENT, async t => {
  const world = await newWorld(t)
  await world.admin.xadd("bull:work:events", "*", ...fixture("logged").events[0])
  await withWorker(current, world, square, () => withClient(current, {connection: world.connection}, client => client.run({n: 1})))
  assert.deepEqual((await world.admin.xrange("bull:work:events", "-", "+"))[0][1], fixture("logged").events[0])
})

/** A stack names files, so it differs from one machine to the next. */
const withoutStacks = text => text.replaceAll(/"stack":"(\\.|[^"\\])*"/g, "")

for(const name of ["logged", "kept"]) {
  test(`a worker finishes the stored jobs of ${name}.json as their client expects`, PATIENT, async t => {
    const world = await newWorld(t)
    const {waiting, finished = [], events} = fixture(name)
    for(const {id, fields} of waiting)
      await world.admin.multi().hset(`bull:work:${id}`, fields).lpush("bull:work:wait", id).exec()
    await withWorker(current, world, square, () => idle(world))

    const logged = (await world.admin.xrange("bull:work:events", "-", "+")).map(([, fields]) => fields)
    for(const event of events)
      assert.deepEqual(logged.find(fields => fields[1] === event[1]).map(withoutStacks), event.map(withoutStacks))
    assert.equal((await world.jobKeys()).length, finished.length)
    for(const {id, fields} of finished) {
      const {result, failure} = await world.admin.hgetall(`bull:work:${id}`)
      assert.equal(withoutStacks(result ?? failure), withoutStacks(fields.result ?? fields.failure))
    }
  })
}

test("a client writes the jobs of kept.json, and opens its outcomes", PATIENT, async t => {
  const world = await newWorld(t)
  const {waiting, finished} = fixture("kept")
  const running = world.client().pipe(waiting.map(({fields}) => JSON.parse(fields.data).context))
  await world.waiting(2)
  const written = []
  for(const {fields} of finished) {
    const key = `bull:work:${await world.admin.lindex("bull:work:wait", -1)}`
    written.push(await world.admin.hmget(key, "name", "data"))
    await world.admin.multi().rpop("bull:work:wait").hset(key, fields).exec()
  }
  assertSquared(await running)
  assert.deepEqual(written, waiting.map(({fields}) => [fields.name, fields.data]))
})

test("a released client is told when its item has stalled too often on new workers", PATIENT, async t => {
  const world = await newWorld(t)
  const {message} = await withClient(released, {connection: world.connection}, async client => {
    const running = failure(client.run({n: 1}))
    await world.waiting(1)
    const [{id}] = await world.queue.getWaiting()
    await world.admin.hset(`bull:work:${id}`, "defa", "job stalled more than allowable limit")
    return withWorker(current, world, square, () => running)
  })
  assert.deepEqual([message, await world.jobKeys()], ["job stalled more than allowable limit", []])
})
