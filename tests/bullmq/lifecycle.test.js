import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, ActionRunner, Piper, Tantrum} from "actioneer-wasm"
import {remote, serve} from "actioneer-wasm/bullmq"
import {collect, failure, fulfilled, inChild, logging, range} from "../package/support/helpers.js"
import {items, squared} from "./support/pipeline.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

const connectionCount = async world => (await world.admin.client("LIST")).trim().split("\n").length

test("close lets a worker's running items finish, takes no more, cleans up, and the process exits", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.worker({concurrency: 2})
  const batch = items(5, {hold: true})
  const running = world.client().pipe(batch)
  await worker.saw("start", 2)

  const exited = worker.close()
  await worker.saw("closing")
  worker.release()
  assert.equal(await exited, 0)
  assert.deepEqual(worker.events, ["setup", "ready", "start", "start", "closing", "done", "done", "cleanup", "closed"])
  assert.equal(worker.stderr, "")
  assert.equal(await world.queue.getWaitingCount(), 3)

  const next = await world.worker()
  next.release()
  assert.deepEqual(await running, batch.map(squared))
})

test("setup and cleanup run once for a worker: not for each item, nor for a SPLIT", PATIENT, async t => {
  const world = await newWorld(t)
  const log = []
  const builder = new ActionBuilder()
    .withHooks({setup: logging(log, "setup"), cleanup: logging(log, "cleanup"), before$part: logging(log, "part")})
    .do("split", ACTIVITY.SPLIT, number => [number], () => {}, new ActionBuilder().do("part", () => {}))
  const runner = new ActionRunner(builder).addSetup(logging(log, "added setup")).addCleanup(logging(log, "added cleanup"))
  const worker = await world.serve(runner)
  assert.deepEqual(log, ["setup", "added setup"])
  await world.client().pipe([1, 2])
  await Promise.all([worker.close(), worker.close()])
  assert.deepEqual(log.splice(0), ["setup", "added setup", "part", "part", "cleanup", "added cleanup"])

  assert.deepEqual(await runner.pipe([1]), [fulfilled(1)])
  assert.deepEqual(log, ["setup", "added setup", "part", "cleanup", "added cleanup"])
})

test("a graceful stop on the runner neither ends the worker nor cleans up early", PATIENT, async t => {
  const world = await newWorld(t)
  const log = []
  const runner = new Piper().addStep(() => runner.emit("abort", "stop")).addCleanup(logging(log, "cleanup"))
  const worker = await world.serve(runner)
  assert.deepEqual(await world.client().pipe([1, 2], 1), [fulfilled(1), fulfilled(2)])
  assert.deepEqual(log, [])
  await worker.close()
  assert.deepEqual(log, ["cleanup"])
})

test("a failing setup rejects serve, which takes no item and leaves no connection", PATIENT, async t => {
  const world = await newWorld(t)
  await world.queue.add("item", {format: 1, context: 1})
  const runner = new Piper().addSetup(() => Promise.reject(new Error("no database")))
  const error = await failure(serve(runner, QUEUE, {connection: world.connection}))
  assert.ok(error instanceof Tantrum)
  assert.match(error.message, /no database/)
  await until(async() => await connectionCount(world) === 1)
  assert.equal(await world.queue.getWaitingCount(), 1)
})

test("a failing cleanup rejects close, after disconnecting", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.serve(new Piper().addCleanup(() => Promise.reject(new Error("stuck"))))
  await assert.rejects(worker.close(), {name: "Tantrum", message: /stuck/})
  await until(async() => await connectionCount(world) === 1)
})

test("a client's close waits for its batches, and then it refuses more", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker()
  const client = world.client()
  const order = []
  const running = client.pipe(items(30), 4).finally(() => order.push("batch"))
  await client.close().then(() => order.push("closed"))
  assert.deepEqual(await running, items(30).map(squared))
  assert.deepEqual(order, ["batch", "closed"])

  const closed = {code: "INVALID_ARGUMENT", message: "The client of the queue 'work' is closed."}
  await assert.rejects(client.run({id: 0}), closed)
  await assert.rejects(client.pipe([]), closed)
  await assert.rejects(collect(client.stream([])), closed)
})

test("a client's close ends an endless stream after the items it has sent, even from inside the loop", PATIENT, async t => {
  const world = await newWorld(t)
  const ran = []
  await world.serve(new Piper().addStep(number => void ran.push(number)))
  const client = world.client()
  function* endless() {
    for(let number = 0; ; number++)
      yield number
  }
  client.stream(endless())
  const taken = []
  for await(const {status, value} of client.stream(endless(), 4)) {
    if(status === "fulfilled")
      taken.push(value)
    await client.close()
  }
  assert.ok(taken.length >= 4)
  assert.deepEqual(taken, range(ran.length))
})

test("a client's process exits after close, and needs no close if it never sent anything", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker()
  const square = await inChild(async connection => {
    const {remote} = await import("actioneer-wasm/bullmq")
    remote("unused", {connection})
    const client = remote("work", {connection})
    const result = await client.run({id: 4})
    await client.close()
    return result.square
  }, {args: [world.connection]})
  assert.equal(square, 16)
})

test("bad arguments are refused by name, before anything connects", PATIENT, async t => {
  const world = await newWorld(t)
  const {connection} = world
  const refusal = message => ({code: "INVALID_ARGUMENT", message})
  const runner = new Piper()
  await assert.rejects(serve(new ActionBuilder(), QUEUE, {connection}), refusal(/^Invalid type for the runner/))
  await assert.rejects(serve(runner, 7, {connection}), refusal(/^Invalid type for the queue's name/))
  await assert.rejects(serve(runner, QUEUE, {connection, concurrency: 0}), refusal(/'concurrency'/))
  await assert.rejects(serve(runner, QUEUE, {connection, concurrency: Infinity}), refusal(/'concurrency'/))
  await assert.rejects(serve(runner, QUEUE, {connection, lockDuration: 0.5}), refusal(/'lockDuration'/))
  await assert.rejects(serve(runner, QUEUE, {connection, attempts: 2}), refusal(/^Unknown option 'attempts'/))
  await assert.rejects(serve(runner, QUEUE), refusal(/'connection'/))
  assert.throws(() => remote(QUEUE), refusal(/'connection'/))
  assert.throws(() => remote("a:b", {connection}), refusal(/^Invalid queue name "a:b"/))
  assert.throws(() => remote(QUEUE, {connection: `redis://127.0.0.1:${connection.port}`}), refusal(/'connection'.*\{url\}/))
  assert.throws(() => remote(QUEUE, {connection, attempts: 0}), refusal(/'attempts'/))
  const client = world.client()
  await assert.rejects(client.run(1, {concurrency: 1}), refusal(/^Unknown option 'concurrency'/))
  await assert.rejects(client.pipe([1], 0), refusal(/'concurrency'/))
  await assert.rejects(client.pipe([1], {ordered: false}), refusal(/^Unknown option 'ordered'/))
  await assert.rejects(collect(client.stream(7)), refusal(/^Invalid type for the source/))
  assert.equal(await connectionCount(world), 1)
})
