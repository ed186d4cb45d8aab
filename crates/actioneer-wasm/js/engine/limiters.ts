// Gives each `Limiter` in use its queue in the engine, and frees those that have fallen idle.

import type {LimiterBinding, LimiterState} from "../definition/options.js"
import {core} from "./wasm.js"

const FIRST_SWEEP = 64

const bound = new Map<LimiterState, LimiterBinding & {id: number}>()
let nextSweep = FIRST_SWEEP

/** The engine's name for a limiter, or 0 for none. Use it before asking for another. */
export const limiterIdOf = (state: LimiterState | undefined): number => state ? (bound.get(state) ?? bind(state)).id : 0

function bind(state: LimiterState): {id: number} {
  if(bound.size >= nextSweep) {
    unbindWhere(id => core.limiter_retire(id))
    nextSweep = Math.max(FIRST_SWEEP, bound.size * 2)
  }
  const id = core.limiter_new(state.rate?.limit ?? 0, state.rate?.interval ?? 0)
  const binding = {
    id,
    update: () => core.limiter_set(id, state.concurrency ?? 0, +state.isPaused),
    count: (waiting: boolean) => core.limiter_count(id, +waiting)
  }
  binding.update()
  bound.set(state, binding)
  state.bindings.add(binding)
  return binding
}

function unbindWhere(isGone: (id: number) => unknown): void {
  for(const [state, binding] of bound) {
    if(isGone(binding.id)) {
      bound.delete(state)
      state.bindings.delete(binding)
    }
  }
}

export const forgetLimiters = (): void => unbindWhere(() => true)
