// A job that is not where its client left it: lost, removed, evicted or expired.

import assert from "node:assert/strict"
import {describe, mock, test} from "node:test"
import {deferred, fulfilled, range} from "../package/support/helpers.js"
import {pipeNumbers, startClient} from "./support/client-process.js"
import {counting, emptied, idle, info, messages, sorted} from "./support/probes.js"
import {PATIENT, newWorld, until} from "./support/world.js"

mock.method(console, "warn", () => {})
mock.method(console, "error", () => {})

const REMOVED = "The item's job was removed from the queue, or its result expired unread."
const EVICTED = "The item's job is gone, and Redis has been evicting keys. Set its maxmemory-policy to noeviction."

/** Waits until Redis has `count` jobs and their receipts, and gives the jobs' keys, oldest first. */
async function arrived(world, count) {
  await world.waiting(count)
  await until(async() => {
    const [receipts] = await world.admin.keys("*:receipts:*")
    return receipts && await world.admin.scard(receipts) === count
  })
  return (await world.admin.lrange("bull:work:wait", 0, -1)).reverse().map(id => `bull:work:${id}`)
}

/** Has Redis itself evict `keys`, along with whatever else has a time to live. */
async function evict({admin}, keys) {
  await Promise.all(keys.map(key => admin.expire(key, 1000)))
  await admin.config("SET", "maxmemory-policy", "volatile-ttl", "maxmemory", "1")
  await until(async() => await admin.exists(keys) === 0)
  await admin.config("SET", "maxmemory", "0")
  assert.ok(await info(admin, "evicted_keys") >= keys.length)
}

describe("a missing job", {concurrency: 4}, () => {
  test("is sent again if Redis lost it, even behind one that never ends, and no other is", PATIENT, async t => {
    const world = await newWorld(t)
    const gate = deferred()
    const running = world.client().pipe(range(6), {onProgress: ({fulfilled}) => fulfilled === 5 && gate.resolve()})
    const ids = (await arrived(world, 6)).slice(3).map(key => key.split(":")[2])
    // As a replica that lacks the last writes would have it.
    const [receipts] = await world.admin.keys("*:receipts:*")
    await world.admin.multi().del(ids.map(id => `bull:work:${id}`)).ltrim("bull:work:wait", 3, -1).srem(receipts, ids).exec()
    const runner = counting(number => number === 0 ? gate.promise : number)
    await world.serve(runner)
    assert.deepEqual(await running, range(6).map(fulfilled))
    assert.deepEqual(sorted(runner.ran), range(6))
  })

  const removals = {
    "job.remove()": async({queue}) => Promise.all((await queue.getWaiting()).map(job => job.remove())),
    "queue.drain()": ({queue}) => queue.drain(),
    "queue.clean()": ({queue}) => queue.clean(-1000, 0, "wait"),
    "queue.obliterate()": ({queue}) => queue.obliterate(),
    "the deletion of its list": ({admin}) => admin.del("bull:work:wait")
  }
  for(const [name, remove] of Object.entries(removals)) {
    test(`stays removed after ${name}, and its item is rejected`, PATIENT, async t => {
      const world = await newWorld(t)
      const client = world.client()
      const running = client.pipe(range(5))
      await arrived(world, 5)
      await remove(world)
      const runner = counting()
      await world.serve(runner)
      const results = await running
      assert.deepEqual([messages(results), results[0].reason.code], [Array(5).fill(REMOVED), "ENGINE"])
      assert.equal(await client.run(9), 9)
      assert.deepEqual(runner.ran, [9])
      await emptied(world)
    })
  }

  test("fails its item if Redis evicted it, and the others run", PATIENT, async t => {
    const world = await newWorld(t)
    const running = world.client().pipe(range(4))
    await evict(world, (await arrived(world, 4)).slice(1, 3))
    await world.serve(counting())
    assert.deepEqual(messages(await running), [undefined, EVICTED, EVICTED, undefined])
    await emptied(world)
  })

  test("fails its item if Redis evicted the list that it waited in", PATIENT, async t => {
    const world = await newWorld(t)
    const running = world.client().pipe(range(4))
    await arrived(world, 4)
    await evict(world, ["bull:work:wait"])
    assert.deepEqual(messages(await running), Array(4).fill(EVICTED))
    await emptied(world)
  })

  test("fails its item, and does not run again, if its result expired unread", PATIENT, async t => {
    const world = await newWorld(t)
    const client = startClient(t, pipeNumbers, world.connection, 2)
    const [first] = await arrived(world, 2)
    client.signal("SIGSTOP")
    const runner = counting()
    await world.serve(runner)
    await until(async() => await world.admin.pttl(first) > 0)
    await world.admin.pexpire(first, 0)
    client.signal("SIGCONT")
    assert.deepEqual(await client.output(), [REMOVED, 1])
    await idle(world)
    assert.deepEqual(runner.ran, [0, 1])
  })
})

test("a client that loses the right to run scripts rejects its items, saying so", PATIENT, async t => {
  const world = await newWorld(t)
  await world.admin.acl("SETUSER", "app", "on", ">secret", "~*", "+@all")
  const running = world.client({connection: {...world.connection, username: "app", password: "secret"}}).pipe([1])
  await arrived(world, 1)
  await world.admin.acl("SETUSER", "app", "-@scripting")
  assert.match(messages(await running)[0], /^Redis refused the item: NOPERM/)
})

test("a client whose password is revoked rejects its items, saying so", PATIENT, async t => {
  const world = await newWorld(t)
  await world.admin.acl("SETUSER", "app", "on", ">secret", "~*", "+@all")
  const running = world.client({connection: {...world.connection, username: "app", password: "secret"}}).pipe([1])
  await arrived(world, 1)
  await world.admin.acl("DELUSER", "app")
  assert.match(messages(await running)[0], /^Redis refused the item: WRONGPASS/)
})
