// Ways to see what ran, and what Redis holds.

import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {until} from "./world.js"

/** A runner of one step. Its `ran` lists the item of each execution. */
export function counting(step = item => item) {
  const ran = []
  const runner = new ActionRunner(new ActionBuilder().do("step", (item, attempt) => {
    ran.push(item)
    return step(item, attempt)
  }))
  return Object.assign(runner, {ran})
}

export const sorted = numbers => numbers.toSorted((a, b) => a - b)
export const messages = results => results.map(result => result.reason?.message)

export const info = async(admin, field) => (await admin.info()).match(new RegExp(`^${field}:(.*)`, "m"))?.[1]
export const emptied = world => until(async() => (await world.jobKeys()).length === 0)

/** Waits until the queue has no job that is waiting or running. */
export const idle = world => until(async() => await world.queue.getJobCountByTypes("waiting", "active") === 0)

/** Has Redis refuse whatever needs memory, and gives a function that ends that. */
export async function fill({admin}) {
  await admin.config("SET", "maxmemory", "1")
  return () => admin.config("SET", "maxmemory", "0")
}
