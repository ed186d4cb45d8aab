import {ActionBuilder, ActionRunner} from "actioneer-wasm"

// When an item fails, each step that had succeeded is
// undone, latest first.
const booking = new ActionBuilder()
  .do("flight", () => sleep(500), {
    undo: trip => cancel("flight", trip),
  })
  .do("hotel", async trip => {
    await sleep(500)
    if(trip.city === "Venice") throw new Error("No rooms")
  }, {
    undo: trip => cancel("hotel", trip),
  })
  .do("pay", async trip => {
    await sleep(450)
    if(trip.price > 2000) throw new Error("Card declined")
    return `Booked for $${trip.price}`
  })

await new ActionRunner(booking).pipe([
  {city: "Porto", price: 640},
  {city: "Tokyo", price: 2900},
  {city: "Venice", price: 880},
  {city: "Tallinn", price: 520},
  {city: "Hanoi", price: 1400},
])

async function cancel(what, trip) {
  await sleep(550)
  console.log(`Cancelled the ${what} for ${trip.city}`)
}

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
