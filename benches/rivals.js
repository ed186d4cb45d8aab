// The same work by hand, and with each peer as its docs advise. All give settled results in order.

import mapLimit from "async/mapLimit.js"
import * as Effect from "effect/Effect"
import pMap from "p-map"
import pRetry from "p-retry"
import pTimeout from "p-timeout"
import {hooks, names} from "./steps.js"

const fulfilled = value => ({status: "fulfilled", value})
const rejected = reason => ({status: "rejected", reason})

export async function chain(steps, context) {
  for(const step of steps)
    context = await step(context)
  return context
}

export async function pool(steps, items, concurrency) {
  const results = Array.from(items)
  let next = 0
  async function work() {
    while(next < items.length) {
      const index = next++
      try {
        let context = items[index]
        for(const step of steps)
          context = await step(context)
        results[index] = fulfilled(context)
      } catch(reason) {
        results[index] = rejected(reason)
      }
    }
  }
  await Promise.all(Array.from({length: concurrency}, work))
  return results
}

export async function hookedPool(steps, items, concurrency) {
  const hooked = steps.map((step, index) => ({step, before: hooks[`before$${names[index]}`], after: hooks[`after$${names[index]}`]}))
  const results = Array.from(items)
  let next = 0
  async function work() {
    while(next < items.length) {
      const index = next++
      try {
        let context = items[index]
        for(const {before, step, after} of hooked) {
          await before.call(hooks, context)
          const result = await step(context)
          await after.call(hooks, context, result)
          context = result
        }
        results[index] = fulfilled(context)
      } catch(reason) {
        results[index] = rejected(reason)
      }
    }
  }
  await Promise.all(Array.from({length: concurrency}, work))
  return results
}

const settling = steps => async context => {
  try {
    for(const step of steps)
      context = await step(context)
    return fulfilled(context)
  } catch(reason) {
    return rejected(reason)
  }
}

export const withPMap = (steps, items, concurrency) => pMap(items, settling(steps), {concurrency})

export const withAsync = (steps, items, concurrency) => mapLimit(items, concurrency, settling(steps))

export function withPRetry(steps, items, concurrency, {retry, timeout}) {
  const guarded = steps.map(step => context => pRetry(() => pTimeout(step(context), {milliseconds: timeout}), {retries: retry}))
  return withPMap(guarded, items, concurrency)
}

export function withEffect(steps, items, concurrency, areAsync) {
  const lift = areAsync ? Effect.tryPromise : Effect.try
  const stages = steps.map(step => Effect.flatMap(context => lift(() => step(context))))
  const settle = Effect.match({onSuccess: fulfilled, onFailure: rejected})
  return Effect.runPromise(Effect.forEach(items, item => Effect.succeed(item).pipe(...stages, settle), {concurrency}))
}
