// Checks what programs pass, before the engine sees it.

import {Sass} from "../api/sass.js"
import {resolve} from "./host.js"

export function misuse(subject: string, expected: string, given: unknown): Sass {
  const shown = typeof given === "string" ? JSON.stringify(given) : typeof given === "number" || given == null ? given : typeof given
  return new Sass(`${subject} must be ${expected}, not ${shown}.`)
}

export function text(value: unknown, subject: string): string {
  if(typeof value !== "string")
    throw misuse(subject, "a string", value)
  return value
}

/** A number, or the text of one. */
export function amount(value: unknown): number {
  const number = typeof value === "string" && value.trim() ? Number(value) : value
  if(typeof number !== "number" || Number.isNaN(number))
    throw misuse("An amount", "a number", value)
  return number
}

/** The absolute path of a string, or of any object that has a `path`. */
export function pathOf(place: unknown, subject: string): string {
  const path = typeof place === "string" ? place : (place as {path?: unknown} | null)?.path
  if(typeof path !== "string")
    throw misuse(subject, "a path, or an object with a `path`", place)
  return resolve(".", path)
}

export const directoryOf = (place: unknown): string | undefined => place == null ? undefined : pathOf(place, "A directory")
