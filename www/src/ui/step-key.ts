import {byId, element} from "./dom.ts"

const MOST_NAMES = 6
const LONGEST_NAME = 40

/** The legend's list of steps, which names the bars that are too short for a label. */
export class StepKey {
  readonly #list = byId("step-key")
  readonly #entries = new Set<string>()

  /** Adds a step, unless it is there or the colours have begun to repeat. */
  add(name: string, colour: string): void {
    if(this.#entries.has(name) || this.#entries.size >= MOST_NAMES) return
    this.#entries.add(name)
    const entry = element("li", "", name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name)
    entry.style.setProperty("--colour", colour)
    this.#list.append(entry)
  }

  /** Empties the list. */
  clear(): void {
    this.#entries.clear()
    this.#list.replaceChildren()
  }
}
