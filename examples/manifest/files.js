// Finds the files, and writes their names as sha256sum does.
// File names are bytes, and need not be UTF-8. They are held as latin1: one character for each byte.

import {readdir, stat} from "node:fs/promises"

const bytes = name => Buffer.from(name, "latin1")
const escape = name => name.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("\r", "\\r")

export const pathOf = (root, name) => Buffer.concat([Buffer.from(`${root}/`), bytes(name)])

/** A name as text that is safe on a terminal. */
export const shown = name => bytes(escape(name)).toString().replace(/\p{Cc}/gu, "\ufffd")

export function line(digest, name) {
  const escaped = escape(name)
  // To sha256sum, a bare "-" means its standard input.
  return bytes(`${escaped === name ? "" : "\\"}${digest}  ${name === "-" ? "./-" : escaped}\n`)
}

/**
 * The files under `folder`, each with a `version` that changes when it is written to.
 * A link counts as its file; a link to a folder is not followed.
 */
export async function* walk(root, {leftOut, onError}, folder = "") {
  const path = pathOf(root, folder)
  const entries = await readdir(path, {encoding: "latin1", withFileTypes: true}).catch(error => onError(path, error))
  for(const entry of entries ?? []) {
    const name = folder + entry.name
    if(leftOut.includes(entry.name))
      continue
    if(entry.isDirectory()) {
      yield* walk(root, {leftOut, onError}, `${name}/`)
      continue
    }
    const target = await stat(pathOf(root, name)).catch(() => undefined)
    // A broken link is kept, so that it is reported.
    if(target?.isFile() ?? true)
      yield {name, version: `${target?.ino} ${target?.size} ${target?.ctimeMs}`}
  }
}
