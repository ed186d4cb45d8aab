// Reading the arguments of `do`.

import {aFunction, misuse, wrongType} from "../errors/validate.js"
import {DEFINITION, brandOf} from "../values/brand.js"
import {ACTIVITY} from "../values/kinds.js"
import type {ActivityName} from "../values/types.js"
import {isObject, type Callback} from "../values/values.js"
import type {Definition, Step} from "./definition.js"
import {readControls} from "./options.js"

/** The kinds beyond `ACTIVITY`'s, which the engine runs once. */
export const ONCE = 0
export const ADDED = 7
export const ADDED_OPTIONAL = 8

const BUILDER = brandOf("ActionBuilder")

/** The definition of `value` if it is a builder. */
export const definitionOf = (value: unknown): Definition | undefined =>
  isObject(value) && value[BUILDER] === true ? value[DEFINITION] : undefined

export const newStep = (name: ActivityName, kind: number, op?: Callback): Step => ({
  name,
  kind,
  op,
  nested: undefined,
  pred: undefined,
  splitter: undefined,
  rejoiner: undefined,
  controls: undefined,
  hookKeys: undefined
})

const isOperation = (value: unknown) => typeof value === "function" || definitionOf(value) !== undefined

function withOperation(step: Step, op: any, options: unknown): Step {
  if(typeof op !== "function" && !(step.nested = definitionOf(op)))
    throw wrongType("the operation", "a function or an ActionBuilder", op)
  step.op = op
  if(options !== undefined)
    step.controls = readControls(options, step.kind === ACTIVITY.SPLIT)
  if(step.nested && step.controls?.batch)
    throw misuse("Invalid option 'batch': it is for a function, not a nested ActionBuilder.")
  return step
}

/** The step that `do(name, ...args)` describes. */
export function readStep(name: ActivityName, args: any[]): Step {
  if(typeof name !== "string" && typeof name !== "symbol")
    throw wrongType("the activity's name", "a string or a symbol", name)
  const count = args.length
  if(count === 1 || count === 2 && typeof args[0] !== "number")
    return withOperation(newStep(name, ONCE), args[0], args[1])

  const [kind, first, second, third, fourth] = args
  const isSplitWithOptions = count === 5 && kind === ACTIVITY.SPLIT && !isOperation(fourth)
  if(count === 0 || count > 4 && !isSplitWithOptions)
    throw misuse("Invalid number of arguments passed to 'do'")
  if(typeof kind !== "number")
    throw wrongType("the activity's kind", "a value of ACTIVITY", kind)
  if(count === 4 && kind !== ACTIVITY.SPLIT && isOperation(third))
    throw misuse("4-argument form of 'do' is only valid for ACTIVITY.SPLIT")

  const step = newStep(name, kind)
  switch(kind) {
    case ACTIVITY.SPLIT:
      if(count < 4)
        throw misuse("ACTIVITY.SPLIT takes a splitter, a rejoiner and an operation.")
      step.splitter = aFunction(first, "the splitter")
      step.rejoiner = aFunction(second, "the rejoiner")
      return withOperation(step, third, fourth)
    case ACTIVITY.WHILE:
    case ACTIVITY.UNTIL:
    case ACTIVITY.IF:
      if(count < 3)
        throw misuse("ACTIVITY.WHILE, UNTIL and IF take a predicate and an operation.")
      step.pred = aFunction(first, "the predicate")
      return withOperation(step, second, third)
    case ACTIVITY.BREAK:
    case ACTIVITY.CONTINUE:
      if(count > 2)
        throw misuse("ACTIVITY.BREAK and CONTINUE take only a predicate.")
      step.pred = aFunction(first, "the predicate")
      return step
    default:
      throw misuse(`Unknown activity kind ${kind}: expected a value of ACTIVITY.`)
  }
}
