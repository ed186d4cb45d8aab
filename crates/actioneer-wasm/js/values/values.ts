// Looking at values that users own, which may be anything.

import type {ActivityName} from "./types.js"

/** A user's function, whose arguments and result the package does not constrain. */
export type Callback = (this: unknown, ...args: any[]) => unknown

export const noop = (): void => {}

/** Already settled: `then` on it starts a microtask in the caller's async context. */
export const soon: Promise<void> = Promise.resolve()

export const isObject = (value: unknown): value is Record<PropertyKey, any> =>
  typeof value === "object" ? value !== null : typeof value === "function"

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === "function"

/** An activity's name as text: a symbol gives its description. */
export const nameText = (name: ActivityName): string => typeof name === "symbol" ? name.description ?? "" : name

/** `text` with the characters that a terminal would obey spelled out, but for tabs. */
export const printable = (text: string): string =>
  text.replace(/[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)

/** What `look` gives, or `fallback` if a getter or a proxy throws at it. */
export function safely<T>(look: () => T, fallback: T): T {
  try {
    return look()
  } catch {
    return fallback
  }
}

/** The message of anything that can be thrown. */
export const messageOf = (thrown: unknown): string => safely(() => {
  if(!isObject(thrown))
    return String(thrown)
  return typeof thrown.message === "string" ? thrown.message : JSON.stringify(thrown) ?? String(thrown)
}, "A value that cannot be shown was thrown.")

/** Calls code that only watches a run, so its failure is printed and changes nothing. */
export function notify(watcher: Callback, payload: unknown, what: string): void {
  const complain = (error: unknown) => console.error("Actioneer: %s failed.", what, error)
  try {
    const result = watcher(payload)
    if(isThenable(result))
      result.then(undefined, complain)
  } catch(error) {
    complain(error)
  }
}
