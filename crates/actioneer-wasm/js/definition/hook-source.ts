// Where a pipeline's hooks come from: an object, a class, or an export of a file.

import {Sass} from "../errors/errors.js"
import {wrongType} from "../errors/validate.js"
import {HOOK_SOURCE} from "../values/brand.js"
import type {Debug} from "../values/types.js"
import {isObject, messageOf, noop, safely} from "../values/values.js"
import {fromOriginal, isOriginalHooks} from "./original.js"

export const DEFAULT_HOOK_TIMEOUT = 1000

/** Hands an export of a file to `adopt`. It gives a message if there is no such export, and else fails with code `HOOKS_FILE`. */
export type ImportHooks = (file: string | URL, exportName: string, adopt: (chosen: object) => void) => Promise<string | undefined>

export interface HooksFile {
  path: string | URL
  exportName: string
  /** Undefined where files cannot be loaded. */
  importHooks: ImportHooks | undefined
}

export const hooksFileError = (message: string, options?: ErrorOptions): Sass => new Sass(message, {...options, code: "HOOKS_FILE"})

export function hooksFile(path: unknown, exportName: unknown, importHooks: ImportHooks | undefined): HooksFile {
  if(typeof path !== "string" && !(isObject(path) && typeof path.href === "string"))
    throw wrongType("the hooks file", "a path or a file: URL", path)
  if(typeof exportName !== "string")
    throw wrongType("the name of the hooks file's export", "a string", exportName)
  return {path: path as string | URL, exportName, importHooks}
}

export class HookSource {
  /** The object whose methods are the hooks, once it is loaded. */
  target: Record<string, any> | undefined
  /** The object or class that was chosen. Nested pipelines that chose the same one run it once. */
  identity: object | undefined
  /** Set when the file loaded but lacks the export. */
  isExportMissing = false
  readonly file: HooksFile | undefined
  readonly #debug: Debug | undefined
  #loading: Promise<void> | undefined

  constructor(given: object | undefined, file: HooksFile | undefined, debug: Debug | undefined) {
    if(given !== undefined && !isObject(given))
      throw wrongType("the hooks", "an object, a class or an ActionHooks", given)
    if(given && !(HOOK_SOURCE in given) && isOriginalHooks(given))
      throw fromOriginal("The ActionHooks")
    this.identity = given
    this.target = typeof given === "function" ? undefined : given
    this.file = file
    this.#debug = debug
  }

  /** Gives a promise if it has to wait. A failure is not remembered, so a mended file gets another try. */
  load(debug: Debug | undefined): Promise<void> | undefined {
    if(this.target)
      return
    if(this.file)
      return this.#loading ??= this.#loadFile(this.file, debug).finally(() => { this.#loading = undefined })
    try {
      if(this.identity)
        this.#adopt(this.identity, debug)
    } catch(cause) {
      throw new Sass(`The hooks class could not be constructed: ${messageOf(cause)}`, {cause, code: "HOOK_FAILED"})
    }
  }

  async #loadFile({path, exportName, importHooks}: HooksFile, debug: Debug | undefined): Promise<void> {
    if(!importHooks)
      throw hooksFileError(`Cannot load the hooks file ${path} here. Import "actioneer-wasm/node", or pass the hooks to withHooks.`)
    this.isExportMissing = false
    const missing = await importHooks(path, exportName, chosen => this.#adopt(chosen, debug))
    if(missing) {
      this.isExportMissing = true
      throw hooksFileError(missing)
    }
  }

  #adopt(chosen: any, debug: Debug | undefined): void {
    const isFunction = typeof chosen === "function"
    if(isFunction && !safely(() => Reflect.construct(Object, [], chosen), false))
      throw new TypeError("it is a function, but no class")
    this.target = isFunction ? new chosen({debug: this.#debug ?? debug ?? noop}) : chosen
    this.identity = chosen
  }
}
