// A piper's events, and the graceful stop that one of them brings about.

import {blame, together} from "../errors/blame.js"
import {OPEN_SPAN} from "../values/brand.js"
import {isThenable, nameText, notify} from "../values/values.js"
import {isListener, type EventType, type Listener} from "./listening.js"

const ACTIVITY_EVENTS = ["activity:start", "activity:retry", "activity:end", "activity:undo", OPEN_SPAN]

export interface Stoppable {
  stop(reason: unknown): void
}

export const placeOf = (type: EventType): string => `a listener of ${String(type)}`

/** It holds no reference to its piper, so an action that outlives a runner does not keep it alive. */
export class Events {
  /** Whether anything listens to an activity event. */
  isWatched = false
  /** Why the latest batch was stopped. */
  reason: unknown
  // The lists are replaced, never changed, so listeners can come and go during an `emit`.
  #listeners: Map<EventType, Listener[]> | undefined
  #batches: Set<Stoppable> | undefined

  on(type: EventType, listener: Listener): void {
    const listeners = this.#listenersOf(type)
    if(!listeners.includes(listener))
      this.#replace(type, [...listeners, listener])
  }

  off(type: EventType, listener: Listener): void {
    this.#replace(type, this.#listenersOf(type).filter(known => !isListener(known, listener)))
  }

  has(type: EventType): boolean {
    return this.#listeners?.has(type) ?? false
  }

  /** The engine's own events only watch, so they never throw. A rejection has nobody to go to, and is always printed. */
  emit(type: EventType, payload: unknown): void {
    const isEngines = type === "aborted" || ACTIVITY_EVENTS.includes(type as string)
    for(const listener of this.#begin(type, payload)) {
      const result = isEngines ? undefined : listener(payload)
      if(isEngines || isThenable(result))
        notify(isEngines ? listener : () => result, payload, placeOf(type))
    }
  }

  async emitAndWait(type: EventType, payload: unknown): Promise<void> {
    const settled = await Promise.allSettled(this.#begin(type, payload).map(async listener => listener(payload)))
    const errors = settled.flatMap(result => result.status === "rejected" ? [blame(result.reason, "ACTIVITY_FAILED", [], placeOf(type))] : [])
    if(errors.length > 0)
      throw errors.length > 1 ? together(`Listeners of ${nameText(type)} failed`, errors, []) : errors[0]
  }

  enter(batch: Stoppable): void {
    this.#batches ??= new Set()
    if(this.#batches.size === 0)
      this.reason = undefined
    this.#batches.add(batch)
  }

  leave(batch: Stoppable): void {
    this.#batches?.delete(batch)
  }

  /** Acts on the event, and gives its listeners. */
  #begin(type: EventType, payload: unknown): Listener[] {
    if(type === "abort" && this.#batches?.size)
      this.#batches.forEach(batch => batch.stop(payload))
    else if(type === "abort")
      this.reason = payload
    return this.#listenersOf(type)
  }

  #listenersOf(type: EventType): Listener[] {
    return this.#listeners?.get(type) ?? []
  }

  #replace(type: EventType, listeners: Listener[]): void {
    this.#listeners ??= new Map()
    if(listeners.length > 0)
      this.#listeners.set(type, listeners)
    else
      this.#listeners.delete(type)
    this.isWatched = ACTIVITY_EVENTS.some(event => this.has(event))
  }
}
