import assert from "node:assert/strict"
import {test} from "node:test"
import {Queue} from "bullmq"
import {ActionBuilder, ActionRunner, Limiter, Piper, Sass, Tantrum} from "actioneer-wasm"
import {collect, deferred, failure, fulfilled, range, statuses} from "../package/support/helpers.js"
import {items, newRunner, squared} from "./support/pipeline.js"
import {PATIENT, newWorld, until} from "./support/world.js"

/** All of a failure that should survive the trip. A symbol in a path arrives as its description. */
function shapeOf(error) {
  if(!(error instanceof Error))
    return error
  const {name, message, code, trace, status} = error
  const path = error.path?.map(step => step.description ?? step)
  const kind = [Sass, Tantrum, Error].find(type => error instanceof type)
  return {kind, name, message, code, path, trace, status, hasCause: "cause" in error, cause: shapeOf(error.cause), errors: error.errors?.map(shapeOf)}
}

const comparable = results => results.map(result => "reason" in result ? {...result, reason: shapeOf(result.reason)} : result)

test("two workers give the results of a local pipe, in order, failures included", PATIENT, async t => {
  const world = await newWorld(t)
  const workers = await Promise.all([world.worker(), world.worker()])
  const kinds = ["none", "error", "none", "text", "nothing", "own", "returned", "twice", "timeout", "none"]
  const batch = items(100).map(item => ({...item, fail: kinds[item.id % kinds.length], hold: true}))

  const running = world.client().pipe(batch)
  await Promise.all(workers.map(worker => worker.saw("start")))
  workers.forEach(worker => worker.release())
  const results = await running

  assert.deepEqual(comparable(results), comparable(await newRunner().pipe(batch)))
  assert.equal(statuses(results).filter(status => status === "rejected").length, 70)
  const {message, code, path, cause} = results[1].reason
  assert.deepEqual({message, code, path}, {message: "item 1 is bad", code: "ACTIVITY_FAILED", path: ["nested", "check"]})
  assert.match(cause.stack, /pipeline\.js/)
  assert.equal(results[8].reason.code, "TIMEOUT")
  await until(() => workers.flatMap(worker => worker.ids("done")).length === 100)
  assert.deepEqual(workers.flatMap(worker => worker.ids("start")).sort((a, b) => a - b), range(100))
})

test("run gives the final context or rejects, and an array is one context", PATIENT, async t => {
  const world = await newWorld(t)
  await world.serve(new ActionRunner(new ActionBuilder().do("reverse", list => list.toReversed())))
  const client = world.client()
  assert.deepEqual(await client.run([1, 2, 3]), [3, 2, 1])
  await assert.rejects(client.run(7), {name: "Sass", code: "ACTIVITY_FAILED", path: ["reverse"]})
})

test("a plain Piper can be served, and pipe takes a lone item or none", PATIENT, async t => {
  const world = await newWorld(t)
  await world.serve(new Piper().addStep(number => number + 1))
  const client = world.client()
  assert.deepEqual(await client.pipe(1), [fulfilled(2)])
  assert.deepEqual(await client.pipe([]), [])
})

test("onProgress is called once for each item", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker({concurrency: 1})
  const seen = []
  await world.client().pipe([{id: 0}, {id: 1, fail: "error"}, {id: 2}], {onProgress: progress => seen.push(progress)})
  assert.deepEqual(seen, [[1, 0], [1, 1], [2, 1]].map(([fulfilled, rejected]) => ({total: 3, fulfilled, rejected})))
})

test("two clients that share a queue each get only their own results", PATIENT, async t => {
  const world = await newWorld(t)
  const batches = ["a", "b", "a again"].map(owner => items(100, {owner}))
  const [a, b] = [world.client(), world.client()]
  const running = Promise.all([a.pipe(batches[0]), b.pipe(batches[1]), a.pipe(batches[2])])
  await world.waiting(300)
  await Promise.all([world.worker(), world.worker()])
  assert.deepEqual(await running, batches.map(batch => batch.map(squared)))
})

