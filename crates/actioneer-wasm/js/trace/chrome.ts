import {nameText} from "../values/values.js"
import type {PathRecord} from "./execution.js"
import {Slots} from "./slots.js"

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
  /** Numbers for its path, and for that of the activity around it. */
  pathId: number
  outerId: number
  names: string[]
  item: number
  start: number
  end: number
  args: Record<string, unknown>
  /** The place that it fills until it ends. */
  taken?: {places: Places, index: number}
}

/** Where one item's spans can go: on its tracks (the viewer's rows), or inside its spans of one path. */
interface Places {
  /** Each place's track, and when the place ends. */
  all: {track: number, end: number}[]
  /** Those ends again, but {@link TAKEN} while a span fills the place. */
  free: Slots
}

const TAKEN = -Infinity
/** The number of the empty path, whose places are whole tracks. */
const TOP = 0

const microseconds = (ms: number) => Math.round(ms * 1000)

/** @internal Spans on one track must nest or follow each other, so each takes the first free place that lasts as long. */
export function toChromeTrace(records: PathRecord[]): ChromeTrace {
  const spans = spansOf(records).sort((a, b) => a.start - b.start || a.names.length - b.names.length || b.end - a.end)
  const byEnd = spans.filter(({start, end}) => end > start).sort((a, b) => a.end - b.end)
  const outerIds = new Set(spans.map(({outerId}) => outerId))
  const traceEvents: ChromeTrace["traceEvents"] = []
  const placesByKey = new Map<string, Places>()
  let ended = 0
  let trackCount = 0

  function placesIn(item: number, pathId: number): Places {
    const key = `${item} ${pathId}`
    if(!placesByKey.has(key))
      placesByKey.set(key, {all: [], free: new Slots()})
    return placesByKey.get(key)!
  }

  for(const span of spans) {
    const {item, start, end} = span
    for(; ended < byEnd.length && byEnd[ended]!.end <= start; ended++) {
      const {places, index} = byEnd[ended]!.taken!
      places.free.set(index, places.all[index]!.end)
    }
    let places = placesIn(item, span.outerId)
    let index = places.free.find(end) ?? (places = placesIn(item, TOP)).free.find(end)
    if(index === undefined) {
      index = addPlace(places, ++trackCount, Infinity)
      traceEvents.push({name: "thread_name", ph: "M", pid: 1, tid: trackCount, args: {name: `item ${item}`}})
    }
    if(end > start)
      places.free.set(index, TAKEN)
    span.taken = {places, index}
    const {track} = places.all[index]!
    if(outerIds.has(span.pathId))
      addPlace(placesIn(item, span.pathId), track, end)
    traceEvents.push({name: span.names.at(-1)!, ph: "X", pid: 1, tid: track, ts: start, dur: end - start, args: span.args})
  }
  return {traceEvents, displayTimeUnit: "ms"}
}

function addPlace({all, free}: Places, track: number, end: number): number {
  free.set(all.length, end)
  return all.push({track, end}) - 1
}

function spansOf(records: PathRecord[]): Span[] {
  const ids = new Map([["[]", TOP]])
  function idOf(names: string[]): number {
    const key = JSON.stringify(names)
    if(!ids.has(key))
      ids.set(key, ids.size)
    return ids.get(key)!
  }
  return records.flatMap(({path, executions}) => {
    const names = path.map(nameText)
    const [pathId, outerId] = [idOf(names), idOf(names.slice(0, -1))]
    return executions.map(({item, attempts, status, duration, end}): Span => ({
      pathId, outerId, names, item, start: microseconds(end - duration), end: microseconds(end), args: {path: names, item, attempts, status}
    }))
  })
}
