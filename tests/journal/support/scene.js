import {readFileSync, writeFileSync} from "node:fs"
import {join} from "node:path"
import {ActionBuilder} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"
import {runnerOf, tempDir} from "../../package/support/helpers.js"

/** A journal in a new folder, and runs on it that a callback can crash. */
export class Scene {
  /** What `step` and `note` have seen in the latest run, up to its crash. */
  log = []
  #left
  #controller

  constructor(folder) {
    this.folder = folder
    this.path = join(folder, "run.jsonl")
  }

  get hasCrashed() {
    return !!this.#left
  }

  journal = options => journal(this.path, options)
  text = () => readFileSync(this.path, "utf8")
  records = () => this.text().trim().split("\n").map(line => JSON.parse(line))

  /** Leaves the file as `kill -9` would at this moment: all that the run writes from now on is taken back. */
  crash = () => {
    this.#left ??= readFileSync(this.path)
    this.#controller.abort()
    return Promise.resolve()
  }

  /** Logs `entry`, and crashes if the run was told to crash there. */
  note(entry) {
    if(this.hasCrashed)
      return undefined
    this.log.push(entry)
    return entry === this.crashAt ? this.crash() : undefined
  }

  /** An operation on an array, which it logs as `name:first element`, and adds its name to. */
  step = name => context => this.note(`${name}:${context[0]}`) ?? [...context, name]

  /** A builder with such an operation for each name. */
  steps = (...names) => names.reduce((builder, name) => builder.do(name, this.step(name)), new ActionBuilder())

  /** Runs a batch, one item at a time unless told otherwise. `work` is a builder or a runner. */
  async pipe(work, items, {crashAt, journal: settings, ...options} = {}) {
    this.log = []
    this.crashAt = crashAt
    this.#left = undefined
    this.#controller = new AbortController()
    const given = {concurrency: 1, signal: this.#controller.signal, journal: this.journal(settings), ...options}
    const results = await (work.pipe ? work : runnerOf(work)).pipe(items, given)
    if(this.hasCrashed)
      writeFileSync(this.path, this.#left)
    else if(crashAt)
      throw new Error(`The run never reached ${crashAt}: ${this.log}`)
    return results
  }
}

export const scene = async t => new Scene(await tempDir(t))
