// Stands in for `host.ts` on Node, Deno and Bun, where a journal is a file.

import fs from "node:fs"
import {dirname, resolve} from "node:path"
import {clearTimeout, setImmediate, setTimeout} from "node:timers"
import {fileURLToPath} from "node:url"
import {wrongType} from "../../errors/validate.js"
import {noop, safely} from "../../values/values.js"
import {failure} from "../failure.js"
import {lock} from "./lock.js"
import type {Host, Store} from "./store.js"

const OWNER_ONLY = 0o600
const {O_CREAT, O_EXCL, O_RDWR} = fs.constants

// Taken now, since a test's fake timers would stall the journal.
const timers = {clearTimeout, setImmediate, setTimeout}

const flush = (file: number, how: "fsync" | "fdatasync") =>
  new Promise<void>((done, fail) => fs[how](file, error => error ? fail(error) : done()))

/** A new name is on the disk only once its folder is flushed. Not every system can do that. */
async function flushFolder(path: string): Promise<void> {
  const folder = safely(() => fs.openSync(dirname(path), "r"), undefined)
  if(folder !== undefined)
    await flush(folder, "fsync").catch(noop).finally(() => fs.closeSync(folder))
}

/** Gives the offset after the bytes. */
function write(file: number, bytes: Uint8Array, at: number): number {
  for(let done = 0; done < bytes.length;)
    done += fs.writeSync(file, bytes, done, bytes.length - done, at + done)
  return at + bytes.length
}

class FileStore implements Store {
  readonly #path: string
  readonly #copyPath: string
  readonly #unlock: () => void
  #file: number
  #length = 0
  #isNameFlushed = true
  #copy: {file: number, length: number, flushed?: number, failure?: unknown} | undefined

  constructor(path: string, file: number, unlock: () => void) {
    this.#path = path
    this.#copyPath = `${path}.compacting`
    this.#file = file
    this.#unlock = unlock
  }

  read(at: number, into: Uint8Array): number {
    let length = 0
    for(let more = 1; more > 0 && length < into.length; length += more)
      more = fs.readSync(this.#file, into, length, into.length - length, at + length)
    return length
  }

  truncate(length: number): void {
    const {size, mode} = fs.fstatSync(this.#file)
    if(size > length)
      fs.ftruncateSync(this.#file, length)
    // Some file systems have no modes, and some files have another owner.
    if((mode & 0o777) !== OWNER_ONLY)
      safely(() => fs.chmodSync(this.#path, OWNER_ONLY), undefined)
    this.#length = length
    this.#isNameFlushed = length > 0
    this.discardCopy()
  }

  append(bytes: Uint8Array): void {
    this.#length = write(this.#file, bytes, this.#length)
  }

  appendToCopy(bytes: Uint8Array): void {
    const copy = this.#copy ??= {file: fs.openSync(this.#copyPath, O_RDWR | O_CREAT | O_EXCL, OWNER_ONLY), length: 0}
    copy.length = write(copy.file, bytes, copy.length)
  }

  async flushCopy(): Promise<void> {
    const copy = this.#copy!
    copy.flushed = copy.length
    await flush(copy.file, "fdatasync").catch(error => copy.failure = error)
  }

  replace(): void {
    const copy = this.#copy!
    if(copy.failure)
      throw copy.failure
    // The few records that were saved during the compaction.
    if(copy.flushed !== copy.length)
      fs.fdatasyncSync(copy.file)
    // Windows replaces no file that is open.
    fs.closeSync(this.#file)
    try {
      fs.renameSync(this.#copyPath, this.#path)
    } catch(error) {
      this.#file = -1
      this.#file = fs.openSync(this.#path, O_RDWR)
      throw error
    }
    this.#file = copy.file
    this.#length = copy.length
    this.#copy = undefined
    this.#isNameFlushed = false
  }

  discardCopy(): void {
    const copy = this.#copy
    this.#copy = undefined
    if(copy)
      fs.closeSync(copy.file)
    fs.rmSync(this.#copyPath, {force: true})
  }

  async flush(): Promise<void> {
    const name = this.#isNameFlushed ? undefined : flushFolder(this.#path)
    this.#isNameFlushed = true
    await Promise.all([flush(this.#file, "fdatasync"), name])
  }

  remove(): void {
    this.discardCopy()
    fs.rmSync(this.#path, {force: true})
  }

  async close(): Promise<void> {
    try {
      fs.closeSync(this.#file)
    } finally {
      this.#unlock()
    }
  }
}

/** Whether there is a file at `path`. Throws if something else is there. */
function isThere(path: string): boolean {
  const stats = fs.statSync(path, {throwIfNoEntry: false})
  if(stats && !stats.isFile())
    throw failure(path, `is not a journal, but ${stats.isDirectory() ? "a folder" : "a device or a pipe"}. Name a file`)
  return !!stats
}

/** Where a link leads, whether or not anything is there yet: the lock and the copy belong beside that. */
function targetOf(path: string): string {
  const link = safely(() => fs.readlinkSync(path), undefined)
  return link === undefined ? path : targetOf(resolve(fs.realpathSync(dirname(path)), link))
}

export const host: Host = {
  locate(name: any) {
    if(typeof name === "string" ? name.startsWith("file:") : name?.protocol === "file:")
      return fileURLToPath(String(name))
    if(typeof name !== "string" || name === "")
      throw wrongType("the journal's name", "a path or a file: URL", name)
    return resolve(name)
  },

  async hold(name) {
    isThere(name)
    const path = targetOf(name)
    fs.mkdirSync(dirname(path), {recursive: true})
    const unlock = lock(path)
    try {
      return new FileStore(path, fs.openSync(path, O_RDWR | O_CREAT, OWNER_ONLY), unlock)
    } catch(error) {
      unlock()
      throw error
    }
  },

  peek: async path => isThere(path) ? new FileStore(path, fs.openSync(path, "r"), noop) : undefined,

  yield: () => new Promise(done => timers.setImmediate(done)),

  later(callback, ms) {
    const timer = timers.setTimeout(callback, ms)
    return () => timers.clearTimeout(timer)
  }
}
