// Reading what `tag.ts` wrote, in the same order, since a reference is to the nth object met.

import {Sass, Tantrum} from "../../errors/errors.js"
import {fromBase64} from "./base64.js"
import {ERRORS, VIEWS} from "./shapes.js"

type Node = Record<string, any>

function classOf(type: string): any {
  const found = {Sass, Tantrum}[type] ?? Reflect.get(globalThis, type)
  if(!found)
    throw new Error(`it holds a ${type}, which this runtime lacks`)
  return found
}

function emptyError({$: type, value}: Node): object {
  const error = new (classOf(type))(...type === "AggregateError" ? [[]] : value ?? [])
  for(const key of Object.getOwnPropertyNames(error))
    Reflect.deleteProperty(error, key)
  return error
}

function bytesOf({$: type, value, memory, offset = 0, length}: Node, shared: ArrayBuffer[]): object {
  const buffer = memory === undefined ? fromBase64(value).buffer : shared[memory]!
  if(type === "ArrayBuffer")
    return buffer
  const View = classOf(type)
  const count = (length ?? buffer.byteLength) / (View.BYTES_PER_ELEMENT ?? 1)
  return type === "Buffer" ? View.from(buffer, offset, count) : new View(buffer, offset, count)
}

/** The object that `node` stands for, with nothing yet in it that could refer to it. */
function create(node: Node, memory: ArrayBuffer[]): any {
  const {$: type, value} = node
  switch(type) {
    case "Object":
      return {}
    case "Dictionary":
      return Object.create(null)
    case "Array":
      return Object.assign([], {length: node.length ?? 0})
    case "Map":
      return new Map()
    case "Set":
      return new Set()
    case "Date":
      return new Date(value ?? NaN)
    case "RegExp":
      return new RegExp(value[0], value[1])
    case "URL":
      return new URL(value)
  }
  if(type === "ArrayBuffer" || VIEWS.includes(type))
    return bytesOf(node, memory)
  if(ERRORS.includes(type))
    return emptyError(node)
  throw new Error(`it holds the unknown tag ${JSON.stringify(type)}`)
}

/** The values of a record that `tag` marked; any other record's are as they are. */
export function untag(record: Node): Node {
  if(!record.tagged)
    return record
  const memory = (record.memory ?? []).map((bytes: string) => fromBase64(bytes).buffer)
  const objects: object[] = []

  function read(given: any): unknown {
    if(typeof given !== "object" || given === null)
      return given
    const node = Array.isArray(given) ? {$: "Array", value: given} : Object.hasOwn(given, "$") ? given : {$: "Object", fields: given}
    switch(node.$) {
      case "undefined":
        return undefined
      case "number":
        return Number(node.value)
      case "bigint":
        return BigInt(node.value)
      case "ref":
        return objects[node.value]
    }
    const made = create(node, memory)
    objects.push(made)
    for(const element of ["Array", "Map", "Set"].includes(node.$) ? node.value ?? [] : []) {
      if(node.$ === "Map")
        made.set(read(element[0]), read(element[1]))
      else
        made[node.$ === "Set" ? "add" : "push"](read(element))
    }
    define(made, node.fields, true)
    define(made, node.hidden, false)
    return made
  }

  /** Not by assignment, so that a key named `__proto__` stays a key. */
  function define(owner: object, properties: Node | undefined, enumerable: boolean): void {
    for(const [key, given] of Object.entries(properties ?? {})) {
      // A RegExp is born with its `lastIndex`, which can only be written.
      const attributes = Object.hasOwn(owner, key) ? {} : {enumerable, writable: true, configurable: true}
      Object.defineProperty(owner, key, {...attributes, value: read(given)})
    }
  }

  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, key === "memory" ? undefined : read(value)]))
}
