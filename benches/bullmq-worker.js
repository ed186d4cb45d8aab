// A worker process of benches/bullmq.js, which says what to serve.

import {Worker} from "bullmq"
import {ActionBuilder, ActionRunner} from "../pkg/node.js"
import {serve} from "../pkg/bullmq.js"

const STEPS = [
  item => { item.sum = item.id + 1 },
  async item => { item.sum *= 2 },
  item => { item.sum += item.text.length }
]

const CONTENDERS = {
  actioneer(queueName, options) {
    const builder = new ActionBuilder()
    STEPS.forEach((step, index) => builder.do(`step ${index}`, step))
    return serve(new ActionRunner(builder), queueName, options)
  },

  async direct(queueName, options) {
    const worker = new Worker(queueName, async({data}) => {
      for(const step of STEPS)
        await step(data)
      return data
    }, {...options, removeOnComplete: {count: 0}, removeOnFail: {count: 0}})
    await worker.waitUntilReady()
    return worker
  }
}

const {contender, queueName, ...options} = JSON.parse(process.argv[2])
const worker = await CONTENDERS[contender](queueName, options)
process.once("disconnect", () => worker.close())
process.on("message", () => process.send(process.cpuUsage()))
process.send("ready")
