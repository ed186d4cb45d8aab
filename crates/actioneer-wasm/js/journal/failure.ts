// The journal's own errors.

import {Sass} from "../errors/errors.js"
import {messageOf} from "../values/values.js"

/** `problem` is the rest of a sentence about the journal `name`. */
export const failure = (name: string, problem: string, options?: ErrorOptions): Sass =>
  new Sass(`The journal '${name}' ${problem}.`, {...options, code: "JOURNAL"})

/** The error for what a store threw, unless that is one of ours already. */
export const storeFailure = (name: string, cause: unknown): Sass => cause instanceof Sass
  ? cause
  : failure(name, `could not be read or written: ${messageOf(cause).replace(/\.$/, "")}. Once that is mended, run again to go on`, {cause})
