// The arguments of `on` and `off`, which are the same on a piper and on an action.

import {aFunction, wrongType} from "../errors/validate.js"
import type {ListenOptions} from "../values/types.js"
import type {Callback} from "../values/values.js"

export type EventType = string | symbol

/** One that hears a single event wraps the user's own, which is its `listener`. */
export type Listener = Callback & {listener?: Callback}

/** Where listeners go unless an emitter is named. */
export interface Channel {
  on(type: EventType, listener: Listener): void
  off(type: EventType, listener: Listener): void
}

export const isListener = (known: Listener, listener: Listener): boolean => known === listener || known.listener === listener

/** Gives a function that unsubscribes. `emitter` may be Node's, a piper or an `EventTarget`. */
export function listen(channel: Channel, type: EventType, listener: Listener, emitter?: any, options?: ListenOptions | null): () => void {
  aFunction(listener, "the listener")
  const {once, signal} = options ?? {}
  let added = listener
  const stop = () => {
    signal?.removeEventListener("abort", stop)
    unlisten(channel, type, added, emitter)
  }
  if(signal?.aborted)
    return stop

  if(!emitter) {
    // An `emit` that is under way has its own list, which may still hold this listener.
    let isHeard = false
    if(once) {
      added = Object.assign((payload: unknown) => {
        if(isHeard)
          return
        isHeard = true
        stop()
        return listener(payload)
      }, {listener})
    }
    channel.on(type, added)
  } else if(once && emitter.once) {
    emitter.once(type, listener)
  } else if(emitter.on) {
    emitter.on(type, listener, undefined, {once})
  } else if(emitter.addEventListener) {
    emitter.addEventListener(type, listener, {once})
  } else {
    throw wrongType("the emitter", "an event emitter", emitter)
  }
  signal?.addEventListener("abort", stop)
  return stop
}

export function unlisten(channel: Channel, type: EventType, listener: Listener, emitter?: any): void {
  const source = emitter || channel
  void (source.off ?? source.removeListener ?? source.removeEventListener).call(source, type, listener)
}
