// An action's `emit`, `on` and `off`.

import {aFunction} from "../errors/validate.js"
import type {Callback} from "../values/values.js"
import type {EventType, Events} from "./events.js"

/** Reaches the runner that last called into the action, which may come later than a subscription. */
export class ActionEvents {
  #events: Events | undefined
  #subscriptions: [EventType, Callback][] = []

  constructor(action: Record<string, unknown>, events: Events | undefined) {
    this.#events = events
    if(action.emit === undefined)
      action.emit = (type: EventType, payload: unknown) => this.#events?.emit(type, payload)
    if(action.on === undefined)
      action.on = (type: EventType, listener: Callback) => this.#on(type, listener)
    if(action.off === undefined)
      action.off = (type: EventType, listener: Callback) => this.#off(type, listener)
  }

  connect(events: Events): void {
    if(this.#events !== events) {
      this.#events = events
      this.#subscriptions.forEach(([type, listener]) => events.on(type, listener))
    }
  }

  #on(type: EventType, listener: Callback): () => void {
    this.#subscriptions.push([type, aFunction(listener, "the listener")])
    this.#events?.on(type, listener)
    return () => this.#off(type, listener)
  }

  #off(type: EventType, listener: Callback): void {
    this.#subscriptions = this.#subscriptions.filter(known => known[0] !== type || known[1] !== listener)
    this.#events?.off(type, listener)
  }
}
