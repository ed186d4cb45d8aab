// Finding the file and line of an error that a module raised.

import {isObject} from "../values/values.js"
import {load} from "./load.js"

/** `FILE:LINE` in the module at `path`, or in one that it imports and that does not parse. */
export async function placeOf(error: unknown, path: string): Promise<string | undefined> {
  if(!isObject(error))
    return
  // Bun's syntax errors.
  if(error.position?.file)
    return `${error.position.file}:${error.position.line}`
  const {fileURLToPath, pathToFileURL} = await load<typeof import("node:url")>("node:url")
  const stack = String(error.stack)
  // Node heads a syntax error's stack with its place.
  const headOf = (text: string) => /^((?:file:|\/|[A-Z]:\\).*):(\d+)\n/.exec(text)
  for(const name of headOf(stack) ? [] : [pathToFileURL(path).href, path]) {
    const line = /^\d+/.exec(stack.split(`${name}:`)[1] ?? "")
    if(line)
      return `${path}:${line[0]}`
  }
  const [, file, line] = headOf(stack) ?? headOf(error.name === "SyntaxError" ? await displayedStack(error) : "") ?? []
  return file && `${file.startsWith("file:") ? fileURLToPath(file) : file}:${line}`
}

/** For an ES module, Node keeps that heading hidden until the error leaves a script that has `displayErrors`. */
async function displayedStack(error: Record<string, any>): Promise<string> {
  const {runInNewContext} = await load<typeof import("node:vm")>("node:vm")
  const {stack} = error
  try {
    runInNewContext("throw error", {error}, {displayErrors: true})
  } catch {
    // It is the error that we threw.
  }
  const displayed = String(error.stack)
  if(displayed.startsWith("evalmachine"))
    error.stack = stack
  return displayed
}
