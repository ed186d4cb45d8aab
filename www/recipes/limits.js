import {
  ActionBuilder, ActionRunner, Limiter
} from "actioneer-wasm"

// The service's limits, as its documentation gives them.
const service = new Limiter({
  concurrency: 2,
  budget: {limit: 1000, interval: 1000}, // words a second
  // After a 429, all wait out its Retry-After.
  slowDown: error => error.retryAfter,
})

const translation = new ActionBuilder()
  .do("read", () => sleep(350))
  .do("translate", translate, {
    limiter: service,
    cost: page => page.words,
    priority: page => page.urgent ? 1 : 0,
    retry: {retries: 3, delay: 300},
  })

await new ActionRunner(translation).pipe([
  {name: "Home", words: 300},
  {name: "Pricing", words: 200},
  {name: "Guide", words: 800},
  {name: "Blog", words: 400, overloads: true},
  {name: "Terms", words: 500},
  {name: "Outage", words: 100, urgent: true},
])

// A stand-in for the service.
async function translate(page, {attempt}) {
  if(page.overloads && attempt === 1) {
    await sleep(200)
    const error = new Error("429 Too Many Requests")
    throw Object.assign(error, {retryAfter: 700})
  }
  await sleep(600)
  return `${page.words} words in French`
}

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
