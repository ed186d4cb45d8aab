// Gives each `Limiter` in use its queue in the engine, and frees those that have fallen idle.

import {startRealTimer} from "../bridge/clock.js"
import {Table} from "../bridge/table.js"
import {core} from "../bridge/wasm.js"
import {listOf, type LimiterBinding, type LimiterState} from "../definition/options.js"

const FIRST_SWEEP = 64

const ids = new Table<LimiterState>()
const bound = new Map<LimiterState, LimiterBinding & {id: number}>()
const paused = new Set<number>()
let nextSweep = FIRST_SWEEP
let letProcessExit: (() => void) | undefined

/** Adds limiters to the rules that the engine is being told. */
export function describeLimiters(limiters: LimiterState | LimiterState[] | undefined): void {
  for(const state of listOf(limiters))
    core.rules_limiter((bound.get(state) ?? bind(state)).id)
}

function bind(state: LimiterState): {id: number} {
  if(bound.size >= nextSweep) {
    unbindWhere(id => core.limiter_retire(id))
    nextSweep = Math.max(FIRST_SWEEP, bound.size * 2)
  }
  const id = ids.add(state)
  core.limiter_new(id, state.breaker?.failures ?? 0, state.breaker?.cooldown ?? 0, +!!state.slowDown)
  for(const [isBudget, windows] of [state.rate, state.budget].entries()) {
    // The engine keeps the last window of each interval, so the tightest goes last.
    for(const {limit, interval} of listOf(windows).sort((a, b) => b.limit - a.limit))
      core.limiter_window(id, limit, interval, isBudget)
  }
  const binding = {
    id,
    update() {
      core.limiter_set(id, state.concurrency ?? 0, +state.isPaused)
      paused[state.isPaused ? "add" : "delete"](id)
      holdProcess()
    },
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
      paused.delete(binding.id)
      ids.remove(binding.id)
    }
  }
}

export function forgetLimiters(): void {
  unbindWhere(() => true)
  holdProcess()
}

/** Keeps the process alive while work waits for a paused limiter, which no timer or socket otherwise would. */
export function holdProcess(): void {
  if(paused.size > 0 && [...paused].some(id => core.limiter_count(id, 1) > 0)) {
    letProcessExit ??= startRealTimer(Infinity, () => {
      letProcessExit = undefined
      holdProcess()
    })
  } else if(letProcessExit) {
    letProcessExit = void letProcessExit()
  }
}
