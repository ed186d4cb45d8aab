// What a journal does for the items and branches of one call: where each starts, and what each record holds.

import {Sass} from "../errors/errors.js"
import {Bits, Fault, Outcome, Record, Request} from "../generated/protocol.js"
import type {Toolkit} from "../run/journal.js"
import type {CallJournal, Failure, JournalJoining, Task} from "../run/task.js"
import {nameText, noop} from "../values/values.js"
import type {Json, Place, Saved} from "./book.js"
import {outlineOf} from "./outline.js"
import {depthOf, outermostOf, pathAt, placeOf} from "./places.js"
import type {Opening, Session} from "./session.js"
import {UndoRecords} from "./undo.js"
import {flawIn, itemFailure, readFailure, writeFailure} from "./values.js"

/** A hash of the sources, set by `build/bundle.js`. */
declare const BUILD: string

const NONE: readonly number[] = []
const FAILED = Outcome.Failed + Fault.Journal

/** The requests from the end of a callback to its save. */
const BEFORE_A_SAVE = new Set([
  Request.Operate, Request.Gather, Request.Remember, Request.Return, Request.After, Request.TellEnd, Request.Split, Request.Rejoin,
  Request.Done, Request.Accept, Request.Undo
])

/** What a task keeps from one record to the next. */
interface Notes {
  branch: readonly number[]
  /** The contexts of the fork that it resumes at. */
  branches?: unknown[]
  /** The number of the work that it undoes next, and its latest failure before that. */
  undoing?: {number: number, failure: Failure | undefined}
}

const firstOf = (failure: Failure): Failure => failure.earlier ? firstOf(failure.earlier) : failure

export class TaskJournal implements CallJournal {
  readonly opened: Promise<void>
  readonly #session: Session
  readonly #toolkit: Toolkit
  readonly #notes = new WeakMap<Task, Notes>()
  /** The items that have been given a saved result, and have yet to settle. */
  readonly #resumed = new Set<number>()
  #undoRecords: UndoRecords | undefined

  static joiner(open: (opening: Opening) => Session) {
    return (toolkit: Toolkit, {definition, added, events, items, onFailure}: JournalJoining): CallJournal => {
      // It knows the insides of tasks, which differ between builds.
      if(toolkit.build !== BUILD)
        throw new Sass("The journal and the runner come from different versions of Actioneer. Import both from one.", {code: "JOURNAL"})
      return new TaskJournal(open({outline: () => outlineOf(definition, added, events), items, onFailure}), toolkit)
    }
  }

