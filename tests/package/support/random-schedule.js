// A seeded mix of limiters, activities and items, and a ledger of what then happens.

import {Limiter} from "actioneer-wasm"
import {pipeline, range} from "./helpers.js"

export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1
  const below = count => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 8) % count
  }
  return {below, maybe: (oneIn, make) => below(oneIn) === 0 ? make() : undefined}
}

const FAILS = 1
export const IS_TOLD_TO_WAIT = 2
const HANGS = 3

/** Each activity has the same groups and costs, so that the ledger can follow them. */
export function randomSchedule(seed, clock) {
  const {below, maybe} = dice(seed)
  const isTroubled = seed % 2 === 0
  const windows = most => range(1 + below(2)).map(index => ({limit: 2 + below(most), interval: 5 + below(20) + 30 * index}))
  const limits = range(1 + below(3)).map(() => {
    const options = {
      concurrency: maybe(2, () => 1 + below(4)) ?? Infinity,
      rate: maybe(2, () => windows(4)),
      budget: maybe(2, () => windows(12)),
      slowDown: isTroubled ? maybe(2, () => error => error.pause) : undefined,
      breaker: isTroubled ? maybe(3, () => ({failures: 2 + below(3), cooldown: below(30)})) : undefined
    }
    return {...options, limiter: new Limiter(options)}
  })
  const items = range(10 + below(30)).map(id => ({id, cost: below(5), priority: below(3), group: `g${below(3)}`, done: 0, passed: 0}))
  const isGrouped = below(2) === 0
  const calls = []

  const activities = range(1 + below(3)).map(index => {
    const own = below(3) === 0 ? limits.toReversed() : [limits[below(limits.length)]]
    const size = maybe(3, () => 1 + below(5))
    const timeout = maybe(2, () => 9)
    const work = (given, {signal}) => {
      const members = [given].flat()
      const [ms, fate] = [1 + below(8), below(8)]
      const call = {index, limits: own, members, size, fate, group: isGrouped ? members[0].group : "", start: clock.now, end: Infinity, pause: below(20)}
      calls.push(call)
      return new Promise((resolve, reject) => {
        const timer = fate === HANGS && timeout ? undefined : setTimeout(() => {
          call.end = clock.now
          if(fate === FAILS || fate === IS_TOLD_TO_WAIT)
            return reject(Object.assign(new Error("no"), fate === IS_TOLD_TO_WAIT && {pause: call.pause}))
          const results = members.map(item => size && below(6) === 0 ? new Error("not this one") : (item.passed++, item))
          resolve(size ? results : results[0])
        }, ms)
        signal.addEventListener("abort", () => {
          clearTimeout(timer)
          if(call.end === Infinity)
            Object.assign(call, {end: clock.now, fate: HANGS})
        })
      })
    }
    return [`step ${index}`, work, {
      limiter: own.map(it => it.limiter),
      cost: item => item.cost,
      priority: item => item.priority,
      group: isGrouped ? item => item.group : undefined,
      batch: size && {size, wait: below(15)},
      retry: {retries: below(3), delay: below(10), jitter: false},
      timeout
    }]
  })

  const steps = activities.reduce((builder, activity) => builder.do(...activity), pipeline())
  const builder = (below(3) === 0 ? pipeline().do("nested", steps) : steps).done(item => { item.done++ })
  return {builder, limits, items, calls, steps: activities.length, concurrency: 1 + below(20), cancelAt: maybe(3, () => below(80))}
}
