import {journal, type Journal} from "actioneer-wasm/journal"

const names = new WeakMap<Journal, string>()

/** The `journal` that the user's code imports: the real one, with its name noted for the page. */
export const watchedJournal: typeof journal = (name, options) => {
  const made = journal(name, options)
  names.set(made, String(name))
  return made
}

/** The name of a call's `journal` option, if it is a journal. */
export function journalName(given: Journal | undefined): string | undefined {
  return given && names.get(given)
}
