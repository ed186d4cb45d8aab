// The keys of a loop inside a builder that is retried.

import assert from "node:assert/strict"
import {join} from "node:path"
import {describe, test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"
import {noop, pipe, pipeline, range, statuses, tempDir} from "../package/support/helpers.js"

const {BREAK, SPLIT, UNTIL, WHILE} = ACTIVITY
const PAGES = 6
const RETRY = {retry: {retries: 2, delay: 0}}
const hasMore = ({page}) => page < PAGES
const retried = builder => pipeline().do("retried", builder, RETRY)
const loop = charge => pipeline().do("before", noop).do("pages", WHILE, hasMore, charge)
const fan = (branch, options) => pipeline().do("fan", SPLIT, context => [context], (_, [{reason}]) => reason && Promise.reject(reason), branch, options)

const SHAPES = {
  "a nested builder": charge => retried(loop(charge)),
  "an UNTIL": charge => retried(pipeline().do("pages", UNTIL, context => !hasMore(context), charge)),
  "a builder further in": charge => retried(pipeline().do("between", loop(charge))),
  "two retried builders": charge => retried(retried(loop(charge))),
  "a returned builder": charge => retried(() => loop(charge)),
  "a retried branch": charge => fan(loop(charge), RETRY),
  "a branch in a retried builder": charge => retried(fan(loop(charge))),
  "the second of two loops": charge => retried(pipeline().do("first", WHILE, ({page}) => page < 1, charge).do("second", loop(charge))),
  "a loop left by BREAK": charge => retried(pipeline()
    .do("first", WHILE, hasMore, pipeline().do("charge", charge).do("stop", BREAK, () => true))
    .do("second", loop(charge))),
  "a loop in a loop": charge => retried(pipeline()
    .do("pairs", WHILE, hasMore, pipeline().do("pair", UNTIL, ({page}) => page % 2 === 0, charge)))
}
/** In these, another iteration ends, or an outer one starts again, before the failed one is tried again. */
const RENUMBERED = new Set(["a loop left by BREAK", "a loop in a loop"])

/** A service that fails for page 3 so many times, and drops a request whose key it has taken before. */
function service(failures) {
  const taken = new Map()
  const keysOfFailing = new Set()
  function charge(context, {key}) {
    if(context.page === 3) {
      keysOfFailing.add(key)
      if(failures-- > 0)
        throw new Error("down")
    }
    if(!taken.has(key))
      taken.set(key, context.page)
    context.page++
  }
  return {charge, keysOfFailing, pages: () => [...taken.values()]}
}

for(const [name, shape] of Object.entries(SHAPES)) {
  describe(name, () => {
    test("gives no iteration the key of another", async() => {
      const {charge, keysOfFailing, pages} = service(2)
      assert.deepEqual(statuses(await pipe(shape(charge), [{page: 0}])), ["fulfilled"])
      assert.deepEqual(pages(), range(PAGES))
      assert.equal(keysOfFailing.size === 1, !RENUMBERED.has(name))
    })

    test("nor when the retries run out, and a journal resumes it", async t => {
      const {charge, keysOfFailing, pages} = service(10)
      const options = {journal: journal(join(await tempDir(t), "run.jsonl"))}
      const seen = []
      while(seen.length < 9 && seen.at(-1) !== "fulfilled")
        seen.push(...statuses(await pipe(shape(charge), [{page: 0}], options)))
      assert.deepEqual([seen[0], seen.at(-1)], ["rejected", "fulfilled"])
      assert.deepEqual(pages(), range(PAGES))
      assert.equal(keysOfFailing.size === 1, !RENUMBERED.has(name))
    })
  })
}

test("a step between loops keeps its key through attempts and a resume, as does a branch that is saved", async t => {
  const keys = {step: new Set(), branch: new Set()}
  const builder = retried(pipeline()
    .do("pages", WHILE, hasMore, context => { context.page++ })
    .do("step", (_, {key}) => { keys.step.add(key) })
    .do("fan", SPLIT, () => [0], (_, [{reason}]) => Promise.reject(reason), pipeline().do("loop", UNTIL, () => true, (_, {key}) => {
      keys.branch.add(key)
      throw new Error("down")
    })))
  const options = {journal: journal(join(await tempDir(t), "run.jsonl"))}
  await pipe(builder, [{page: 0}], options)
  await pipe(builder, [{page: 0}], options)
  assert.deepEqual([keys.step.size, keys.branch.size], [1, 1])
})
