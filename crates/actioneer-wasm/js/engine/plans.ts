// Compiles definitions into the engine's plans.
//
// A plan holds no JavaScript value, and lives in a ring of slots that newer plans overwrite. So
// nothing waits for a finalizer, and a definition whose slot has gone is just compiled again.

import type {Definition} from "../definition/definition.js"
import type {Controls} from "../definition/options.js"
import {hookIdOf} from "./frame.js"
import {limiterIdOf} from "./limiters.js"
import {core} from "./wasm.js"

const SLOTS = 256

let receipts: Definition["plan"][] = []
let lastSlot = 0

/** The slot of a prepared definition's plan. Use it before compiling another. */
export function planOf(definition: Definition): number {
  const {plan} = definition
  return plan && receipts[plan.slot] === plan ? plan.slot : compilePlan(definition)
}

/** A slot that is good until the ring comes round. */
export function compilePlan(definition: Definition): number {
  for(const {kind, controls} of definition.steps) {
    if(controls)
      describeControls(controls)
    core.plan_activity(kind)
  }
  const slot = lastSlot = lastSlot % SLOTS + 1
  core.plan_finish(slot, hookIdOf(definition), definition.hookTimeout, +!!definition.done)
  receipts[slot] = definition.plan = {slot}
  return slot
}

function describeControls({timeout, concurrency, limiter, retry}: Controls): void {
  core.plan_controls(timeout ?? Infinity, concurrency ?? 0, limiterIdOf(limiter))
  if(retry)
    core.plan_retry(retry.retries, retry.delay, retry.factor, retry.maxDelay, +retry.jitter, +!!retry.when, +!!retry.chooseDelay)
}

export function forgetPlans(): void {
  receipts = []
}