  constructor(session: Session, toolkit: Toolkit) {
    this.#session = session
    this.#toolkit = toolkit
    this.opened = session.opened.then(() => { this.#undoRecords = new UndoRecords(session, toolkit) })
  }

  identify(item: unknown): void {
    this.#session.identify(item)
  }

  recall(task: Task): void {
    const parent = task.pool?.parent
    if(!this.#toolkit.core.keep_journal(task.id, +!parent))
      return
    const branch = parent ? [...this.#notes.get(parent)!.branch, task.slot] : NONE
    try {
      this.#resume(task, branch, this.#session.saved(task.item, branch))
    } catch(thrown) {
      const isOurs = thrown instanceof Sass && thrown.code === "JOURNAL"
      const error = isOurs ? thrown : itemFailure(`The journal cannot give this item its saved context: ${flawIn(thrown)}.`, thrown)
      task.failure = task.undos = undefined
      this.#toolkit.addFailure(task, error, error, FAILED)
      this.#goOn(task, Record.Rejected, NONE, 0)
    }
  }

  #resume(task: Task, branch: readonly number[], {kind, values, stem, place = NONE, left, failedUndos, undo}: Saved): void {
    const hasFailed = kind === Record.Rejected || kind === Record.Undoing || kind === Record.Undone
    const held = kind === Record.Undoing ? left : hasFailed ? undefined : values
    const contexts = held && this.#session.read(held)
    // The `before$` hooks around a resumed place do not run again, so its `after$` hooks get this.
    if(contexts)
      task.context = task.input = contexts.context
    if(kind === Record.Fulfilled) {
      if(branch === NONE)
        this.#resumed.add(task.item)
      return this.#goOn(task, kind, NONE, 0)
    }

    for(const error of hasFailed ? [values!, ...failedUndos!].map(readFailure) : [])
      this.#toolkit.addFailure(task, error, error instanceof Sass ? error.cause : error)
    task.scope.stem = stem
    if(undo!.length > 0)
      task.undos = undo!.map(work => this.#undoRecords!.revive(work, outermostOf(task.frame)))
    const notes = {branch, branches: contexts?.branches}
    this.#notes.set(task, notes)
    this.#expectUndo(task, notes)
    if(kind !== undefined || task.undos)
      this.#goOn(task, kind ?? Record.Step, place, failedUndos!.length)
  }

  /** Hands the cursor its own part of `place`. A branch is already at the levels down to its SPLIT. */
  #goOn(task: Task, record: Record, place: Place, failedUndos: number): void {
    const {core, exchange} = this.#toolkit
    const levels = place.slice(task.pool?.parent ? 2 * depthOf(task.frame) + 2 : 0)
    const isAdded = !task.pool?.parent && levels[0]! >= task.frame.steps.length
    if(isAdded)
      levels[0]! -= task.frame.steps.length
    exchange(levels, () => core.resume_from(task.id, record, levels.length / 2, +isAdded, +!!task.undos, failedUndos))
  }

  #expectUndo(task: Task, notes: Notes): void {
    notes.undoing = task.undos && {number: this.#undoRecords!.numberOf(task.undos.at(-1)), failure: task.failure}
  }

  restore(task: Task): unknown[] {
    const notes = this.#notes.get(task)!
    const {branches} = notes
    notes.branches = undefined
    return branches!
  }

  save(task: Task, record: Record): Outcome | Promise<Outcome> {
    const notes = this.#notes.get(task)!
    const index = (task.request >>> Bits.Activity) - 1
    let json
    try {
      json = this.#valuesOf(task, record, notes)
    } catch(thrown) {
      const path = pathAt(task.frame, index)
      const [what, wayOut] = path.length > 0
        ? [`what '${nameText(path.at(-1)!)}' left`, "the activity the option save: false"]
        : ["the result", "have 'done' return what can be saved"]
      const message = `The journal cannot save ${what}: ${flawIn(thrown)}. Give the journal an 'encode' and a 'decode', or ${wayOut}.`
      return this.#fail(task, itemFailure(message, thrown, path))
    }
    if(json === undefined)
      return Outcome.No

    const hasPlace = record <= Record.Continue || record === Record.Fork
    const place = hasPlace ? placeOf(task.frame, index, this.#toolkit.core.iteration(task.id)) : NONE
    const entries = task.undos ? this.#undoRecords!.unrecorded(task.undos) : []
    entries.push({kind: record, number: notes.undoing?.number ?? 0, place, json})
    this.#expectUndo(task, notes)
    try {
      return this.#session.append(task.item, notes.branch, entries)?.then(() => Outcome.Done, error => this.#fail(task, error)) ?? Outcome.Done
    } catch(error) {
      return this.#fail(task, error)
    }
  }

  /** Undefined for branches that cannot be saved one by one. */
  #valuesOf({context, led, failure}: Task, record: Record, notes: Notes): Json | undefined {
    switch(record) {
      case Record.Fork:
        return this.#session.writeFork(context, led!.slots as unknown[])
      case Record.Undoing:
        return writeFailure(firstOf(failure!).error, true)
      case Record.Undid:
      case Record.Stuck:
        return failure === notes.undoing!.failure ? "" : writeFailure(failure!.error, true)
      case Record.Rejected:
      case Record.Undone:
        // A rejected item is tried again, but a rejected branch gives its rejoiner this failure.
        return writeFailure(failure!.error, notes.branch !== NONE)
      default:
        return this.#session.write(context)
    }
  }

  #fail(task: Task, error: unknown): Outcome {
    return this.#toolkit.addFailure(task, error, error, FAILED)
  }

  isDue({request}: Task, outcome: Outcome): boolean {
    return outcome === Outcome.Done && BEFORE_A_SAVE.has(request & Bits.Kind)
  }

  wasResumed(index: number): boolean {
    return this.#resumed.delete(index)
  }

  close(): Promise<void> {
    this.opened.catch(noop)
    return this.#session.close()
  }
}
