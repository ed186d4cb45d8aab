// The way into the engine.

import {shared} from "../values/brand.js"
import {pipe} from "./batch.js"
import {draw} from "./diagram.js"
import {run} from "./job.js"
import {stream} from "./stream.js"

/** A hash of the sources, set by `build/bundle.js`. */
declare const BUILD: string

/** Copies of one build share an engine, so that a `Limiter` has one queue whichever copy uses it. */
export const engine = shared(`engine.${BUILD}`, {run, pipe, stream, draw})
