import assert from "node:assert/strict"
import {test} from "node:test"
import {runInNewContext} from "node:vm"
import {Worker} from "bullmq"
import {Piper, Sass} from "actioneer-wasm"
import {failure, fulfilled, values} from "../package/support/helpers.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

/** Adds a job whose data is exactly `json`, and gives its stored fields once it has finished. */
async function runStored(world, json) {
  const job = await world.queue.add("actioneer", JSON.parse(json), {attempts: 3, removeOnComplete: false, removeOnFail: false})
  await until(() => world.admin.hexists(`bull:work:${job.id}`, "finishedOn"))
  return world.admin.hgetall(`bull:work:${job.id}`)
}

/** Stands for a worker of another release: it answers each job with what its context says. */
async function withPuppet(world, use) {
  const puppet = new Worker(QUEUE, async({data: {context}}) => {
    if(context.failedReason)
      throw new Error(context.failedReason)
    return JSON.parse(context.returnvalue)
  }, {connection: world.connection})
  try {
    await use(world.client())
  } finally {
    await puppet.close()
  }
}

test("a context that JSON would change is refused, naming the place, and the other items run", PATIENT, async t => {
  const world = await newWorld(t)
  const received = []
  await world.serve(new Piper().addStep(item => void received.push(item)))
  const cycle = {inner: {}}
  cycle.inner.back = cycle
  const cases = [
    [{run() {}}, "context.run is a function"],
    [cycle, "context.inner.back is a cycle"],
    [{sizes: [1, 2n]}, "context.sizes[1] is a BigInt"],
    [{"by name": new Map()}, 'context["by name"] is an instance of Map'],
    [[{at: new Date()}], "context[0].at is an instance of Date"],
    [new (class Order {})(), "context is an instance of Order"],
    [{list: new (class List extends Array {})()}, "context.list is an instance of List"],
    [{bytes: Buffer.from("a")}, "context.bytes is an instance of Buffer"],
    [{toJSON: () => 1}, "context.toJSON is a function"],
    [{gone: undefined}, "context.gone is undefined"],
    [[undefined], "context[0] is undefined"],
    [{list: Array(1)}, "context.list[0] is a hole in an array"],
    [Object.assign([1], {extra: 2}), "context.extra is a property that JSON leaves out"],
    [{[Symbol("key")]: 1}, "context[Symbol(key)] is a property that JSON leaves out"],
    [Object.defineProperty({}, "hidden", {value: 1}), "context.hidden is a property that JSON leaves out"],
    [Object.create(null), "context is an object with no prototype"],
    [Object.create({inherited: 1}), "context is an object with a prototype of its own"],
    [{kind: Symbol("kind")}, "context.kind is a symbol"],
    [NaN, "context is NaN"],
    [{limit: -Infinity}, "context.limit is -Infinity"],
    [{zero: -0}, "context.zero is -0"],
    [JSON.parse("[".repeat(501) + "]".repeat(501)), `context${"[0]".repeat(500)} is nested more than 500 deep`]
  ]
  const results = await world.client().pipe([...cases.map(([context]) => context), "fine"])
  assert.deepEqual(results.pop(), fulfilled("fine"))
  assert.deepEqual(
    results.map(({reason}) => [reason.code, reason.message]),
    cases.map(([, flaw]) => ["INVALID_ARGUMENT", `The context cannot be sent as JSON: ${flaw}.`])
  )
  assert.deepEqual(received, ["fine"])
})

test("what JSON keeps comes back as it went", PATIENT, async t => {
  const world = await newWorld(t)
  await world.serve(new Piper())
  const client = world.client()
  const twice = {same: true}
  const contexts = [
    undefined, null, 0, "", false, [], {}, 1e308, 0.1 + 0.2, "é😀\0\ud800", {format: 9, constructor: "x"}, [twice, twice],
    JSON.parse('{"__proto__": {"own": true}}')
  ]
  assert.deepEqual(values(await client.pipe(contexts)), contexts)
  assert.deepEqual(await client.run(runInNewContext("({realm: ['other']})")), {realm: ["other"]})
})

test("a result that JSON would change fails its item, with no further attempt", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.worker()
  await assert.rejects(world.client({attempts: 3}).run({id: 0, stamp: true}), {
    code: "INVALID_ARGUMENT", message: "The result cannot be sent as JSON: result.at[0] is an instance of Date."
  })
  await worker.close()
  assert.deepEqual(worker.ids("start"), [0])
})

test("an error that JSON cannot hold still arrives", PATIENT, async t => {
  const world = await newWorld(t)
  await world.serve(new Piper().addStep(() => {
    const error = Object.assign(new Error("tangled"), {size: 1n, status: 500})
    throw Object.assign(error, {cause: error, self: error})
  }))
  const {message, cause} = await failure(world.client().run(1))
  assert.deepEqual([message, {...cause}, cause.cause.message], ["tangled", {status: 500}, "tangled"])
})

// The texts in these three tests are stored data. Later releases add tests; they do not edit these.
test("a worker opens a job of format 1", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker()
  const {returnvalue} = await runStored(world, '{"format":1,"context":{"id":7}}')
  assert.equal(returnvalue, '{"format":1,"value":{"id":7,"square":49}}')
})

test("a client writes a job of format 1", PATIENT, async t => {
  const world = await newWorld(t)
  const running = world.client().run({id: 7})
  await world.waiting(1)
  const [{id}] = await world.queue.getWaiting()
  const data = await world.admin.hget(`bull:work:${id}`, "data")
  await world.worker()
  await running
  assert.equal(data, '{"format":1,"context":{"id":7}}')
})

test("a client opens a result and a failure of format 1", PATIENT, async t => {
  await withPuppet(await newWorld(t), async client => {
    assert.deepEqual(await client.run({returnvalue: '{"format":1,"value":[1]}'}), [1])
    const error = await failure(client.run({
      failedReason: '{"format":1,"reason":{"error":{"name":"Sass","message":"late","stack":"Sass: late",' +
        '"fields":{"code":"TIMEOUT","path":["a","b"],"trace":["in a"]},"cause":{"value":"slow"}}}}'
    }))
    assert.ok(error instanceof Sass)
    assert.deepEqual([error.message, error.cause, {...error}], ["late", "slow", {code: "TIMEOUT", path: ["a", "b"], trace: ["in a"]}])
  })
})

test("a worker refuses a newer format, or none, at the first attempt and without running it", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.worker()
  const newer = await runStored(world, '{"format":2,"context":{"id":7}}')
  assert.equal(newer.failedReason, "The job has format version 2, and this worker reads up to 1. Upgrade actioneer-wasm on the worker.")
  assert.equal(newer.atm, "1")
  assert.match((await runStored(world, '{"id":7}')).failedReason, /^The job has no format version/)
  await worker.close()
  assert.deepEqual(worker.ids("start"), [])
})

test("a client refuses a newer result, and passes on a worker's refusal", PATIENT, async t => {
  await withPuppet(await newWorld(t), async client => {
    const newer = {code: "ENGINE", message: "The result has format version 2, and this client reads up to 1. Upgrade actioneer-wasm on the client."}
    await assert.rejects(client.run({returnvalue: '{"format":2}'}), newer)
    await assert.rejects(client.run({failedReason: '{"format":2}'}), newer)
    await assert.rejects(client.run({failedReason: "Upgrade the worker."}), {code: "ENGINE", message: "Upgrade the worker."})
  })
})
