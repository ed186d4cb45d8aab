// An operation's second argument. Its signal costs more than a whole step, so it is made on first use.

import type {Attempt} from "../values/types.js"

/**
 * Where a lane's running operation finds its signal. The control points here and not the other way
 * round, because storing each new control in a long-lived lane is slow. A lane reuses its line
 * until an operation is aborted or nests a pipeline, and that operation then keeps it.
 */
export class Line {
  /** Changes as each operation ends. */
  call = 0
  controller: AbortController | undefined

  hangUp(): void {
    this.call = this.call + 1 & 0x3fff_ffff
    this.controller = undefined
  }

  abort(reason: unknown): void {
    (this.controller ??= new AbortController()).abort(reason)
  }
}

export class Control implements Omit<Attempt, "key"> {
  declare readonly attempt: number
  readonly #line: Line
  readonly #call: number
  #signal: AbortSignal | undefined

  constructor(attempt: number, line: Line) {
    this.attempt = attempt
    this.#line = line
    this.#call = line.call
  }

  get signal(): AbortSignal {
    const hasEnded = this.#call !== this.#line.call
    return this.#signal ??= (hasEnded ? new AbortController() : this.#line.controller ??= new AbortController()).signal
  }
}
