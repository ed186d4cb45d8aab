import {ActionBuilder, ActionRunner} from "actioneer-wasm"

// A pipeline is a list of named steps. Each one gets the
// context, and changes it or returns a new one.
const cafe = new ActionBuilder()
  .do("grind", async order => {
    await sleep(400)
    order.grams = order.shots * 9
  })
  .do("brew", async order => {
    await sleep(350 + order.shots * 200)
  })
  .do("serve", async order => {
    await sleep(400)
    return `${order.drink}, from ${order.grams} g of beans`
  })

const orders = [
  "espresso", "flat white", "cortado", "americano",
  "latte", "macchiato", "cappuccino", "mocha",
].map((drink, index) => ({drink, shots: 1 + index % 3}))

// pipe() runs every item through it, several at a time.
// Drag Concurrency while it runs.
const results = await new ActionRunner(cafe).pipe(orders)
console.log(`Served ${results.length} orders`)

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
