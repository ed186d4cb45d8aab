// The text that `report()` prints.

import {isObject, messageOf, printable, safely} from "../values/values.js"

/** A getter can make a chain of causes that never ends. */
const DEEPEST = 100

/** An error with its trace, then the errors inside it and its cause, each indented under its owner. */
export function reportOf(outermost: unknown, withStack: boolean): string {
  const lines: string[] = []
  const seen = new Set<unknown>()

  function add(text: unknown, depth: number): void {
    String(text).split(/\r?\n/).forEach((line, index) => lines.push("  ".repeat(index ? depth + 1 : depth) + printable(line)))
  }

  function addError(error: any, depth: number, prefix = ""): void {
    const isRepeat = isObject(error) && seen.has(error)
    const kind = safely(() => typeof error.message === "string" ? `${error.name ?? "Error"}${error.code ? ` [${error.code}]` : ""}: ` : "", "")
    add(`${prefix}${kind}${messageOf(error)}${isRepeat ? " (shown above)" : ""}`, depth)
    if(isObject(error) && !isRepeat)
      safely(() => addDetails(error, depth + 1), undefined)
  }

  function addDetails(error: Record<string, any>, depth: number): void {
    seen.add(error)
    if(depth > DEEPEST)
      return add("(and deeper ones)", depth)
    const {trace, errors, cause} = error
    if(Array.isArray(trace))
      trace.forEach(line => add(printable(String(line)), depth))
    // A Sass has the message of what was thrown, so the two are shown as one.
    const isWrapper = error.name === "Sass" && messageOf(cause) === error.message && !seen.has(cause)
    if(withStack && error.stack && !(isWrapper && cause?.stack) && error.name !== "Tantrum")
      add(error.stack, depth)
    const inner = Array.isArray(errors) ? errors : error.name === "SuppressedError" ? [error.error, error.suppressed] : []
    inner.forEach(each => addError(each, depth))
    if(isWrapper && isObject(cause))
      addDetails(cause, depth)
    else if(!isWrapper && cause !== undefined)
      addError(cause, depth, "caused by ")
  }

  addError(outermost, 0)
  return lines.join("\n")
}
