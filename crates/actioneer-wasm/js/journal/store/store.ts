// Where a journal's bytes are kept.

/** `Storage` of `actioneer-core`, whose methods give their answers at once, and what has to be waited for. */
export interface Store {
  read(at: number, into: Uint8Array): number
  truncate(length: number): void
  append(bytes: Uint8Array): void
  appendToCopy(bytes: Uint8Array): void
  replace(): void
  discardCopy(): void

  /** Makes what was appended outlive this program. A store that lacks this has done so in `append`. */
  commit?(): Promise<void>
  /** Makes what was appended outlive a power cut. One runs at a time. */
  flush(): Promise<void>
  /** Comes before `replace`, which throws if this failed, and flushes what was added since. */
  flushCopy(): Promise<void>
  /** Removes the journal. Only `close` may follow. */
  remove(): void
  /** Lets go of the journal, for another to use. */
  close(): Promise<void>
}

/** One kind of store, and the host that has it. */
export interface Host {
  /** Checks a journal's name, and gives it in a form that keeps its meaning. */
  locate(name: unknown): string
  /** Holds the journal `name`, which is made if there is none. Rejects if another holds it. */
  hold(name: string): Promise<Store>
  /** Opens the journal `name` only to read it, if there is one. */
  peek(name: string): Promise<Store | undefined>
  /** Resolves once the event loop has turned. */
  yield(): Promise<void>
  /** Calls `callback` after `ms`, and gives a function that calls that off. */
  later(callback: () => void, ms: number): () => void
}
