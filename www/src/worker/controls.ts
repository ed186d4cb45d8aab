import {Limiter} from "actioneer-wasm"
import type {Command, Start} from "../protocol.ts"

/** Pause, Stop and Concurrency, applied to every batch that the user's code has running. */
export class Controls {
  /** Whether the page wants only the diagram. */
  readonly isPreview: boolean
  readonly #abort = new AbortController()
  // An array, because batches may share a limiter and end at different times.
  readonly #limiters: Limiter[] = []
  #concurrency: number
  #paused: boolean
  #calls = 0

  constructor({concurrency, isPreview}: Start) {
    this.#concurrency = concurrency
    this.#paused = this.isPreview = isPreview
  }

  /** Whether a `run`, `pipe` or `stream` is in progress. */
  get busy(): boolean {
    return this.#calls > 0
  }

  /** Whether Stop was pressed. */
  get stopped(): boolean {
    return this.#abort.signal.aborted
  }

  /** Whether `reason` is the one that Stop aborts with. */
  isStop(reason: unknown): boolean {
    const stop: unknown = this.#abort.signal.reason
    return this.stopped && (reason === stop || (reason instanceof Error && reason.cause === stop))
  }

  /** Carries out a command from the page. */
  apply(command: Command): void {
    if(command.type === "stop") {
      this.#abort.abort()
    } else if(command.type === "concurrency") {
      this.#concurrency = command.value
      for(const limiter of this.#limiters) limiter.concurrency = command.value
    } else {
      this.#paused = command.type === "pause"
      for(const limiter of this.#limiters) limiter[command.type]()
    }
  }

  /** A signal that aborts on Stop, and with the code's own. A bad one is left for the library to refuse. */
  signal(own?: AbortSignal): AbortSignal {
    if(own instanceof AbortSignal) return AbortSignal.any([own, this.#abort.signal])
    return own ?? this.#abort.signal
  }

  /** A limiter for one batch, starting at `concurrency` or else at the page's. */
  newLimiter(concurrency = this.#concurrency): Limiter {
    return new Limiter({concurrency})
  }

  /** Counts a call as in progress, and steers its limiter, until the returned function is called. */
  enter(limiter?: Limiter): () => void {
    this.#calls++
    if(limiter) this.#limiters.push(limiter)
    if(this.#paused) limiter?.pause()
    return () => {
      this.#calls--
      if(limiter) this.#limiters.splice(this.#limiters.indexOf(limiter), 1)
    }
  }
}
