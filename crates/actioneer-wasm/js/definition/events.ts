// A piper's events, and the graceful stop that one of them brings about.

import {aFunction} from "../errors/validate.js"
import {notify, type Callback} from "../values/values.js"

export type EventType = string | symbol

/** In the order that the engine numbers them. */
export const ACTIVITY_EVENTS = ["activity:start", "activity:retry", "activity:end"]

export interface Stoppable {
  stop(reason: unknown): void
}

/** It holds no reference to its piper, so an action that outlives a runner does not keep it alive. */
export class Events {
  /** Whether anything listens to an activity event. */
  isWatched = false
  /** Why the latest batch was stopped. */
  reason: unknown
  // The lists are replaced, never changed, so listeners can come and go during an `emit`.
  #listeners: Map<EventType, Callback[]> | undefined
  #batches: Set<Stoppable> | undefined

  on(type: EventType, listener: Callback): void {
    const listeners = this.#listenersOf(type)
    if(!listeners.includes(aFunction(listener, "the listener")))
      this.#replace(type, [...listeners, listener])
  }

  off(type: EventType, listener: Callback): void {
    this.#replace(type, this.#listenersOf(type).filter(known => known !== listener))
  }

  has(type: EventType): boolean {
    return this.#listeners?.has(type) ?? false
  }

  emit(type: EventType, payload: unknown): void {
    if(type === "abort" && this.#batches?.size)
      this.#batches.forEach(batch => batch.stop(payload))
    else if(type === "abort")
      this.reason = payload
    for(const listener of this.#listenersOf(type))
      notify(listener, payload, `a listener of ${String(type)}`)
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

  #listenersOf(type: EventType): Callback[] {
    return this.#listeners?.get(type) ?? []
  }

  #replace(type: EventType, listeners: Callback[]): void {
    this.#listeners ??= new Map()
    if(listeners.length > 0)
      this.#listeners.set(type, listeners)
    else
      this.#listeners.delete(type)
    this.isWatched = ACTIVITY_EVENTS.some(event => this.has(event))
  }
}
