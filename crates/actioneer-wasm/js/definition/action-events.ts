// An action's `emit`, `on` and `off`.

import type {Events} from "./events.js"
import {isListener, listen, unlisten, type EventType, type Listener} from "./listening.js"

/**
 * Reaches the runner that last called into the action, which may come later than a subscription.
 * That runner may be another copy's, of whose events only `on`, `off` and `emit` can be relied on.
 */
export class ActionEvents {
  #events: Events | undefined
  #subscriptions: [EventType, Listener][] = []

  constructor(action: Record<string, unknown>, events: Events | undefined) {
    this.#events = events
    if(action.emit === undefined)
      action.emit = (type: EventType, payload: unknown) => this.#events?.emit(type, payload)
    if(action.on === undefined)
      action.on = listen.bind(undefined, this)
    if(action.off === undefined)
      action.off = unlisten.bind(undefined, this)
  }

  connect(events: Events): void {
    if(this.#events !== events) {
      this.#events = events
      this.#subscriptions.forEach(([type, listener]) => events.on(type, listener))
    }
  }

  on(type: EventType, listener: Listener): void {
    this.#subscriptions.push([type, listener])
    this.#events?.on(type, listener)
  }

  off(type: EventType, listener: Listener): void {
    this.#subscriptions = this.#subscriptions.filter(known => known[0] !== type || !isListener(known[1], listener))
    this.#events?.off(type, listener)
  }
}
