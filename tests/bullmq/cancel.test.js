import assert from "node:assert/strict"
import {getEventListeners} from "node:events"
import {test} from "node:test"
import {failure, rejected} from "../package/support/helpers.js"
import {items, squared} from "./support/pipeline.js"
import {PATIENT, newWorld, until} from "./support/world.js"

const reason = new Error("enough")
const emptied = world => until(async() => (await world.jobKeys()).length === 0)

test("a cancel removes the items still waiting, and only its own", PATIENT, async t => {
  const world = await newWorld(t)
  const client = world.client()
  const controller = new AbortController()
  const cancelled = client.pipe(items(600), {signal: controller.signal})
  const kept = client.pipe(items(5, {kept: true}))
  await world.waiting(605)

  controller.abort(reason)
  assert.deepEqual(await cancelled, items(600).map(() => rejected(reason)))
  assert.equal(await world.queue.getWaitingCount(), 5)
  assert.equal(getEventListeners(controller.signal, "abort").length, 0)

  const worker = await world.worker()
  assert.deepEqual(await kept, items(5, {kept: true}).map(squared))
  await worker.close()
  assert.equal(worker.ids("start").length, 5)
  assert.deepEqual(await world.jobKeys(), [])
})

test("a cancel keeps finished results, aborts running items on the worker, and starts or retries none", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.worker({concurrency: 2})
  const controller = new AbortController()
  const batch = items(50).map(item => ({...item, hold: item.id >= 3}))
  let settled = 0
  const running = world.client({attempts: 3}).pipe(batch, {signal: controller.signal, onProgress: () => settled++})
  await worker.saw("start", 5)
  await until(() => settled === 3)

  controller.abort(reason)
  assert.deepEqual(await running, batch.map(item => item.hold ? rejected(reason) : squared(item)))
  await emptied(world)
  await worker.close()
  assert.deepEqual(worker.ids("abort").sort(), [3, 4])
  assert.deepEqual(worker.ids("start").sort(), [0, 1, 2, 3, 4])
  assert.deepEqual(worker.ids("done").sort(), [0, 1, 2, 3, 4])
})

test("a cancel in the middle of sending leaves no job", PATIENT, async t => {
  const world = await newWorld(t)
  const controller = new AbortController()
  const running = world.client().pipe(items(3000), {signal: controller.signal, concurrency: Infinity})
  await until(() => world.queue.getWaitingCount())
  controller.abort(reason)
  await running
  assert.deepEqual(await world.jobKeys(), [])
})

test("run rejects with the signal's reason, and sends nothing if it has aborted already", PATIENT, async t => {
  const world = await newWorld(t)
  const client = world.client()
  assert.equal(await failure(client.run({id: 0}, {signal: AbortSignal.abort(reason)})), reason)
  assert.deepEqual(await world.admin.keys("*"), [])

  const controller = new AbortController()
  const running = failure(client.run({id: 0}, {signal: controller.signal}))
  await world.waiting(1)
  controller.abort(reason)
  assert.equal(await running, reason)
  assert.deepEqual(await world.jobKeys(), [])
})

test("leaving a stream closes its source and withdraws its items", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.worker({concurrency: 1})
  let closes = 0
  function* endless() {
    try {
      for(let id = 0; ; id++)
        yield {id, hold: id > 0}
    } finally {
      closes++
    }
  }
  for await(const {index} of world.client().stream(endless(), 20)) {
    assert.equal(index, 0)
    await worker.saw("start", 2)
    break
  }
  assert.equal(closes, 1)
  await emptied(world)
  await worker.close()
  assert.deepEqual([worker.ids("start"), worker.ids("abort")], [[0, 1], [1]])
})

test("a cancelled item that was with a dead worker is not run again", PATIENT, async t => {
  const world = await newWorld(t)
  const doomed = await world.worker({lockDuration: 2000})
  const controller = new AbortController()
  const running = failure(world.client().run({id: 0, hold: true}, {signal: controller.signal}))
  await doomed.saw("start")
  await doomed.kill()
  controller.abort(reason)
  await running

  const heir = await world.worker({lockDuration: 2000})
  await emptied(world)
  await heir.close()
  assert.deepEqual(heir.ids("start"), [])
})
