// The way into the engine.

import type {Settled, Streamed} from "../values/types.js"
import {shared} from "../values/brand.js"
import type {Definition} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import {PipeJob, type BatchRequest} from "./batch-job.js"
import {draw} from "./diagram.js"
import * as imports from "./imports.js"
import {RunJob} from "./job.js"
import {StreamJob} from "./stream-job.js"
import {provide} from "./wasm.js"

/** A hash of the sources, set by `build/bundle.js`. */
declare const BUILD: string

provide(imports)

/** Copies of one build share an engine, so that a `Limiter` has one queue whichever copy uses it. */
export const engine = shared(`engine.${BUILD}`, {
  run: (definition: Definition, hub: Events, context: unknown, signal: AbortSignal | undefined): Promise<any> =>
    new RunJob(definition, hub, context, signal).result,
  pipe: (request: BatchRequest, items: readonly unknown[]): Promise<Settled[]> => new PipeJob(request, items).result,
  stream: (request: BatchRequest, source: unknown): AsyncIterableIterator<Streamed> => new StreamJob(request, source).iterator(),
  draw
})
