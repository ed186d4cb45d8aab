// The loop that takes a task from one request to the next, and the ways that it waits in between.
//
// A task only ever goes on from a promise that it listened to itself, which keeps its async context.

import {checkClock, nextChance, rest} from "../bridge/event-loop.js"
import {core} from "../bridge/wasm.js"
import {Bits, Outcome} from "../generated/protocol.js"
import {isObject, noop, soon} from "../values/values.js"
import {tasks, type Task} from "./task.js"

const nativeThen = Promise.prototype.then

/** The requests left before the clock is next read. A first short run never reads it, which spares Node loading it. */
let fuel = 12

export const mustYield = (): boolean => --fuel <= 0 && (fuel = checkClock()) === 0

/** The calls whose first microtask has yet to come. */
let unprepared = 0

/** Prepares a call once its caller has returned. Calls that are made together count as one long run. */
export function prepareSoon(job: {prepare(): void}): void {
  unprepared++
  soon.then(() => {
    unprepared--
    job.prepare()
  })
}

function restIfIdle(): void {
  if(unprepared === 0 && tasks.isEmpty)
    rest()
}

/** Tells the engine the `outcome`, and serves its requests until one is pending. */
export function drive(task: Task, outcome: Outcome): void {
  const {id, driver} = task
  while(outcome !== Outcome.Pending) {
    if(mustYield() && !task.call.journal?.isDue(task, outcome))
      return yieldThen(task, outcome)
    let request
    try {
      request = task.request = core.resume(id, outcome, task.events.isWatched ? 1 : 0)
    } catch(trap) {
      return driver.recover(trap)
    }
    try {
      outcome = driver.serve(task, request)
    } catch(thrown) {
      outcome = driver.fail(task, thrown)
    }
  }
}

/** Drives a new task from `begin`'s outcome. */
export function start(task: Task, begin?: (task: Task) => Outcome): void {
  if(tasks.get(task.id) !== task)
    return
  task.isResting = false
  if(task.mayBeInterrupted)
    expectWake(task)
  drive(task, begin ? begin(task) : Outcome.Done)
}

export const startSoon = (task: Task, begin?: (task: Task) => Outcome): void => after(soon, task, start, begin)

/** Calls `go` later, from a closure that then holds nothing, as the stack of each error keeps its closures. */
function after<T>(promise: Promise<void>, task: Task | undefined, go: (task: Task, given: T) => void, given: T): void {
  promise.then(() => {
    const held = task!
    task = undefined
    go(held, given)
  })
}

/** Frees a task. It is emptied, because the stack of an error that it met may keep it for ever. */
export function close(task: Task): Outcome {
  core.close(task.id)
  tasks.remove(task.id)
  forsake(task)
  restIfIdle()
  return Outcome.Pending
}

export function forsake(task: Task): void {
  disown(task)
  task.isResting = true
  task.call = task.context = task.input = task.pool = task.led = task.wake = task.finish = task.timedScope = undefined!
}

/** If `result` is a thenable, has its outcome drive the task. It may throw. */
export function awaits(task: Task, result: unknown): boolean {
  if(!isObject(result))
    return false
  const {then} = result
  if(then === nativeThen)
    listen(task, result as Promise<unknown>)
  else if(typeof then === "function")
    listen(task, adopt(result, then))
  else
    return false
  return true
}

function listen(task: Task, promise: Promise<unknown>): void {
  const {onValue, onError} = task.continuations === undefined ? task.continuations = continuationsOf(task) : task.continuations
  promise.then(onValue, onError)
  if(task.request & Bits.NeedsPoll)
    pollIfSlow(task)
}

/** The outcome of a callback that gave `result`. It may throw. */
export const settle = (task: Task, result: unknown): Outcome => awaits(task, result) ? Outcome.Pending : task.driver.accept(task, result)

/** Stops listening to the pending callback, which may settle after the task has moved on, or never. */
export function disown(task: Task): void {
  if(task.continuations)
    task.continuations = task.continuations.task = undefined
}

/** A foreign thenable may call back twice, or at once. */
const adopt = (thenable: unknown, then: Function) => new Promise((resolve, reject) => then.call(thenable, resolve, reject))

function continuationsOf(owner: Task): NonNullable<Task["continuations"]> {
  const continuations: NonNullable<Task["continuations"]> = {
    task: owner,
    onValue: value => {
      const {task} = continuations
      if(task === undefined)
        return
      let outcome
      try {
        outcome = task.driver.accept(task, value)
      } catch(thrown) {
        outcome = task.driver.fail(task, thrown)
      }
      drive(task, outcome)
    },
    onError: thrown => {
      const {task} = continuations
      if(task)
        drive(task, task.driver.fail(task, thrown))
    }
  }
  return continuations
}

/** Makes the task ready to be woken. Call it in the task's own async context. */
export function expectWake(task: Task): void {
  if(!task.wake)
    after(new Promise(resolve => { task.wake = resolve }), task, poll, undefined)
}

/** Has the task polled soon, if it expects that. */
export function wake(task: Task | undefined): void {
  if(task?.wake) {
    task.wake()
    // Resolving a promise a second time is slow, as Node reports it.
    task.wake = noop
  }
}

function poll(task: Task): void {
  task.wake = undefined
  if(!task.call)
    return
  expectWake(task)
  if(task.isResting)
    return
  if(mustYield())
    return yieldThen(task, Outcome.Pending)
  // A turn that is granted now must be used now, as its attempt's deadline starts with it.
  fuel++
  let outcome
  try {
    outcome = task.driver.poll(task)
  } catch(trap) {
    return task.driver.recover(trap)
  }
  drive(task, outcome)
}

/** Waits for the event loop. With no outcome to give the engine then, the task is polled. */
export function yieldThen(task: Task, outcome: Outcome): void {
  if(outcome === Outcome.Pending)
    return void nextChance().then(() => wake(task))
  task.isResting = true
  after(nextChance(), task, goOn, outcome)
}

function goOn(task: Task, outcome: Outcome): void {
  task.isResting = !task.call
  if(task.call)
    drive(task, outcome)
}

// A host timer costs more than a whole step, and most hooks and attempts settle within a few
// microtasks. So a task with a time limit is polled, and takes a timer, only if it waits longer.

const SWEEPS = 4
const slow: (Task | undefined)[] = []
let slowCount = 0

function pollIfSlow(task: Task): void {
  if(task.sweepsLeft < 0) {
    expectWake(task)
    if(slowCount === 0)
      soon.then(sweep)
    slow[slowCount++] = task
  }
  task.sweepsLeft = SWEEPS
}

function sweep(): void {
  let kept = 0
  for(let index = 0; index < slowCount; index++) {
    const task = slow[index]!
    slow[index] = undefined
    if(--task.sweepsLeft < 0)
      wake(task)
    else
      slow[kept++] = task
  }
  slowCount = kept
  if(kept > 0)
    soon.then(sweep)
}
