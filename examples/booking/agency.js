// Stands in for a service that takes idempotency keys. It keeps its bookings in a file, so they outlive a crash.

import {existsSync, readFileSync, renameSync, writeFileSync} from "node:fs"
import {setTimeout as sleep} from "node:timers/promises"

const LATENCY_MS = 100

export class Agency {
  #file
  #bookings

  constructor(file) {
    this.#file = file
    this.#bookings = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {}
  }

  /** Gives the booking's reference. A key that it has seen books nothing more. */
  async book(key, what) {
    this.#bookings[key] ??= {what, reference: `B${Object.keys(this.#bookings).length + 1}`, isHeld: true}
    await this.#answer(`booked ${what}`)
    return this.#bookings[key].reference
  }

  async cancel(key) {
    this.#bookings[key].isHeld = false
    await this.#answer(`cancelled ${this.#bookings[key].what}`)
  }

  async charge(card) {
    await sleep(LATENCY_MS)
    if(card.startsWith("0"))
      throw new Error(`card ${card} was declined`)
  }

  held() {
    return Object.values(this.#bookings).filter(({isHeld}) => isHeld).map(({what}) => what)
  }

  async #answer(line) {
    writeFileSync(`${this.#file}.new`, JSON.stringify(this.#bookings))
    renameSync(`${this.#file}.new`, this.#file)
    console.error(`  ${line}`)
    await sleep(LATENCY_MS)
  }
}
