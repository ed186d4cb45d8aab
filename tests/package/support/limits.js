import {pipeline} from "./helpers.js"

export const limited = (limiter, op, options) => pipeline().do("work", op, {limiter, ...options})
export const counts = ({active, waiting}) => ({active, waiting})
export const IDLE = {active: 0, waiting: 0}
export const EVERY = {concurrency: Infinity}

/** Each result's value, or its failure's code. */
export const outcomes = results => results.map(result => result.status === "fulfilled" ? result.value : result.reason.code)

/** An operation, `work`, that notes what each call got and when, takes `ms`, and then gives what `reply` does. */
export function service(clock, {ms = 0, reply = () => {}} = {}) {
  const got = []
  const times = []
  return {
    got,
    times,
    get calls() { return got.map((context, index) => [times[index], context]) },
    async work(context, attempt) {
      got.push(context)
      times.push(clock.now)
      if(ms > 0)
        await clock.sleep(ms)
      return reply(context, attempt)
    }
  }
}
