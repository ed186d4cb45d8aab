import {nameText} from "../values/values.js"
import type {PathRecord} from "./execution.js"

/** A trace in the Trace Event Format. */
export interface ChromeTrace {
  /** One complete event (`ph: "X"`) for each execution, and metadata (`ph: "M"`) that names the tracks. */
  traceEvents: {
    name: string, ph: string, pid: number, tid: number, ts?: number, dur?: number, args: Record<string, unknown>
  }[]
  /** The unit that a viewer shows. */
  displayTimeUnit: "ms"
}

interface Span {
  names: string[]
  item: number
  start: number
  end: number
  args: Record<string, unknown>
}

/** A row of the viewer. Its spans must nest or follow each other. */
interface Track {
  id: number
  open: Span[]
}

const microseconds = (ms: number) => Math.round(ms * 1000)

/** @internal */
export function toChromeTrace(records: PathRecord[]): ChromeTrace {
  const spans = records.flatMap(({path, executions}) => {
    const names = path.map(nameText)
    return executions.map(({item, attempts, status, duration, end}): Span => {
      return {names, item, start: microseconds(end - duration), end: microseconds(end), args: {path: names, item, attempts, status}}
    })
  })
  spans.sort((a, b) => a.start - b.start || a.names.length - b.names.length || b.end - a.end)

  const traceEvents: ChromeTrace["traceEvents"] = []
  const tracksByItem = new Map<number, Track[]>()
  let trackCount = 0
  for(const span of spans) {
    const tracks = tracksByItem.get(span.item) ?? []
    tracksByItem.set(span.item, tracks)
    let track = tracks.find(candidate => fits(candidate, span))
    if(!track) {
      tracks.push(track = {id: ++trackCount, open: []})
      traceEvents.push({name: "thread_name", ph: "M", pid: 1, tid: track.id, args: {name: `item ${span.item}`}})
    }
    track.open.push(span)
    traceEvents.push({name: span.names.at(-1)!, ph: "X", pid: 1, tid: track.id, ts: span.start, dur: span.end - span.start, args: span.args})
  }
  return {traceEvents, displayTimeUnit: "ms"}
}

/** Whether the track is free when `span` starts, or is inside an activity that holds it. */
function fits({open}: Track, span: Span): boolean {
  while(open.length > 0 && open.at(-1)!.end <= span.start)
    open.pop()
  const outer = open.at(-1)
  return !outer || outer.end >= span.end && outer.names.length < span.names.length
}
