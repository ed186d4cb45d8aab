import {ActionRunner, Limiter, type PipeOptions, type RunOptions, type Settled, type Streamed} from "actioneer-wasm"
import {Batch} from "./batch.ts"
import type {Controls} from "./controls.ts"
import type {Outbox} from "./outbox.ts"
import {Steps} from "./steps.ts"
import {journalName} from "./watched-journal.ts"

type Given = PipeOptions | number | string | undefined

function asConcurrency(value: unknown): number | undefined {
  const number = typeof value === "number" || typeof value === "string" ? Math.ceil(Number(value)) : 0
  return number > 0 ? number : undefined
}

/**
 * The `ActionRunner` that the user's code imports: the real one, with the page's limiter and
 * signal added to each call, and its events and results passed on to the page.
 */
export function watchedRunner(outbox: Outbox, controls: Controls): typeof ActionRunner<unknown> {
  let drawn = false

  function reportJournal(options?: RunOptions): void {
    const name = journalName(options?.journal)
    if(name !== undefined) outbox.send({type: "journal", name})
  }

  function steer(given: Given, batch: Batch): {options: Given, leave: () => void} {
    const own: PipeOptions = typeof given === "object" && given !== null ? given : {concurrency: given}
    const concurrency = asConcurrency(own.concurrency)
    const malformed = (own.concurrency !== undefined && !concurrency) ||
      (own.limiter !== undefined && !(own.limiter instanceof Limiter)) ||
      (own.onProgress !== undefined && typeof own.onProgress !== "function")
    // Bad options pass through as they are, for the library to refuse.
    if(malformed) return {options: given, leave: controls.enter()}

    // A fixed concurrency would cap the control, so it becomes the limiter's starting value.
    const limiter = own.limiter ?? controls.newLimiter(concurrency)
    const chosen = own.limiter ? own.limiter.concurrency : concurrency
    if(chosen) outbox.send({type: "concurrency", value: chosen})
    const options: PipeOptions = {
      ...own,
      limiter,
      signal: controls.signal(own.signal),
      onProgress(progress) {
        batch.progress(progress)
        own.onProgress?.(progress)
      },
    }
    if(!own.limiter) delete options.concurrency
    if(controls.isPreview) delete options.journal
    reportJournal(options)
    return {options, leave: controls.enter(limiter)}
  }

  const Watched = class extends ActionRunner<unknown> {
    readonly #builder
    // Events name an item but not its batch, so they go to the runner's latest.
    readonly #batches: Batch[] = []

    constructor(...[builder, options]: ConstructorParameters<typeof ActionRunner<unknown>>) {
      super(builder, options)
      this.#builder = builder
      const steps = new Steps(outbox)
      const inBatch = <Event>(handle: (event: Event, batch: Batch) => void) => (event: Event) => {
        const batch = this.#batches.at(-1)
        if(batch) handle(event, batch)
      }
      this.on("activity:start", inBatch(steps.start.bind(steps)))
      this.on("activity:retry", event => steps.retry(event))
      this.on("activity:end", inBatch(steps.end.bind(steps)))
      this.on("activity:undo", inBatch(steps.undo.bind(steps)))
    }

    override async run(context?: unknown, options?: RunOptions): Promise<unknown> {
      const batch = new Batch(outbox, controls, [context])
      const close = this.#open(batch, controls.enter())
      reportJournal(options)
      try {
        const value = await super.run(context, {...options, signal: controls.signal(options?.signal)})
        batch.results([{status: "fulfilled", value}])
        return value
      } catch(reason) {
        batch.results([{status: "rejected", reason}])
        throw reason
      } finally {
        close()
      }
    }

    override async pipe(items: unknown, given?: Given): Promise<Settled[]> {
      const batch = new Batch(outbox, controls, Array.isArray(items) ? items : [items])
      const {options, leave} = steer(given, batch)
      const close = this.#open(batch, leave)
      try {
        const results = await super.pipe(items, options)
        batch.results(results)
        return results
      } finally {
        close()
      }
    }

    override async *stream(source: Iterable<unknown> | AsyncIterable<unknown>, given?: Given): AsyncGenerator<Streamed> {
      const batch = new Batch(outbox, controls)
      const {options, leave} = steer(given, batch)
      const close = this.#open(batch, leave)
      outbox.totals.openStreams++
      try {
        for await(const result of super.stream(source, options)) {
          batch.result(result.index, result)
          yield result
        }
      } finally {
        outbox.totals.openStreams--
        close()
      }
    }

    #open(batch: Batch, leave: () => void): () => void {
      this.#batches.push(batch)
      this.#draw()
      return () => {
        this.#batches.splice(this.#batches.indexOf(batch), 1)
        leave()
      }
    }

    // The first pipeline to run is the outermost, so that is the one to show.
    #draw(): void {
      const builder = this.#builder
      if(drawn || !builder) return
      drawn = true
      // Drawing runs the action's setup, which must wait until the call has returned. If setup
      // fails, the run reports that itself.
      Promise.resolve().then(() => builder.toMermaid()).then(source => outbox.send({type: "diagram", source}), () => {})
    }
  }
  return Object.defineProperty(Watched, "name", {value: ActionRunner.name})
}
