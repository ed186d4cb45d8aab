// Random pipelines that crash at random moments. ACTIONEER_SEEDS sets how many each property is tried on.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {pipeline, range, turn} from "../package/support/helpers.js"
import {build, freshContext, generator, outcome, predict, randomPlan} from "../package/support/random-pipeline.js"
import {scene} from "./support/scene.js"

const SEEDS = Number(process.env.ACTIONEER_SEEDS ?? 80)
const ITEMS = 4
const MOST_CRASHES = 12

/** A resumed execution counts its attempts from 1, so retrying a nested builder is not repeatable. */
function withoutNestedRetries(plan) {
  return {...plan, nodes: plan.nodes.map(node => node.body ? {...node, retries: 0, body: withoutNestedRetries(node.body)} : node)}
}

/** `check` gets `fuse`, to call in each callback, and `run`, which runs a batch until it does not crash. */
function property(name, check) {
  test(name, async t => {
    const s = await scene(t)
    let allCrashes = 0
    for(const seed of range(SEEDS)) {
      const random = generator(seed)
      let callsLeft = Infinity
      const fuse = () => callsLeft-- === 0 && s.crash()
      async function run(builder, items, mostCrashes = MOST_CRASHES) {
        await s.journal().clear()
        for(let crashes = 0; ; crashes++, allCrashes++) {
          callsLeft = crashes < mostCrashes ? random(40) : Infinity
          const results = await s.pipe(builder, items(), {concurrency: 1 + random(ITEMS)})
          if(!s.hasCrashed)
            return results
        }
      }
      await check({plan: withoutNestedRetries(randomPlan(random)), random, fuse, run, s}).catch(cause => {
        throw new Error(`failed for seed ${seed}`, {cause})
      })
    }
    assert.ok(allCrashes > SEEDS, `only ${allCrashes} crashes`)
  })
}

property("any number of crashes gives the results of a run with none", async({plan, random, fuse, run}) => {
  const items = () => range(ITEMS).map(freshContext)
  const results = await run(build(plan, limit => (fuse(), random(limit))), items)
  assert.deepEqual(results.map(outcome), items().map(context => outcome(predict(plan, context))))
})

/** A builder of the shape of `plan`, whose operations each book something, and can all be undone. */
function bookings(plan, {random, fuse, s}, ledger) {
  const roll = (context, node) => [...context.story].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0) | 0, node.id) >>> 3
  const live = callback => async(context, ...rest) => {
    for(let waits = random(3); waits > 0; waits--)
      await (random(8) ? undefined : turn())
    fuse()
    if(s.hasCrashed)
      throw new Error("This process is dead.")
    return callback(context, ...rest)
  }
  // Whatever starts on a context shows that the operation which left it was saved.
  const following = callback => live((context, ...rest) => (ledger.saved.add(context.key), callback(context, ...rest)))

  const builder = pipeline()
  for(const node of plan.nodes) {
    const test = following(context => node.kind === "UNTIL" ? context.fuel-- <= 0 : context.fuel-- > 0 && roll(context, node) % 3 > 0)
    const book = following((context, {key}) => {
      assert.ok(!ledger.saved.has(key) && !ledger.undone.has(key), "an operation that was not in flight ran again")
      if(node.failsOneIn && roll(context, node) % (node.failsOneIn * 2) === 0)
        throw new Error("declined")
      const story = `${context.story} ${node.id}`
      assert.equal(ledger.booked.get(key) ?? story, story, "two executions had one key")
      ledger.booked.set(key, story)
      return {...context, story, key}
    })
    const undo = live(({story}, {key}) => {
      assert.equal(ledger.booked.get(key), story)
      ledger.undone.add(key)
    })
    const split = following(context => range(roll(context, node) % 4).map(index => ({story: `${context.story} ${node.id}/${index}`, fuel: 2})))
    const rejoin = live((context, settled) => {
      settled.forEach(({value}) => ledger.saved.add(value?.key))
      if(node.id % 3 === 0 && settled.some(({reason}) => reason))
        throw new Error("a branch failed")
      return {...context, story: `${context.story} ${node.id}(${settled.map(({status}) => status[0])})`}
    })
    const lead = node.kind === "ONCE" ? [] : node.kind === "SPLIT" ? [ACTIVITY.SPLIT, split, rejoin] : [ACTIVITY[node.kind], test]
    const isJump = node.kind === "BREAK" || node.kind === "CONTINUE"
    builder.do(node.name, ...lead, ...isJump ? [] : node.body ? [bookings(node.body, {random, fuse, s}, ledger)] : [book, {undo}])
  }
  return builder
}

property("only operations in flight run again, and the work that stands is that of a run with no crash", async({plan, run, ...world}) => {
  async function standing(mostCrashes) {
    const ledger = {booked: new Map(), saved: new Set(), undone: new Set()}
    const results = await run(bookings(plan, world, ledger), () => range(ITEMS).map(id => ({story: `item ${id}`, fuel: 6})), mostCrashes)
    const stories = [...ledger.booked].filter(([key]) => !ledger.undone.has(key)).map(([, story]) => story)
    return {results: results.map(({value, reason}) => value?.story ?? reason.message), stories: stories.sort()}
  }
  const unbroken = await standing(0)
  for(const [id, result] of unbroken.results.entries())
    assert.ok(result.startsWith("item") || !unbroken.stories.some(story => story.startsWith(`item ${id}`)), "a failed item's work stands")
  assert.deepEqual(await standing(MOST_CRASHES), unbroken)
})
