// Runs the rows' contenders in alternating rounds, and checks every result.

import {rows} from "./rows.js"
import {contexts} from "./steps.js"

const WARM_UP_ROUNDS = 2

export const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** CPU time, the collector's threads included, where the host tells it. */
function ms() {
  const used = globalThis.process?.cpuUsage()
  return used ? (used.user + used.system) / 1000 : performance.now()
}

function check(name, results, count, adds) {
  const finalOf = result => result.status === undefined ? result : result.value
  const wrong = results.findIndex((result, index) => finalOf(result)?.n !== index + adds)
  if(results.length !== count || wrong >= 0)
    throw new Error(`${name} gave ${results.length} results of ${count}, and the first wrong one is at ${wrong}.`)
}

/** Each contender's median ns for one unit of the row's work. */
async function measureRow({adds, units = 1}, contenders, rounds) {
  const samples = Object.fromEntries(contenders.map(([name]) => [name, []]))
  for(let round = 0; round < rounds; round++) {
    for(const [name, {count, run}] of round % 2 ? contenders.toReversed() : contenders) {
      const items = contexts(count)
      await new Promise(resolve => setTimeout(resolve))
      const started = ms()
      const results = await run(items)
      samples[name].push((ms() - started) * 1e6 / count / units)
      check(name, results, count, adds)
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, median(times)]))
}

/** The rows' medians. Every row runs before any is timed, so the engine's code has met them all, as in an application. */
export async function measure(rounds, keys = Object.keys(rows)) {
  const contenders = Object.fromEntries(keys.map(key => [key, Object.entries(rows[key].contenders())]))
  const times = {}
  for(const count of [WARM_UP_ROUNDS, rounds]) {
    for(const key of keys)
      times[key] = await measureRow(rows[key], contenders[key], count)
  }
  return times
}
