// From an activity's name to the names of its hooks.

import type {ActivityName} from "../values/types.js"
import {nameText} from "../values/values.js"

const capitalise = (word: string) => word.replace(/^./u, letter => letter.toUpperCase())

const camelCase = (words: string[]) => words.filter(Boolean).map((word, index) => index > 0 ? capitalise(word) : word).join("")

// Compiling Unicode's classes takes milliseconds, and a literal would do it at import.
const keepLetters = (word: string) => word.replace(/^[ -~]*$/.test(word) ? /\W/g : new RegExp("[^\\p{L}\\p{M}\\p{N}_]", "gu"), "")

function spellingsOf(name: string): string[] {
  const words = name.split(/\s+/)
  const plain = camelCase(words.map(word => word.replace(/\W/g, "").toLowerCase()))
  const asWritten = camelCase(words.map(word => keepLetters(word)))
  return [...new Set([plain, asWritten.replace(/^./u, letter => letter.toLowerCase()), asWritten])].filter(Boolean)
}

const MOST_REMEMBERED = 1000
/** A builder that is made afresh for each run has the same names each time. */
const remembered = new Map<string, string[]>()

/** The properties that may hold the `kind` hook of the activity `name`, the preferred one first. Do not change the list. */
export function hookKeys(kind: string, name: ActivityName): string[] {
  const id = `${kind}$${nameText(name)}`
  let keys = remembered.get(id)
  if(!keys) {
    if(remembered.size === MOST_REMEMBERED)
      remembered.clear()
    remembered.set(id, keys = spellingsOf(nameText(name)).map(spelling => `${kind}$${spelling}`))
  }
  return keys
}

/** The first of `keys` under which `hooks` has a function. */
export const findHook = (hooks: Record<string, unknown>, keys: string[]): string | undefined =>
  keys.find(key => typeof hooks[key] === "function")
