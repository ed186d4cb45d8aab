// What a builder has been told, and getting it ready to run.

import {blame} from "../errors/blame.js"
import {misuse} from "../errors/validate.js"
import {shared} from "../values/brand.js"
import type {ActivityName, Debug} from "../values/types.js"
import {isThenable, nameText, type Callback} from "../values/values.js"
import {ActionEvents} from "./action-events.js"
import type {Events} from "./events.js"
import {DEFAULT_HOOK_TIMEOUT, type HookSource} from "./hook-source.js"
import type {Controls} from "./options.js"

const CONSUMED = "Action has already been consumed by a builder and cannot be reused."

/** Up to this many names, a search is quicker than a set. */
const FEW_NAMES = 24

const actionsInSetup = shared("actionsInSetup", new WeakSet<object>())

/** One activity, as the engine's callbacks need it. Which functions it has depends on its kind. */
export interface Step {
  name: ActivityName
  kind: number
  /** A function, or the builder whose definition is `nested`. */
  op: Callback | undefined
  nested: Definition | undefined
  pred: Callback | undefined
  splitter: Callback | undefined
  rejoiner: Callback | undefined
  controls: Controls | undefined
  /** The spellings of its `before$` and `after$` hooks, worked out when first needed. */
  hookKeys: [string[], string[]] | undefined
}

/** The fields that are not private are read by other copies of the package, so they keep their meaning. */
export class Definition {
  /** Only ever appended to, so a run that is under way keeps its meaning. */
  readonly steps: Step[] = []
  action: Record<string, any> | undefined
  /** The action's `emit`, `on` and `off`, under the name that released copies read. */
  relay: ActionEvents | undefined
  done: Callback | undefined
  hooks: HookSource | undefined
  hookTimeout = DEFAULT_HOOK_TIMEOUT
  /** An engine's receipt for its compiled plan. Any change discards it. */
  plan: {slot: number} | undefined
  readonly debug: Debug | undefined
  readonly #builder: object | undefined
  #tag: unknown
  #names: Set<ActivityName> | undefined
  /** Whether it is an error for another builder to set the action up first. */
  #mustOwnAction = false
  #isSetupDue = false
  #setup: Promise<void> | undefined
  #setupFailure: {error: unknown} | undefined

  constructor(builder?: object, tag?: unknown, debug?: Debug) {
    this.#builder = builder
    this.#tag = tag
    this.debug = debug
  }

  get tag(): unknown {
    return this.#tag ??= Symbol("ActionBuilder")
  }

  /** Takes an action that this definition will set up, unless that action's `setup` is the caller. */
  claim(action: Record<string, any>): void {
    if(action.tag && !actionsInSetup.has(action))
      throw misuse(CONSUMED)
    if(typeof action.setup !== "function")
      throw misuse("Setup must be a function.")
    this.bind(action)
    this.#mustOwnAction = !action.tag
  }

  /** Takes an action as `this`, and sets it up only if no other builder has. */
  bind(action: Record<string, any>): void {
    this.action = action
    this.#isSetupDue = typeof action.setup === "function"
  }

  refuseDuplicate(name: ActivityName): void {
    if(this.steps.length > FEW_NAMES)
      this.#names ??= new Set(this.steps.map(step => step.name))
    if(this.#names ? this.#names.has(name) : this.steps.some(step => step.name === name))
      throw misuse(`Activity '${nameText(name)}' has already been registered.`)
  }

  add(step: Step): void {
    this.steps.push(step)
    this.#names?.add(step.name)
    this.plan = undefined
  }

  setDone(done: Callback): void {
    this.done = done
    this.plan = undefined
  }

  setHooks(hooks: HookSource, timeout: number | undefined): void {
    this.hooks = hooks
    this.hookTimeout = timeout ?? DEFAULT_HOOK_TIMEOUT
    this.plan = undefined
  }

  /** Sets the action up and loads the hooks. Gives a promise only if it has to wait, and may throw. */
  prepare(events: Events | undefined): Promise<void> | undefined {
    if(this.#isSetupDue)
      this.#setUp(this.action!, events)
    if(this.#setupFailure)
      throw this.#setupFailure.error
    return this.#setup ? this.#setup.then(() => this.prepare(events)) : this.hooks?.load(this.debug)
  }

  #setUp(action: Record<string, any>, events: Events | undefined): void {
    if(action.tag && this.#mustOwnAction)
      throw misuse(CONSUMED)
    this.#isSetupDue = false
    if(action.tag)
      return

    actionsInSetup.add(action)
    try {
      action.tag = this.tag
      this.relay = new ActionEvents(action, events)
      this.debug?.("Setting up the action", 2)
      const result = action.setup(this.#builder)
      if(isThenable(result))
        this.#setup = Promise.resolve(result).then(() => this.#endSetup(), thrown => this.#failSetup(thrown))
      else
        this.#endSetup()
    } catch(thrown) {
      this.#failSetup(thrown)
    }
  }

  #endSetup(): void {
    actionsInSetup.delete(this.action!)
    this.#setup = undefined
  }

  #failSetup(thrown: unknown): void {
    this.#endSetup()
    this.#setupFailure = {error: blame(thrown, "ACTIVITY_FAILED", [], "the action's setup")}
  }
}
