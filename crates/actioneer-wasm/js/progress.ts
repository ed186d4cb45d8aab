/** Shows how far a batch has come, on a terminal or in a log. @module */

import {misuse, readOptions, rule} from "./errors/validate.js"
import {barLine, plainLine, summaryLine, type Snapshot} from "./progress/lines.js"
import {PROGRESS_CANCEL, PROGRESS_END} from "./values/brand.js"
import type {Progress} from "./values/types.js"
import {noop, printable} from "./values/values.js"

/** Where {@link progress} writes, such as `process.stdout`. */
export interface ProgressStream {
  /** Takes the text. */
  write(text: string, written?: (error?: unknown) => void): unknown
  /** Whether it is a terminal, which gets a bar. */
  isTTY?: boolean
  /** The terminal's width. */
  columns?: number
}

/** The settings of {@link progress}. */
export interface ProgressOptions {
  /** Shown at the start of each line. */
  label?: string
  /** By default `process.stderr`, or the console where there is none. */
  stream?: ProgressStream
}

const TERMINAL_MS = 100
const LOG_MS = 10_000
const CLEAR_REST = "\x1b[K"

const RULES = {
  label: rule<string>("a string", value => typeof value === "string"),
  stream: rule<ProgressStream>("a writable stream", value => typeof value.write === "function")
}

const toConsole: ProgressStream = {write: text => console.error(text.trimEnd())}

/** An environment variable, unless Deno would stop to ask for a permission. It needs none for `NO_COLOR`. */
function variable(name: string): string | undefined {
  const {Deno, process} = globalThis as any
  const isAllowed = !Deno || name === "NO_COLOR" || Deno.permissions.querySync({name: "env", variable: name}).state === "granted"
  return isAllowed ? process?.env?.[name] : undefined
}

let hasSaidToCall = false

/** What `progress` does when it was itself given as `onProgress`: it complains once in a batch. */
function sayToCall(): typeof noop {
  if(hasSaidToCall)
    return noop
  hasSaidToCall = true
  throw misuse("Unknown option 'total' in the options of 'progress': expected label, stream. Call it: write onProgress: progress(), not onProgress: progress.")
}

/** Makes an `onProgress` for one batch. Its clock starts now. Pass it on as it is, as the batch also tells it of its end. */
export function progress(options?: ProgressOptions | null): (progress: Progress) => void {
  if(["total", "fulfilled", "rejected"].every(name => name in Object(options)))
    return sayToCall()
  const given = readOptions(options, RULES, "the options of 'progress'")
  const stream = given.stream ?? globalThis.process?.stderr ?? toConsole
  const label = printable(given.label ?? "").replaceAll("\t", " ")
  const isTerminal = stream.isTTY && variable("TERM") !== "dumb"
  const interval = isTerminal ? TERMINAL_MS : LOG_MS

  let startedAt = performance.now()
  let shownAt = -Infinity
  let latest: Progress
  let timer: ReturnType<typeof setTimeout> | undefined
  let isSummedUp = false
  let cancelled = 0

  // A reader that has gone, as `head` does, must not bring the batch down with an `error` event.
  const write = (text: string) => stream.write(text, error => error && (stream as NodeJS.WriteStream).once?.("error", noop))
  // The last column stays free, as some terminals wrap on reaching it.
  const screen = () => ({width: (stream.columns || 80) - 1, hasColour: !variable("NO_COLOR")})

  function takeSnapshot(): Snapshot {
    clearTimeout(timer)
    timer = undefined
    shownAt = performance.now()
    return {...latest, rejected: latest.rejected - cancelled, cancelled, label, seconds: (shownAt - startedAt) / 1000}
  }

  function show(): void {
    write(isTerminal ? `\r${barLine(takeSnapshot(), screen())}${CLEAR_REST}` : `${plainLine(takeSnapshot())}\n`)
  }

  function sumUp(): void {
    write(isTerminal ? `\r${summaryLine(takeSnapshot(), screen())}${CLEAR_REST}\n` : `${summaryLine(takeSnapshot())}\n`)
    startedAt = shownAt
    shownAt = -Infinity
    cancelled = 0
  }

  function report(next: Progress): void {
    latest = next
    isSummedUp = next.fulfilled + next.rejected === next.total
    const wait = shownAt + interval - performance.now()
    if(isSummedUp) {
      sumUp()
    } else if(!isTerminal && next.resumed === next.fulfilled + next.rejected) {
      // Saved results come in a rush, so a line now would count only the first of them.
    } else if(wait <= 0) {
      show()
    } else if(timer === undefined) {
      timer = setTimeout(show, Math.ceil(wait))
      timer.unref?.()
    }
  }

  return Object.assign(report, {
    [PROGRESS_CANCEL](): void {
      cancelled++
    },
    [PROGRESS_END](last: Progress): void {
      latest = last
      if(!isSummedUp)
        sumUp()
      isSummedUp = false
    }
  })
}

Object.assign(progress, {[PROGRESS_END]: () => { hasSaidToCall = false }})
