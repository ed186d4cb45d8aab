import type {Attempt} from "../api/types.js"

/** An operation's second argument. Its signal costs more than a whole step, so it is made on first use. */
export class Control implements Attempt {
  declare readonly attempt: number
  #controller: AbortController | undefined

  constructor(attempt: number) {
    this.attempt = attempt
  }

  /** Static, so that an operation is not handed the means to abort itself. */
  static abort(control: Control | undefined, reason: unknown): void {
    if(control)
      (control.#controller ??= new AbortController()).abort(reason)
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal
  }
}
