import assert from "node:assert/strict"
import {execFile} from "node:child_process"
import {mkdir, mkdtemp, realpath, rm, writeFile} from "node:fs/promises"
import {tmpdir} from "node:os"
import {dirname, join} from "node:path"
import {fileURLToPath} from "node:url"
import {promisify} from "node:util"
import {ActionBuilder, ActionRunner} from "actioneer-wasm"

export const here = dirname(fileURLToPath(import.meta.url))

export const pipeline = () => new ActionBuilder()
export const runnerOf = builder => new ActionRunner(builder)
export const run = (builder, context, options) => runnerOf(builder).run(context, options)
export const pipe = (builder, items, options) => runnerOf(builder).pipe(items, options)

export const noop = () => {}
export const yes = () => true
export const no = () => false
export const hang = () => new Promise(noop)
export const throwing = thrown => () => { throw thrown }
export const failing = message => () => { throw new Error(message) }
export const range = length => Array.from({length}, (_, index) => index)

/** A callback that appends `entry` to `log` and leaves the context alone. */
export const logging = (log, entry) => () => { log.push(entry) }

/** A splitter for a context that is already an array, and a rejoiner that keeps the raw results. */
export const each = items => items
export const keepSettled = (_, settled) => settled

export const fulfilled = value => ({status: "fulfilled", value})
export const rejected = reason => ({status: "rejected", reason})
export const statuses = settled => settled.map(result => result.status)

/** The values of results that must all be fulfilled. */
export const values = settled => settled.map(result => {
  if(result.status !== "fulfilled")
    throw result.reason
  return result.value
})

/** What `promise` rejects with. */
export const failure = promise => promise.then(
  () => assert.fail("expected a rejection, but the promise was fulfilled"),
  reason => reason
)

/** Matches, in `assert.throws` and `assert.rejects`, an error whose message holds every part. */
export const saying = (...parts) => error => {
  for(const part of parts)
    assert.ok(error.message.includes(part), `expected "${part}" in "${error.message}"`)
  return true
}

export async function collect(iterable) {
  const results = []
  for await (const result of iterable)
    results.push(result)
  return results
}

/** One turn of the real event loop. */
export const turn = () => new Promise(resolve => setImmediate(resolve))

/** Lets everything that can run do so. It takes several turns, as the engine may yield one itself. */
export async function flush() {
  for(let count = 0; count < 5; count++)
    await turn()
}

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, {resolve, reject}))
  return result
}

/** A live view of a promise: `status` is "pending" until it settles. */
export function watch(promise) {
  const view = {status: "pending"}
  promise.then(value => Object.assign(view, fulfilled(value)), reason => Object.assign(view, rejected(reason)))
  return view
}

/** An operation, `wait`, that holds each context until the test opens or fails its gate. */
export class Gates {
  started = []
  signals = new Map()
  #gates = new Map()
  #open = false

  wait = (key, control) => {
    this.started.push(key)
    this.signals.set(key, control?.signal)
    this.#gates.set(key, deferred())
    return this.#open ? undefined : this.#gates.get(key).promise
  }

  async open(...keys) {
    for(const key of keys)
      this.#gates.get(key).resolve()
    await flush()
  }

  async fail(key, error) {
    this.#gates.get(key).reject(error)
    await flush()
  }

  /** Opens every gate, now and from now on. */
  openAll() {
    this.#open = true
    return this.open(...this.#gates.keys())
  }
}

/** An operation, `work`, that takes one turn and counts how many calls overlap. */
export class Gauge {
  active = 0
  peak = 0

  work = async() => {
    this.peak = Math.max(this.peak, ++this.active)
    await turn()
    this.active--
  }
}

/** A directory holding `files` (path to text), removed when the test ends. */
export async function tempDir(t, files = {}) {
  const dir = await realpath(await mkdtemp(join(tmpdir(), "actioneer-")))
  t.after(() => rm(dir, {recursive: true, force: true}))
  for(const [name, text] of Object.entries(files)) {
    await mkdir(dirname(join(dir, name)), {recursive: true})
    await writeFile(join(dir, name), text)
  }
  return dir
}

/**
 * Runs `main` in a fresh process and gives its result, as JSON. It is sent as text, so it sees none
 * of the variables around it. The process must then exit by itself, cleanly.
 */
export async function inChild(main, {flags = [], args = []} = {}) {
  const source = `console.log(JSON.stringify(await (${main})(...${JSON.stringify(args)})))`
  const {stdout} = await promisify(execFile)(
    process.execPath, [...flags, "--input-type=module", "--eval", source], {cwd: here, timeout: 120_000}
  )
  return JSON.parse(stdout)
}
