// Runs one row's contenders in alternating rounds, and checks every result.

import {rows} from "./rows.js"
import {contexts} from "./steps.js"

const WARM_UP_ROUNDS = 2

export const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

function check(name, results, count, adds) {
  const finalOf = result => result.status === undefined ? result : result.value
  const wrong = results.findIndex((result, index) => finalOf(result)?.n !== index + adds)
  if(results.length !== count || wrong >= 0)
    throw new Error(`${name} gave ${results.length} results of ${count}, and the first wrong one is at ${wrong}.`)
}

/** Each contender's median ns for one context. */
export async function measure(key, rounds) {
  const contenders = Object.entries(rows[key].contenders())
  const samples = Object.fromEntries(contenders.map(([name]) => [name, []]))
  for(let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for(const [name, {count, run}] of contenders) {
      const items = contexts(count)
      await new Promise(resolve => setTimeout(resolve))
      const started = performance.now()
      const results = await run(items)
      const ms = performance.now() - started
      check(name, results, count, rows[key].adds)
      if(round >= 0)
        samples[name].push(ms * 1e6 / count)
    }
    // So that no contender always inherits the same one's garbage.
    contenders.reverse()
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]))
}
