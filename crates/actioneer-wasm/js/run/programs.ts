// Compiles definitions into the engine's programs.
//
// A program holds no JavaScript value, and lives in a ring of slots that newer ones overwrite. So
// nothing waits for a finalizer, and a definition whose slot has gone is just compiled again.

import {core} from "../bridge/wasm.js"
import type {Definition} from "../definition/definition.js"
import type {Controls} from "../definition/options.js"
import {ADDED_OPTIONAL} from "../definition/step.js"
import {describeLimiters} from "./limiters.js"

const SLOTS = 256

let receipts: Definition["plan"][] = []
let lastSlot = 0

const numbers = new WeakMap<object, number>()
let lastNumber = 0

/** The engine's name for an object. */
export function numberOf(object: object): number {
  if(!numbers.has(object))
    numbers.set(object, lastNumber = lastNumber % 0x3fff_ffff + 1)
  return numbers.get(object)!
}

/** The slot of a prepared definition's program. Use it before compiling another. */
export function programOf(definition: Definition): number {
  const {plan} = definition
  return plan && receipts[plan.slot] === plan ? plan.slot : compile(definition)
}

function compile(definition: Definition): number {
  for(const {kind, controls, nested} of definition.steps) {
    if(controls || kind === ADDED_OPTIONAL)
      describeRules(controls ?? {}, kind === ADDED_OPTIONAL)
    core.program_add(kind, +!!nested)
  }
  const slot = lastSlot = lastSlot % SLOTS + 1
  const {hooks, hookTimeout, done} = definition
  core.program_finish(slot, hooks?.target ? numberOf(hooks.identity!) : 0, hookTimeout, +!!done)
  receipts[slot] = definition.plan = {slot}
  return slot
}

function describeRules({timeout, concurrency, limiter, retry, batch, cost, priority, group, undo, save}: Controls, isOptional: boolean): void {
  const isMeasured = (cost ?? priority ?? group) !== undefined
  core.rules(timeout ?? Infinity, concurrency ?? 0, batch?.size ?? 0, batch?.wait ?? 0, +isMeasured, +isOptional, +!!undo, +(save === false))
  describeLimiters(limiter)
  if(retry)
    core.rules_retry(retry.retries, retry.delay, retry.factor, retry.maxDelay, +retry.jitter, +!!retry.when, +!!retry.chooseDelay)
}

export function forgetPrograms(): void {
  receipts = []
}
