/** Resuming after a crash: a file on Node, Deno and Bun, and IndexedDB in a browser. @module */

import {callable, flag, readOptions, rule} from "./errors/validate.js"
import {Book} from "./journal/book.js"
import {storeFailure} from "./journal/failure.js"
import {inSlices} from "./journal/log.js"
import {Session, type Opening} from "./journal/session.js"
import {host} from "./journal/store/host.js"
import type {Store} from "./journal/store/store.js"
import {TaskJournal} from "./journal/tasks.js"
import {JOURNAL} from "./values/brand.js"
import type {Journal, JournalStatus} from "./values/journal.js"

export type {Journal, JournalStatus}

/** Settings of a {@link journal}. */
export interface JournalOptions<Item = any> {
  /** Knows an item by this, which no other item of its batch may have, and not by its content. */
  key?: (item: Item) => string
  /** Waits for the disk before each next operation, with many items sharing a flush. */
  sync?: boolean
  /** `"keep"` accepts a pipeline whose activities have changed, and goes on with the saved work. */
  changed?: "keep"
  /** Turns a whole context into what can be saved. */
  encode?: (context: any) => unknown
  /** Turns that back into the context. */
  decode?: (saved: any) => unknown
}

const OPTIONS = {key: callable, sync: flag, changed: rule<"keep">("\"keep\"", value => value === "keep"), encode: callable, decode: callable}

/**
 * The journal at `name`, for the `journal` option of `run`, `pipe` and `stream`. Nothing is touched until it is used.
 * An operation that was in flight at a crash runs again, with the same `key`.
 */
export function journal<Item = any>(name: string | URL, options?: JournalOptions<Item> | null): Journal {
  const location = host.locate(name)
  const settings = readOptions(options, OPTIONS, "the options of 'journal'")
  const open = (opening: Opening) => new Session(location, settings, opening)

  async function withBook<T>(opening: Promise<Store | undefined>, use: (book: Book, store: Store) => Promise<T>): Promise<T | undefined> {
    try {
      const store = await opening
      return store && await Promise.resolve().then(() => use(new Book(location, store), store)).finally(() => store.close())
    } catch(thrown) {
      throw storeFailure(location, thrown)
    }
  }

  const made: Journal = {
    status: async() => await withBook(host.peek(location), async book => {
      await inSlices(() => book.loadSome())
      return book.status()
    }) ?? {fulfilled: 0, rejected: 0, unfinished: 0},

    async clear() {
      if(await withBook(host.peek(location), async() => true))
        await withBook(host.hold(location), async(book, store) => (book.refuseForeign(), store.remove()))
    }
  }
  return Object.assign(made, {[JOURNAL]: {join: TaskJournal.joiner(open)}})
}
