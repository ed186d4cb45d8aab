// Contexts and failures as a record's values, and back.

import {Sass} from "../errors/errors.js"
import type {ActivityName} from "../values/types.js"
import {messageOf, nameText, safely} from "../values/values.js"
import type {Json, Values} from "./book.js"
import {writePlain} from "./codec/plain.js"
import {Unsavable, tag} from "./codec/tag.js"
import {untag} from "./codec/untag.js"

const writeTagged = (values: Values): Json => JSON.stringify(tag(values, "exact"))

/** JSON of `values`, which is plain if that keeps them exactly. Throws an {@link Unsavable}. */
export const write = (values: Values): Json => writePlain(values) ?? writeTagged(values)

/** The same for the values that are only a context, which is nearly all. */
export const writeContext = (context: unknown): Json => writePlain(context, "{\"context\":", "}") ?? writeTagged({context})

/** JSON that is the same for equal items. The module sorts the keys of plain JSON itself. */
export const writeContent = (item: unknown): Json => writePlain(item) ?? JSON.stringify([tag({item}, "sorted")])

export function read(values: Values): Values {
  if(values.wide)
    throw new Error("Rust saved a whole number in it that JavaScript would round")
  return untag(values)
}

/** What any language can read of a failure. */
function summarise(error: any): Values {
  const text = (value: unknown) => typeof value === "string" ? value : undefined
  const details = safely<Values>(() => ({code: text(error.code), path: error instanceof Sass ? error.path.map(nameText) : undefined}), {})
  return {message: messageOf(error), ...details}
}

/** A failure must be saved whatever it holds. `isNeeded` if a later run will report it, and so needs all of it. */
export function writeFailure(thrown: unknown, isNeeded: boolean): string {
  const brief = JSON.stringify({error: summarise(thrown)})
  return isNeeded ? safely(() => JSON.stringify(tag({...JSON.parse(brief), thrown}, "lenient")), brief) : brief
}

export function readFailure(values: Values): unknown {
  const {message, code, path} = values.error
  const exact = safely(() => untag(values), {})
  return "thrown" in exact ? exact.thrown : new Sass(message, {code, path})
}

/** Why a value cannot be saved, given what writing it threw. */
export const flawIn = (thrown: unknown): string =>
  thrown instanceof Unsavable ? `${shorten(thrown.place)} is ${thrown.what}` : messageOf(thrown).replace(/\.$/, "")

const shorten = (place: string): string => place.length > 200 ? `${place.slice(0, 100)}…${place.slice(-100)}` : place

/** The failure of one item, which leaves the journal sound. */
export function itemFailure(message: string, thrown: unknown, path: ActivityName[] = []): Sass {
  const error = new Sass(message, {code: "JOURNAL", path, ...thrown !== undefined && !(thrown instanceof Unsavable) && {cause: thrown}})
  error.trace = path.map(name => `in activity '${nameText(name)}'`)
  return error
}
