// Objects made by a plug-in's own copy of `@gesslar/actioneer`. They have no brand, so their shape tells them.

import {misuse} from "../errors/validate.js"
import {DEFINITION} from "../values/brand.js"
import {isObject} from "../values/values.js"

/** `lead` is the start of the message. */
export const fromOriginal = (lead: string): Error =>
  misuse(`${lead} was made by @gesslar/actioneer, which a plug-in may have its own copy of. Override that package with actioneer-wasm.`)

const isMethod = (value: Record<string, unknown>, name: string) => name in value && typeof value[name] === "function"

export const isOriginalBuilder = (value: unknown): boolean =>
  isObject(value) && !(DEFINITION in value) && ["do", "build", "withHooksFile"].every(name => isMethod(value, name))

/** Ask it only of what is not an `ActionHooks` of ours. */
export const isOriginalHooks = (value: unknown): value is {hooks?: object, timeout?: number} =>
  isObject(value) && isMethod(value, "callHook") && ("actionKind" in value || value.constructor?.name === "ActionHooks")
