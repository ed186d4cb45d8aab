// The pipeline that the workers serve. An item's own fields say what happens to it.

import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"

class Declined extends Error {
  name = "Declined"
  code = "E_DECLINED"
  trace = []

  addTrace(line) {
    this.trace.unshift(line)
  }
}

const FAILURES = {
  error: ({id}) => { throw Object.assign(new RangeError(`item ${id} is bad`), {status: 422}) },
  text: () => { throw "just text" },
  nothing: () => { throw undefined },
  own: () => { throw new Declined("declined") },
  twice: () => { throw new Error("first") }
}

/** `hooks` and `onStart` let a worker tell its test what it is doing. */
export function newRunner({hooks, onStart = () => {}, onDone = () => {}} = {}) {
  const check = new ActionBuilder()
    .do(Symbol("check"), ACTIVITY.IF, item => item.fail in FAILURES, item => FAILURES[item.fail](item))
    .do("hang", ACTIVITY.IF, item => item.fail === "timeout", () => new Promise(() => {}), {timeout: 1})
  const builder = new ActionBuilder()
    .withHooks(hooks)
    .do("start", onStart)
    .do("nested", check)
    .do("square", ACTIVITY.SPLIT, item => [item.id, item.id], (item, [a, b]) => ({...item, square: a.value * b.value}), id => id)
    .do("stamp", ACTIVITY.IF, item => item.stamp, item => ({...item, at: [new Date()]}))
    .done(item => {
      onDone(item)
      if(item.fail === "twice")
        throw new Error("second")
      return item.fail === "returned" ? new TypeError("a final value") : item
    })
  return new ActionRunner(builder)
}

export const items = (count, extra) => Array.from({length: count}, (_, id) => ({id, ...extra}))
export const squared = item => ({status: "fulfilled", value: {...item, square: item.id ** 2}})
