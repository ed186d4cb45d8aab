// The pipeline that `crates/actioneer-core/tests/journal/orders.rs` also has: orders.js JOURNAL [CRASH_AT].
// It prints each call with its key, and then each result. It dies in the call numbered CRASH_AT, from 0.

import {writeSync} from "node:fs"
// By path, so that `cargo test` needs no npm install.
import {journal} from "../../../pkg/journal-node.js"
import {ACTIVITY, ActionBuilder, ActionRunner} from "../../../pkg/node.js"

const [path, crashAt] = process.argv.slice(2)
let calls = 0

const call = (name, work) => (order, {key}) => {
  writeSync(1, `${name} ${order.id} ${order.n} ${key}\n`)
  if(calls++ === Number(crashAt))
    process.kill(process.pid, "SIGKILL")
  return work(order)
}
const add = order => ({...order, n: order.n + 1})
const declineIf = (isDeclined, order) => isDeclined ? Promise.reject(new Error(`${order.id} is declined`)) : order

const builder = new ActionBuilder()
  .do("reserve", call("reserve", add), {undo: call("release", () => {})})
  .do("loop", ACTIVITY.WHILE, ({n}) => n < 3, new ActionBuilder().do("add", call("add", add)))
  .do("fan \"é\"", ACTIVITY.SPLIT,
    order => [0, 1].map(part => ({...order, id: order.id * 10 + part})),
    (order, settled) => ({...order, note: settled.map(({value, reason}) => value?.n ?? reason.message).join()}),
    new ActionBuilder().do("pack", call("pack", add), {undo: call("unpack", () => {})}).do("send", call("send", order => declineIf(order.id === 10, order))),
    {concurrency: 1})
  .do("pay", call("pay", order => declineIf(order.id === 2, order)))

const items = [1, 1, 2].map(id => ({note: "\n😀", price: id * 1.5, n: 0, id}))
for(const {value, reason} of await new ActionRunner(builder).pipe(items, {concurrency: 1, journal: journal(path)}))
  console.log(value ? `= ${value.id} ${value.n} ${value.note}` : `= ${reason.path} ${reason.message}`)
