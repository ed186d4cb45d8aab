// One user of a journal's file at a time. docs/journal-format.md defines the lock, which Rust shares.

import fs from "node:fs"
import {hostname} from "node:os"
import {join} from "node:path"
import process from "node:process"
import {clearInterval, setInterval} from "node:timers"
import {safely} from "../../values/values.js"
import {failure} from "../failure.js"

const HEARTBEAT_MS = 2000
/** A holder that cannot be looked at, such as one on another machine, is dead after this long a silence. */
const SILENCE_MS = 20_000
const MOST_TRIES = 20

/** A holder's name: its process, when that started, a token, whether it has the system's lock too, and its machine. */
const HOLDER = /^(\d+)-(\w*)-\w+-(flock|)@(.*)$/

declare const Deno: any

const isDeno = typeof Deno === "object"

/** Deno would stop to ask for a permission that it lacks. */
const may = (name: string): boolean => !isDeno || Deno.permissions.querySync({name}).state === "granted"

const machine = (): string => may("sys") ? hostname().replace(/[^\w.-]/g, "_").slice(0, 100) : ""

/** On Linux, what tells a process from a later one with its id; `undefined` if it has died. Elsewhere, "". */
function startOf(pid: number): string | undefined {
  const read = (path: string) => may("run") ? safely(() => fs.readFileSync(path, "latin1"), undefined) : undefined
  const [boot, stat] = [read("/proc/sys/kernel/random/boot_id"), read(`/proc/${pid}/stat`)]
  if(!boot || !stat)
    return ""
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ")
  return /[ZX]/.test(fields[0]!) ? undefined : `${boot.slice(0, 8)}_${fields[19]}`
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch(error: any) {
    return error.code !== "ESRCH"
  }
}

/** Takes the system's lock on a file, where the runtime can, and gives the file that holds it. */
function flock(path: string): {close(): void} | undefined {
  const file = Deno.openSync(path, {write: true})
  if(file.tryLockSync(true))
    return file
  file.close()
}

const canFlock = isDeno && "tryLockSync" in Deno.FsFile.prototype

/** Who has the file `holder` in a lock's folder, unless they have died. */
function describeIfAlive(folder: string, holder: string): string | undefined {
  const [, id, start, hasFlock, host] = HOLDER.exec(holder) ?? []
  if(!id)
    return undefined
  const pid = Number(id)
  const isHere = host === machine() || !host || !machine()
  const silence = () => Date.now() - (fs.statSync(join(folder, holder), {throwIfNoEntry: false})?.mtimeMs ?? 0)
  let isAlive: boolean
  if(hasFlock && canFlock && isHere) {
    const taken = safely(() => flock(join(folder, holder)), {close() {}})
    taken?.close()
    isAlive = !taken
  } else if(isHere && may("run")) {
    const now = startOf(pid)
    isAlive = now !== undefined && (now && start ? now === start : exists(pid))
  } else {
    isAlive = silence() < SILENCE_MS
  }
  if(isAlive && !isHere)
    return `process ${pid} on ${host}. If that has died, its hold ends within ${SILENCE_MS / 1000} seconds`
  if(isAlive)
    return `${pid === process.pid ? `another call in this process (${pid})` : `process ${pid}`}. Wait for it to end, or choose another name`
}

/** A folder can be renamed onto another only if that is empty, so of many who try at once, one succeeds. */
function takeOver(path: string, ready: string, folder: string): void {
  for(let tries = 1; ; tries++) {
    try {
      return fs.renameSync(ready, folder)
    } catch(error) {
      if(tries === MOST_TRIES)
        throw error
    }
    for(const holder of safely(() => fs.readdirSync(folder), [])) {
      const who = describeIfAlive(folder, holder)
      if(who)
        throw failure(path, `is in use by ${who}`)
      fs.rmSync(join(folder, holder), {force: true})
    }
    safely(() => fs.rmdirSync(folder), undefined)
  }
}

/** Holds the journal at `path`, or throws saying who does. Gives the function that lets go. */
export function lock(path: string): () => void {
  const folder = `${path}.lock`
  const ready = fs.mkdtempSync(`${folder}-`)
  const holder = `${process.pid}-${startOf(process.pid)}-${ready.slice(folder.length + 1)}-${canFlock ? "flock" : ""}@${machine()}`
  let locked: {close(): void} | undefined
  try {
    fs.writeFileSync(join(ready, holder), "")
    locked = canFlock ? flock(join(ready, holder)) : undefined
    takeOver(path, ready, folder)
  } catch(error) {
    locked?.close()
    fs.rmSync(ready, {recursive: true, force: true})
    throw error
  }

  const mine = join(folder, holder)
  const heartbeat = setInterval(() => safely(() => fs.utimesSync(mine, new Date(), new Date()), undefined), HEARTBEAT_MS).unref()
  return () => {
    clearInterval(heartbeat)
    locked?.close()
    fs.rmSync(mine, {force: true})
    safely(() => fs.rmdirSync(folder), undefined)
  }
}
