// Node's files, terminal and clock, which the engine imports.

import {
  closeSync, fchmodSync, fdatasyncSync, fstatSync, mkdirSync, openSync, readSync, realpathSync, renameSync, rmSync,
  statSync, writeFileSync, writeSync
} from "node:fs"
import {dirname, join, resolve as resolvePath, sep} from "node:path"
import {isatty} from "node:tty"

const CHUNK = 1 << 16

/** An absolute path with forward slashes, which are the only kind that the engine splits on. */
export const resolve = (directory: string, path: string): string => resolvePath(directory, path).replaceAll(sep, "/")

function using<T>(descriptor: number, work: (descriptor: number) => T): T {
  try {
    return work(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

export function read(path: string, limit: number): Uint8Array {
  return using(openSync(path, "r"), descriptor => {
    const chunks: Uint8Array[] = []
    // A pipe gives no size, so reading goes on until it gives nothing.
    for(let left = limit, size = fstatSync(descriptor).size || CHUNK; left > 0; size = CHUNK) {
      const chunk = Buffer.allocUnsafe(Math.min(size, left))
      const count = readSync(descriptor, chunk)
      if(count === 0)
        break
      chunks.push(chunk.subarray(0, count))
      left -= count
    }
    return Buffer.concat(chunks)
  })
}

export function write(path: string, bytes: Uint8Array): void {
  // A link stays a link, and a device is not replaced by a file.
  const old = statSync(path, {throwIfNoEntry: false})
  if(old && !old.isFile())
    return writeFileSync(path, bytes)
  const target = old ? realpathSync.native(path) : path
  const draft = join(dirname(target), `.sassy-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
  mkdirSync(dirname(target), {recursive: true})
  try {
    using(openSync(draft, "wx"), descriptor => {
      writeFileSync(descriptor, bytes)
      if(old)
        fchmodSync(descriptor, old.mode)
      fdatasyncSync(descriptor)
    })
    renameSync(draft, target)
  } catch(error) {
    rmSync(draft, {force: true})
    throw error
  }
}

export function stamp(path: string): string | undefined {
  try {
    const {ino, size, mtimeMs, ctimeMs} = statSync(path)
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  } catch {
    return undefined
  }
}

export const variable = (name: string): string | undefined => process.env[name]

export const isTerminal = (descriptor: number): boolean => isatty(descriptor)

export const seconds = (): number => process.uptime()

export function print(descriptor: number, text: string): boolean {
  // Only Node's own streams know how to write Unicode and colour to a console of Windows.
  if(process.platform === "win32" && isatty(descriptor)) {
    process[descriptor === 1 ? "stdout" : "stderr"].write(text)
    return true
  }
  for(let bytes = Buffer.from(text); bytes.length > 0;) {
    try {
      bytes = bytes.subarray(writeSync(descriptor, bytes))
    } catch(error) {
      const {code} = error as NodeJS.ErrnoException
      if(code !== "EAGAIN")
        return code === "EPIPE"
      // The reader is behind: sleep for a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
  return true
}
