// Where a pipeline's hooks come from: an object, a class, or an export of a file.

import {Sass} from "../errors/errors.js"
import {wrongType} from "../errors/validate.js"
import type {Debug} from "../values/types.js"
import {isObject, messageOf, noop} from "../values/values.js"

export const DEFAULT_HOOK_TIMEOUT = 1000

/** Gives the exports of a hooks file, or rejects with a `HOOKS_FILE` error. */
export type ImportHooks = (file: string | URL) => Promise<Record<string, unknown>>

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
    this.identity = given
    this.target = typeof given === "function" ? undefined : given
    this.file = file
    this.#debug = debug
  }

  /** Gives a promise if it has to wait. A failure is not remembered, so a mended file gets another try. */
  load(debug: Debug | undefined): Promise<void> | undefined {
    if(this.target)
      return
    if(this.identity)
      return void this.#adopt(this.identity, debug, "The hooks class", "HOOK_FAILED")
    if(this.file)
      return this.#loading ??= this.#loadFile(this.file, debug).finally(() => { this.#loading = undefined })
  }

  async #loadFile({path, exportName, importHooks}: HooksFile, debug: Debug | undefined): Promise<void> {
    if(!importHooks)
      throw hooksFileError(`Cannot load the hooks file ${path} here. Import "actioneer-wasm/node", or pass the hooks to withHooks.`)
    const exports = await importHooks(path)
    this.isExportMissing = !Object.hasOwn(exports, exportName)
    if(this.isExportMissing)
      throw hooksFileError(`The hooks file ${path} has no export '${exportName}'. It exports: ${Object.keys(exports).join(", ") || "nothing"}.`)
    const chosen = exports[exportName]
    const what = `The export '${exportName}' of the hooks file ${path}`
    if(!isObject(chosen))
      throw hooksFileError(`${what} is neither a class nor an object.`)
    this.#adopt(chosen, debug, what, "HOOKS_FILE")
  }

  #adopt(chosen: any, debug: Debug | undefined, what: string, code: "HOOK_FAILED" | "HOOKS_FILE"): void {
    try {
      this.target = typeof chosen === "function" ? new chosen({debug: this.#debug ?? debug ?? noop}) : chosen
      this.identity = chosen
    } catch(cause) {
      throw new Sass(`${what} could not be constructed: ${messageOf(cause)}`, {cause, code})
    }
  }
}
