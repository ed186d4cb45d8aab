// Refusing bad arguments, by name.

import {isObject} from "../values/values.js"
import {Sass} from "./errors.js"

export const misuse = (message: string): Sass => new Sass(message, {code: "INVALID_ARGUMENT"})

function describe(value: unknown): string {
  if(isObject(value))
    return typeof value === "function" ? "a function" : Array.isArray(value) ? "an array" : "an object"
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : String(value)
}

export const wrongType = (what: string, expected: string, value: unknown, advice = ""): Sass =>
  misuse(`Invalid type for ${what}: expected ${expected}, got ${describe(value)}.${advice}`)

export const badOption = (name: string, expected: string, value: unknown): Sass =>
  misuse(`Invalid option '${name}': expected ${expected}, got ${describe(value)}.`)

export function aFunction<T>(value: T, what: string): T {
  if(typeof value !== "function")
    throw wrongType(what, "a function", value)
  return value
}

/** Checks the value of the option `name`, and gives it in the form that the engine takes. */
export type Rule<T> = (value: any, name: string) => T

export const rule = <T>(expected: string, fits: (value: any) => boolean): Rule<T> => (value, name) => {
  if(!fits(value))
    throw badOption(name, expected, value)
  return value
}

export const flag = rule<boolean>("true or false", value => typeof value === "boolean")
export const callable = rule<(...args: any[]) => unknown>("a function", value => typeof value === "function")
export const positive = rule<number>("a positive number", value => typeof value === "number" && value > 0)
export const nonNegative = rule<number>("a number, 0 or more", value => typeof value === "number" && value >= 0)

/** Text is accepted because a concurrency often comes straight from a command line. */
export const concurrency: Rule<number> = (value, name) => {
  const number = typeof value === "string" ? Number(value) : value
  if(typeof number !== "number" || !(number > 0))
    throw badOption(name, "a positive number", value)
  return Math.ceil(number)
}

type Checked<Rules> = {[Key in keyof Rules]?: Rules[Key] extends Rule<infer T> ? T : never}

/** Reads `given` by `rules`. Any other key is refused, with `advice`, and an undefined or null value is left out. */
export function readOptions<Rules extends Record<string, Rule<unknown>>>(given: unknown, rules: Rules, what: string, advice = ""): Checked<Rules> {
  const options: Record<string, unknown> = {}
  if(given === undefined || given === null)
    return options as Checked<Rules>
  if(typeof given !== "object" || Array.isArray(given))
    throw wrongType(what, "an object", given, ` Its shape is {${Object.keys(rules).join(", ")}}.`)
  for(const name of Object.keys(given)) {
    if(!Object.hasOwn(rules, name))
      throw misuse(`Unknown option '${name}' in ${what}: expected ${Object.keys(rules).join(", ")}.${advice}`)
  }
  for(const name in rules) {
    const value = (given as Record<string, unknown>)[name]
    if(value !== undefined && value !== null)
      options[name] = rules[name]!(value, name)
  }
  return options as Checked<Rules>
}