test("a big batch goes in bounded chunks, 1,000 items at a time, and leaves nothing behind", PATIENT, async t => {
  const world = await newWorld(t)
  const addBulk = t.mock.method(Queue.prototype, "addBulk")
  const client = world.client()
  const running = client.pipe(range(2500))
  await world.waiting(1000)
  const sizes = () => addBulk.mock.calls.map(call => call.arguments[0].length)
  assert.equal(sizes().reduce((sum, size) => sum + size), 1000)

  await world.serve(new Piper().addStep(number => {
    if(number % 100 === 0)
      throw new Error("round")
  }))
  const results = await running
  assert.deepEqual(results.map(result => result.value ?? result.reason.message), range(2500).map(number => number % 100 ? number : "round"))
  assert.equal(Math.max(...sizes()), 250)
  assert.deepEqual(await world.jobKeys(), [])

  await client.close()
  assert.equal(await world.admin.xlen("bull:work:events"), 0)
})

test("a client that closes leaves the event log to one that is still open", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker()
  const [first, second] = [world.client(), world.client()]
  await Promise.all([first.run({id: 1}), second.run({id: 2})])
  await first.close()
  assert.notEqual(await world.admin.xlen("bull:work:events"), 0)
  await second.close()
  assert.equal(await world.admin.xlen("bull:work:events"), 0)
})

test("concurrency, or a limiter, bounds a batch's items in Redis", PATIENT, async t => {
  const world = await newWorld(t)
  let active = 0
  let peak = 0
  await world.serve(new Piper().addStep(async() => {
    peak = Math.max(peak, ++active)
    await until(() => peak >= 3)
    active--
  }))
  for(const options of [3, "3", {concurrency: 3}, {limiter: new Limiter({concurrency: 3})}]) {
    peak = 0
    assert.deepEqual(await world.client().pipe(range(12), options), range(12).map(fulfilled))
    assert.equal(peak, 3)
  }
})

test("stopOnError sends no more items", PATIENT, async t => {
  const world = await newWorld(t)
  await world.worker()
  const results = await world.client().pipe([{id: 0}, {id: 1, fail: "error"}, {id: 2}], {concurrency: 1, stopOnError: true})
  assert.deepEqual(results.map(result => result.reason?.code), [undefined, "ACTIVITY_FAILED", "ABORTED"])
})

test("attempts runs a failing item again, and reports its last error", PATIENT, async t => {
  const world = await newWorld(t)
  const tries = {flaky: 0, broken: 0}
  await world.serve(new Piper().addStep(name => {
    if(++tries[name] < 2 || name === "broken")
      throw new Error(`try ${tries[name]}`)
  }))
  const [flaky, broken] = await world.client({attempts: 3}).pipe(["flaky", "broken"])
  assert.deepEqual([flaky.value, broken.reason.message, tries], ["flaky", "try 3", {flaky: 2, broken: 3}])
  assert.deepEqual(await world.jobKeys(), [])
})

test("stream gives indexed results in input order, from an async source", PATIENT, async t => {
  const world = await newWorld(t)
  await Promise.all([world.worker(), world.worker()])
  async function* source() {
    yield* items(50)
  }
  assert.deepEqual(await collect(world.client().stream(source(), 8)), items(50).map(item => ({index: item.id, ...squared(item)})))
})

test("an unordered stream does not wait for a slow item", PATIENT, async t => {
  const world = await newWorld(t)
  const slow = deferred()
  await world.serve(new Piper().addStep(name => name === "slow" ? slow.promise : name))
  const indices = []
  for await(const {index} of world.client().stream(["slow", "quick"], {ordered: false})) {
    indices.push(index)
    slow.resolve()
  }
  assert.deepEqual(indices, [1, 0])
})

test("a stream reads no further than twice its concurrency ahead, and passes on its source's error", PATIENT, async t => {
  const world = await newWorld(t)
  await world.serve(new Piper())
  let pulled = 0
  let taken = 0
  function* source() {
    while(pulled < 40)
      yield pulled++
    throw new Error("dry")
  }
  const error = await failure((async() => {
    for await(const {value} of world.client().stream(source(), 2)) {
      assert.equal(value, taken++)
      await world.admin.ping()
      assert.ok(pulled - taken <= 4, `${pulled} pulled for ${taken} taken`)
    }
  })())
  assert.deepEqual([error.message, taken], ["dry", 40])
})

test("a Redis client can be the connection, and stays open", PATIENT, async t => {
  const world = await newWorld(t)
  const worker = await world.serve(new Piper().addStep(number => -number), {connection: world.admin})
  const client = world.client({connection: world.admin})
  assert.equal(await client.run(1), -1)
  await Promise.all([client.close(), worker.close()])
  assert.equal(await world.admin.ping(), "PONG")
})
