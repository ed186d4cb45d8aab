// An action's `emit`, `on` and `off`.

import type {EventType, Hub} from "./hub.js"
import {aFunction} from "./validate.js"
import type {Callback} from "./values.js"

/** Reaches the runner that last called into the action, which may come later than a subscription. */
export class Relay {
  #hub: Hub | undefined
  #subscriptions: [EventType, Callback][] = []

  constructor(action: Record<string, unknown>, hub: Hub | undefined) {
    this.#hub = hub
    if(action.emit === undefined)
      action.emit = (type: EventType, payload: unknown) => this.#hub?.emit(type, payload)
    if(action.on === undefined)
      action.on = (type: EventType, listener: Callback) => this.#on(type, listener)
    if(action.off === undefined)
      action.off = (type: EventType, listener: Callback) => this.#off(type, listener)
  }

  connect(hub: Hub): void {
    if(this.#hub !== hub) {
      this.#hub = hub
      this.#subscriptions.forEach(([type, listener]) => hub.on(type, listener))
    }
  }

  #on(type: EventType, listener: Callback): () => void {
    this.#subscriptions.push([type, aFunction(listener, "the listener")])
    this.#hub?.on(type, listener)
    return () => this.#off(type, listener)
  }

  #off(type: EventType, listener: Callback): void {
    this.#subscriptions = this.#subscriptions.filter(known => known[0] !== type || known[1] !== listener)
    this.#hub?.off(type, listener)
  }
}
