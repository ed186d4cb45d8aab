// An operation's key is the same on every delivery of its item, and on no other.

import assert from "node:assert/strict"
import {mock, test} from "node:test"
import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {deferred} from "../package/support/helpers.js"
import {idle} from "./support/probes.js"
import {released} from "./support/released.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

mock.method(console, "error", () => {})

/** Serves two steps, on a runner of their own. Each delivery adds the keys of both to `deliveries`, and then calls `last`. */
function serveKeys(world, deliveries, last = () => {}, options = {}) {
  const builder = new ActionBuilder()
    .do("first", (_, {key}) => [key])
    .do("second", (keys, {key}) => last(deliveries.push([...keys, key])))
  return world.serve(new ActionRunner(builder), options)
}

function assertRepeated([first, ...others], count) {
  assert.deepEqual(first.map(key => typeof key), ["string", "string"])
  assert.deepEqual(others, Array(count - 1).fill(first))
}

test("keys differ between steps, equal items, batches and clients", PATIENT, async t => {
  const world = await newWorld(t)
  const deliveries = []
  await serveKeys(world, deliveries)
  const client = world.client()
  await Promise.all([client.pipe([1, 1]), client.pipe([1, 1]), world.client().run(1)])
  assert.equal(new Set(deliveries.flat()).size, 10)
})

test("keys are the same on each attempt", PATIENT, async t => {
  const world = await newWorld(t)
  const deliveries = []
  await serveKeys(world, deliveries, () => Promise.reject(new Error("again")))
  await world.client({attempts: 3}).pipe([1])
  assertRepeated(deliveries, 3)
})

test("keys are the same when Redis has lost the job, and it is sent again", PATIENT, async t => {
  const world = await newWorld(t)
  const deliveries = []
  await serveKeys(world, deliveries, count => count === 1 ? world.admin.flushall() : undefined)
  await world.client().run(1)
  assertRepeated(deliveries, 2)
})

const senders = {
  "a client": world => world.client().run(1),
  "a released client": ({connection}) => {
    const client = released.remote(QUEUE, {connection})
    return client.run(1).finally(client.close)
  },
  "plain BullMQ": ({queue}) => queue.add("item", {format: 1, context: 1})
}
for(const [name, send] of Object.entries(senders)) {
  test(`keys are the same on the worker that takes over an item from ${name}`, PATIENT, async t => {
    const world = await newWorld(t)
    const deliveries = []
    const gate = deferred()
    await serveKeys(world, deliveries, () => gate.promise, {concurrency: 1, lockDuration: 600_000})
    const sent = send(world)
    await until(() => deliveries.length === 1)
    await world.admin.del("bull:work:stalled-check", ...await world.admin.keys("*:lock"))
    await serveKeys(world, deliveries, undefined, {lockDuration: 500})
    await until(() => deliveries.length >= 2)
    await sent
    gate.resolve()
    assertRepeated(deliveries.slice(0, 2), 2)
  })
}

test("keys differ between two jobs of plain BullMQ that had the same id", PATIENT, async t => {
  const world = await newWorld(t)
  const deliveries = []
  await serveKeys(world, deliveries)
  for(const timestamp of [1, 2]) {
    await world.queue.add("item", {format: 1, context: 1}, {jobId: "order.17", timestamp})
    await idle(world)
  }
  assert.equal(new Set(deliveries.flat()).size, 4)
})
