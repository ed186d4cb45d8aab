// A worker process. It reports what it does, and holds each item marked `hold` until told to release.

import {serve} from "actioneer-wasm/bullmq"
import {newRunner} from "./pipeline.js"

const {queueName, ...options} = JSON.parse(process.argv[2])
const tell = (event, item) => new Promise(resolve => process.send({event, id: item?.id}, resolve))
let release
const released = new Promise(resolve => { release = resolve })

const runner = newRunner({
  hooks: {setup: () => tell("setup"), cleanup: () => tell("cleanup")},
  async onStart(item, {signal}) {
    signal.addEventListener("abort", () => tell("abort", item))
    await tell("start", item)
    if(item.hold)
      await released
  },
  onDone: item => void tell("done", item)
})
const worker = await serve(runner, queueName, options)

const COMMANDS = {
  release,
  async close() {
    const closed = worker.close()
    await tell("closing")
    await closed
    await tell("closed")
    // From here, only something that the worker left open could keep the process alive.
    process.channel.unref()
  }
}
process.on("message", command => COMMANDS[command]())
process.on("disconnect", () => process.exit(1))
await tell("ready")
