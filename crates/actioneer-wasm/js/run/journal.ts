// Where a run meets its journal. All that the journal does for a task comes with `actioneer-wasm/journal`,
// in `js/journal/tasks.ts`, so that a program with no journal carries only this.

import {exchange} from "../bridge/text.js"
import {core} from "../bridge/wasm.js"
import {keyOf} from "./attempt.js"
import {addFailure} from "./faults.js"
import {newFrame} from "./frame.js"

/** A hash of the sources, set by `build/bundle.js`. */
declare const BUILD: string

/** What that code needs of the engine that is running. */
export const toolkit = () => ({build: BUILD, core, exchange, keyOf, addFailure, newFrame})

export type Toolkit = ReturnType<typeof toolkit>
