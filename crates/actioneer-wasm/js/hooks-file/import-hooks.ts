// Importing a hooks file, where there is a file system.

import {hooksFileError, type ImportHooks} from "../definition/hook-source.js"
import {isObject, messageOf, noop} from "../values/values.js"
import {findMisreading} from "./encoding.js"
import {load} from "./load.js"
import {placeOf} from "./place.js"

type Exports = Record<string, any>

export const importHooks: ImportHooks = async(file, exportName, adopt) => {
  const {url, path, bytes} = await read(file)
  const failure = async(lead: string, cause: unknown) => {
    const place = await placeOf(cause, path).catch(noop)
    return hooksFileError(`${lead}: ${messageOf(cause)}${place ? ` (at ${place})` : ""}`, {cause})
  }

  const misreading = findMisreading(bytes)
  if(misreading)
    throw hooksFileError(`The hooks file ${file} failed to load: ${misreading.problem} (at ${path}:${misreading.line}). Save it as UTF-8.`)
  const text = new TextDecoder().decode(bytes)
  const missing = `The hooks file ${file} has no export '${exportName}'.`
  if(text.trim() === "")
    return `${missing} It is empty.`

  let exports: Exports
  try {
    const [module, {createRequire}] = await Promise.all([load<Exports>(url), load<typeof import("node:module")>("node:module")])
    const commonJs = createRequire(path).cache[path]
    exports = commonJs && commonJs.exports === module.default
      ? commonJsExports(module.default, text)
      : {...isObject(module.default) ? module.default : undefined, ...module}
  } catch(cause) {
    throw await failure(`The hooks file ${file} failed to load`, cause)
  }
  if(!Object.hasOwn(exports, exportName))
    return `${missing} It exports: ${Object.keys(exports).join(", ") || "nothing"}.`

  const what = `The export '${exportName}' of the hooks file ${file}`
  if(!isObject(exports[exportName]))
    throw hooksFileError(`${what} is neither a class nor an object.`)
  try {
    adopt(exports[exportName])
  } catch(cause) {
    throw await failure(`${what} could not be constructed`, cause)
  }
}

/** `path` is the real one, by which the runtime knows the module. */
async function read(file: string | URL): Promise<{url: string, path: string, bytes: Uint8Array}> {
  const [{readFile, realpath}, {fileURLToPath, pathToFileURL}] =
    await Promise.all([load<typeof import("node:fs/promises")>("node:fs/promises"), load<typeof import("node:url")>("node:url")])
  try {
    const url = typeof file === "string" && !file.startsWith("file:") ? pathToFileURL(file).href : String(file)
    const path = await realpath(fileURLToPath(url))
    return {url, path, bytes: await readFile(path)}
  } catch(cause) {
    const isMissing = isObject(cause) && ["ENOENT", "ENOTDIR"].includes(cause.code)
    throw hooksFileError(isMissing ? `No such hooks file, ${file}` : `The hooks file ${file} failed to load: ${messageOf(cause)}`, {cause})
  }
}

/** The default is `exports.default`, as compilers write it, or else `module.exports` unless that only holds other exports. */
function commonJsExports(exported: unknown, text: string): Exports {
  if(!isObject(exported))
    return {default: exported}
  const named: Exports = {}
  // Compilers also write exports as getters, which need not be enumerable.
  for(const key of typeof exported === "function" ? Object.keys(exported) : Object.getOwnPropertyNames(exported)) {
    if(key !== "__esModule")
      named[key] = exported[key]
  }
  const keys = Object.keys(named)
  const isHooks = Object.getPrototypeOf(exported) !== Object.prototype
    || (keys.length > 0 ? keys.some(key => /^(before\$|after\$|setup$|cleanup$)/i.test(key)) : /\bmodule\.exports\s*=/.test(text))
  return isHooks ? {default: exported, ...named} : named
}
