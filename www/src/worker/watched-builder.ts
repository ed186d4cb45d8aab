// Events say when an execution starts, retries and ends, but not when an attempt gets its turn or
// fails. So an activity that can wait has its own callbacks watched.
import {ActionBuilder, type ActivityName, type Attempt, type BulkOptions} from "actioneer-wasm"
import {claimAttempt} from "./attempts.ts"
import type {Step} from "./step.ts"

type Options = Partial<BulkOptions>
type Operation = (this: unknown, context: unknown, attempt: Attempt) => unknown

/** One activity's steps that wait for a turn, or for their `batch` to gather. */
class Queue {
  #waiting: {step: Step, context: unknown}[] = []

  add(step: Step, context: unknown): void {
    this.#waiting = this.#waiting.filter(waiter => waiter.step.phase !== "ended")
    this.#waiting.push({step, context})
  }

  /** Equal contexts have equal priorities, so they are served in arrival order. */
  take(context: unknown): Step | undefined {
    const index = this.#waiting.findIndex(waiter => waiter.step.phase !== "ended" && Object.is(waiter.context, context))
    return index < 0 ? undefined : this.#waiting.splice(index, 1)[0]?.step
  }
}

// An attempt's priority is asked for just before it joins the queue.
function watchPriority(name: ActivityName, {priority = 0, batch}: Options, queue: Queue) {
  return function(this: unknown, context: unknown): number {
    const step = claimAttempt(name)
    if(step) queue.add(step, context)
    step?.wait(batch ? "batch" : "limiter")
    return typeof priority === "function" ? priority.call(this, context) : priority
  }
}

// `stepsOf` gives a step for each context of the call: one, or with `batch` several.
function watchOperation(operation: Operation, {timeout, batch}: Options, stepsOf: (context: unknown) => (Step | undefined)[]): Operation {
  return function(context, attempt) {
    const steps = stepsOf(context)
    const numbers = steps.map(step => step?.attempt ?? 0)
    const signal = timeout ? attempt.signal : undefined
    const settle = (failureOf: (index: number) => {thrown: unknown} | undefined) => {
      signal?.removeEventListener("abort", abort)
      steps.forEach((step, index) => step?.settle(numbers[index] ?? 0, failureOf(index)))
    }
    const fail = (thrown: unknown) => settle(() => ({thrown}))
    const abort = () => fail(signal?.reason)
    const succeed = (value: unknown) => settle(index => {
      const own: unknown = batch && Array.isArray(value) ? value[index] : undefined
      return own instanceof Error ? {thrown: own} : undefined
    })

    for(const step of steps) step?.work()
    signal?.addEventListener("abort", abort)
    try {
      const result = operation.call(this, context, attempt)
      if(result instanceof Promise) result.then(succeed, fail)
      else succeed(result)
      return result
    } catch(thrown) {
      fail(thrown)
      throw thrown
    }
  }
}

// Bad arguments pass through as they are, for the library to refuse.
function watchArguments(name: ActivityName, args: unknown[]): unknown[] {
  const [operation, given] = args.slice(-2)
  if(typeof given !== "object" || given === null || Object.getPrototypeOf(given) !== Object.prototype) return args
  const options: Options = {...given}
  const {limiter, batch, retry, priority = 0} = options
  const isPriorityValid = typeof priority === "function" || (typeof priority === "number" && !Number.isNaN(priority))
  if(!(limiter || batch || retry) || !isPriorityValid) return args

  const queue = limiter || batch ? new Queue() : undefined
  if(queue) options.priority = watchPriority(name, options, queue)
  const stepsOf = (context: unknown) => queue
    ? (batch ? context as unknown[] : [context]).map(each => queue.take(each))
    : [claimAttempt(name)]
  const watched = typeof operation === "function" ? watchOperation(operation as Operation, options, stepsOf) : operation
  return [...args.slice(0, -2), watched, options]
}

/** The `ActionBuilder` that the user's code imports: the real one, with its waits reported. */
export const WatchedBuilder = class extends ActionBuilder {
  override do(name: ActivityName, ...args: unknown[]): never {
    return Reflect.apply(super.do, this, [name, ...watchArguments(name, args)]) as never
  }
}
Object.defineProperty(WatchedBuilder, "name", {value: ActionBuilder.name})
