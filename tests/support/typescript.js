import {execFile} from "node:child_process"
import {fileURLToPath} from "node:url"
import {promisify} from "node:util"

const TSC = fileURLToPath(new URL("../node_modules/.bin/tsc", import.meta.url))

/** What a strict `tsc` has against `files`: nothing, if they are sound. */
export function typeErrors(files, flags = ["--module", "node16"]) {
  const options = ["--ignoreConfig", "--strict", "--noEmit", "--target", "es2022", ...flags]
  return promisify(execFile)(TSC, [...options, ...files]).then(() => "", error => error.stdout || error.message)
}
