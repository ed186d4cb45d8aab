// Books three trips, each a flight, a hotel and a car, and then takes the payment. One card is declined,
// so that trip's bookings are taken back, latest first. Kill it at any moment and run it again: it goes on.
//
//   node examples/booking/main.js [FOLDER]

import {join} from "node:path"
import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"
import {Agency} from "./agency.js"

const folder = process.argv[2] ?? "booking.results"
const agency = new Agency(join(folder, "agency.json"))

const builder = new ActionBuilder()
for(const what of ["flight", "hotel", "car"]) {
  // An operation that a crash cuts short runs again with the same key, so the agency books it only once.
  builder.do(what, async(trip, {key}) => ({...trip, [what]: await agency.book(key, `${what} for ${trip.guest}`)}), {
    undo: (_, {key}) => agency.cancel(key)
  })
}
builder.do("pay", trip => agency.charge(trip.card))

const trips = [{guest: "guest-1", card: "4242"}, {guest: "guest-2", card: "0002"}, {guest: "guest-3", card: "5555"}]
const results = await new ActionRunner(builder).pipe(trips, {concurrency: 1, journal: journal(join(folder, "journal.jsonl"))})

for(const [index, {value, reason}] of results.entries())
  console.log(`${trips[index].guest}: ${value ? `booked ${value.flight}, ${value.hotel} and ${value.car}` : reason.message}`)
console.log(`The agency holds: ${agency.held().join(", ")}`)
