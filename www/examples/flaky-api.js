import {
  ActionBuilder, ActionRunner, Limiter
} from "actioneer-wasm"

// Every attempt of every item shares one rate limit.
const quota = new Limiter({
  rate: {limit: 5, interval: 1000},
})

const forecast = new ActionBuilder()
  .do("locate", () => sleep(400))
  .do("fetch", weather, {
    limiter: quota,
    timeout: 2000,
    retry: {retries: 2, delay: 200},
  })
  .do("format", async ({celsius}) => {
    await sleep(450)
    return `${celsius} °C`
  })

await new ActionRunner(forecast).pipe([
  "Lisbon", "Oslo", "Nairobi", "Atlantis",
  "Kyoto", "Lima", "Perth", "Quebec",
])

// A stand-in for a server having a bad day.
async function weather(city, {attempt}) {
  const outages = {Oslo: 1, Kyoto: 2, Perth: 1, Atlantis: 9}
  await sleep(400)
  if(attempt <= (outages[city] ?? 0)) {
    throw new Error("503 Service Unavailable")
  }
  return {celsius: city.charCodeAt(0) % 9 * 3 + 5}
}

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
