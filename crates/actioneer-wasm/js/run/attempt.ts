// An operation's second argument. Its signal and its key each cost more than a whole step, so they are
// made on first use.

import {exchange, numbersOf} from "../bridge/text.js"
import {core} from "../bridge/wasm.js"
import {ADDED} from "../definition/step.js"
import type {Attempt as PublicAttempt} from "../values/types.js"
import {nameText} from "../values/values.js"
import {OUTSIDE, type Frame} from "./frame.js"
import {newSignal, stemOf, type Scope} from "./scope.js"

export class Attempt implements PublicAttempt {
  declare readonly attempt: number
  readonly #scope: Scope
  readonly #frame: Frame
  readonly #index: number
  readonly #iteration: number
  #signal: AbortSignal | undefined

  constructor(attempt: number, scope: Scope, frame: Frame, index: number, iteration: number) {
    this.attempt = attempt
    this.#scope = scope
    this.#frame = frame
    this.#index = index
    this.#iteration = iteration
  }

  get signal(): AbortSignal {
    return this.#signal ??= newSignal(this.#scope)
  }

  get key(): string {
    return keyOf(this.#scope, this.#frame, this.#index, this.#iteration)
  }
}

/** The key of the execution of the activity at `index`. */
export function keyOf(scope: Scope, frame: Frame, index: number, iteration: number): string {
  const stem = stemOf(scope)
  const levels = levelsOf(frame, index, iteration)
  return typeof stem === "string" ? keyFrom(stem, levels) : stem()
}

export const keyFrom = (stem: string, levels: number[][]): string => exchange(numbersOf(stem).concat(...levels), () => core.key(levels.length))

function levelsOf({entry, steps}: Frame, index: number, iteration: number): number[][] {
  const {name, kind} = steps[index]!
  const text = nameText(name)
  const namesakes = steps.slice(0, index).filter(step => nameText(step.name) === text).length
  const outer = entry && entry.index !== OUTSIDE ? levelsOf(entry.from, entry.index, entry.iteration) : []
  // An added step may have the name of an activity, so it counts as an iteration that no loop reaches.
  return [...outer, [...numbersOf(text), namesakes, kind >= ADDED ? Number.MAX_SAFE_INTEGER : iteration]]
}
