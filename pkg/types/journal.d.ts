/** Resuming after a crash: a file on Node, Deno and Bun, and IndexedDB in a browser. @module */
import type { Journal, JournalStatus } from "./values/journal.js";
export type { Journal, JournalStatus };
/** Settings of a {@link journal}. */
export interface JournalOptions<Item = any> {
    /** Knows an item by this, which no other item of its batch may have, and not by its content. */
    key?: (item: Item) => string;
    /** Waits for the disk before each next operation, with many items sharing a flush. */
    sync?: boolean;
    /** `"keep"` accepts a pipeline whose activities have changed, and goes on with the saved work. */
    changed?: "keep";
    /** Turns a whole context into what can be saved. */
    encode?: (context: any) => unknown;
    /** Turns that back into the context. */
    decode?: (saved: any) => unknown;
}
/**
 * The journal at `name`, for the `journal` option of `run`, `pipe` and `stream`. Nothing is touched until it is used.
 * An operation that was in flight at a crash runs again, with the same `key`.
 */
export declare function journal<Item = any>(name: string | URL, options?: JournalOptions<Item> | null): Journal;
