// Telling what an object is, also when a test environment or another realm made it.

/** Well short of where tagging a value runs out of stack. */
export const MAX_DEPTH = 500

export const VIEWS = [
  "Int8Array", "Uint8Array", "Uint8ClampedArray", "Int16Array", "Uint16Array", "Int32Array", "Uint32Array",
  "Float16Array", "Float32Array", "Float64Array", "BigInt64Array", "BigUint64Array", "DataView", "Buffer"
]

/** The errors that come back as instances of their own class. Any other comes back as the nearest of these. */
export const ERRORS = [
  "Sass", "Tantrum", "AggregateError", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError",
  "DOMException", "Error"
]

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice("[object ".length, -1)

/** The name of the class that has `prototype`, if one has. */
export const classNameOf = (prototype: object): string | undefined =>
  Object.hasOwn(prototype, "constructor") ? prototype.constructor?.name : undefined

export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !!prototype && classNameOf(prototype) === "Object" && !Object.getPrototypeOf(prototype)
}

export function isPlainArray(value: object): value is unknown[] {
  return Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))
}

export const isError = (value: object): value is Error => value instanceof Error || tagOf(value) === "Error"

/** The bytes that an `ArrayBuffer`, or a view of one, covers. */
export interface Extent {
  buffer: ArrayBufferLike
  from: number
  to: number
}

export function extentOf(value: ArrayBufferView | ArrayBufferLike): Extent {
  const [buffer, from] = ArrayBuffer.isView(value) ? [value.buffer, value.byteOffset] : [value, 0]
  return {buffer, from, to: from + value.byteLength}
}

/** Groups the extents that overlap. Having one buffer is not enough: Node cuts small Buffers from a pool. */
export function overlapping<T extends Extent>(extents: T[]): T[][] {
  const byBuffer = new Map<ArrayBufferLike, T[]>()
  for(const extent of extents.sort((a, b) => a.from - b.from || b.to - a.to))
    (byBuffer.get(extent.buffer) ?? byBuffer.set(extent.buffer, []).get(extent.buffer)!).push(extent)
  const groups: T[][] = []
  for(const inOrder of byBuffer.values()) {
    let end = 0
    for(const extent of inOrder) {
      if(extent.from >= end)
        groups.push([])
      groups.at(-1)!.push(extent)
      end = Math.max(end, extent.to)
    }
  }
  return groups
}
