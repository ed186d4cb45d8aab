// Importing a hooks file, where there is a file system.

import {hooksFileError, type ImportHooks} from "./definition/hook-source.js"
import {isObject, messageOf} from "./values/values.js"

// The comments keep bundlers from trying to resolve at build time what is only known at run time.
const load = (specifier: string): Promise<any> => import(/* webpackIgnore: true */ /* @vite-ignore */ specifier)

export const importHooks: ImportHooks = async file => {
  // Loaded here so that a program with no hooks file does not wait for them at start-up.
  const [{stat}, {fileURLToPath, pathToFileURL}]: [typeof import("node:fs/promises"), typeof import("node:url")] =
    await Promise.all([load("node:fs/promises"), load("node:url")])
  let isFound = false
  try {
    const url = typeof file === "string" && !file.startsWith("file:") ? pathToFileURL(file).href : String(file)
    await stat(fileURLToPath(url))
    isFound = true
    return exportsOf(await load(url))
  } catch(cause) {
    const isMissing = !isFound && isObject(cause) && ["ENOENT", "ENOTDIR"].includes(cause.code)
    throw hooksFileError(isMissing ? `No such hooks file, ${file}` : `The hooks file ${file} failed to load: ${messageOf(cause)}`, {cause})
  }
}

/** Of a CommonJS module, Node names only the exports that it can spot in the text. All are on `default`. */
function exportsOf(module: Record<string, unknown>): Record<string, unknown> {
  return {...isObject(module.default) ? module.default : undefined, ...module}
}
