// Warning of hooks that were plainly meant for an activity, and can never run.

import {nameText, printable, safely} from "../values/values.js"
import type {Definition, Step} from "./definition.js"
import {findHook, hookKeys} from "./hook-names.js"

type Hooks = Record<string, any>

/** For each hooks object: the keys that some activity calls, and how many steps each definition had when it was checked. */
const checks = new WeakMap<Hooks, {called: Set<unknown>, lengths: WeakMap<Definition, number>}>()
/** Kept by prototype, so that hooks which are made afresh for each run are still reported once. */
const reported = new WeakMap<object, Set<string>>()

/** Reports the hooks of `target` that are static, or differ only in letter case from those that `definition` calls. */
export function warnOfIdleHooks(target: Hooks, definition: Definition): void {
  let check = checks.get(target)
  if(!check)
    checks.set(target, check = {called: new Set(), lengths: new WeakMap()})
  if(check.lengths.get(definition) !== definition.steps.length) {
    check.lengths.set(definition, definition.steps.length)
    const {called} = check
    safely(() => compare(target, definition, called), undefined)
  }
}

const spellingsOf = (step: Step): string[][] =>
  step.op ? step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)] : []

/** The own and inherited methods of `owner` that are named like hooks. No getter is called. */
function hooksOn(owner: any): [string, unknown][] {
  return !owner || owner === Object.prototype || owner === Function.prototype ? [] : Object.getOwnPropertyNames(owner)
    .filter(key => /^(before\$|after\$|setup$|cleanup$)/i.test(key))
    .map((key): [string, unknown] => [key, Object.getOwnPropertyDescriptor(owner, key)!.value])
    .filter(([, hook]) => typeof hook === "function")
    .concat(hooksOn(Object.getPrototypeOf(owner)))
}

function compare(target: Hooks, definition: Definition, called: Set<unknown>): void {
  const prototype = Object.getPrototypeOf(target) ?? Object.prototype
  const methods = hooksOn(target)
  const statics = prototype === Object.prototype ? [] : hooksOn(prototype.constructor)
  if(methods.length + statics.length === 0)
    return
  const declared = Object.fromEntries(methods)
  // `before$addtax` is no mistake for "add tax" if a nested pipeline has an "addTax".
  const within = new Set([definition])
  for(const {steps} of within) {
    for(const step of steps) {
      spellingsOf(step).forEach(keys => called.add(findHook(declared, keys)))
      within.add(step.nested ?? definition)
    }
  }

  const idle = methods.filter(([key]) => !called.has(key) && key !== "setup" && key !== "cleanup").concat(statics)
  const said = reported.get(prototype) ?? new Set()
  reported.set(prototype, said)
  for(const entry of idle) {
    const [key, hook] = entry
    const isMeant = (spelling: string) => spelling.toLowerCase() === key.toLowerCase()
    const step = definition.steps.find(each => spellingsOf(each).flat().some(isMeant))
    const keys = (step ? spellingsOf(step) : [["setup"], ["cleanup"]]).find(spellings => spellings.some(isMeant))
    const working = keys && findHook(target, keys)
    const isStatic = statics.includes(entry)
    // Beside a hook that works, a static method or a `setUp` may be its helper.
    if(!keys || working && (isStatic || !step))
      continue
    const caller = step ? `the activity '${printable(nameText(step.name))}'` : "a batch"
    const wanted = working ?? (keys.includes(key) ? key : keys[0])
    const id = `${key} ${hook}`
    if(!said.has(id))
      console.warn(`Actioneer: the ${isStatic ? "static " : ""}hook ${key} never runs: ${caller} calls ${wanted}${isStatic ? " on an instance" : ""}.`)
    said.add(id)
  }
}
