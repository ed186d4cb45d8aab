// One worker. On a real deployment, this is what runs on each machine: node worker.js NAME REDIS_URL

import {ACTIVITY, ActionBuilder, ActionRunner} from "actioneer-wasm"
import {serve} from "actioneer-wasm/bullmq"

const [name, url] = process.argv.slice(2)

function isPrime(number) {
  for(let divisor = 2; divisor * divisor <= number; divisor++) {
    if(number % divisor === 0)
      return false
  }
  return number > 1
}

class CountPrimes {
  setup(builder) {
    builder
      .do("start", ({from, to}) => ({next: from, to, primes: 0}))
      .do("test a number", ACTIVITY.WHILE, range => range.next < range.to, range => { range.primes += isPrime(range.next++) })
      .done(({primes}) => ({primes, worker: name}))
  }
}

const runner = new ActionRunner(new ActionBuilder(new CountPrimes()))
const worker = await serve(runner, "primes", {connection: {url}, concurrency: 2})
process.once("SIGTERM", () => worker.close())
console.log(`${name} is ready`)
