// Writing as JSON the values that JSON lacks. docs/journal-format.md defines the tags.

import {toBase64} from "./base64.js"
import {
  ERRORS, MAX_DEPTH, VIEWS, classNameOf, extentOf, isError, isPlainArray, isPlainObject, overlapping, tagOf, type Extent
} from "./shapes.js"

/** Listing a typed array's keys takes a string for each element, so a longer one is taken to have no others. */
const LONGEST_LISTED = 1024
const WIDEST_ELEMENT = 8

/** Something that would not come back as it is, and the way to it, as in `.files[2]`. */
export class Unsavable {
  constructor(readonly what: string, public place = "") {}
}

/** `exact` refuses what it cannot keep. `lenient` describes it, and `sorted` is exact but for the order of keys. */
export type Manner = "exact" | "lenient" | "sorted"

type Node = Record<string, any>

const accessor = (key: string | symbol): string =>
  typeof key === "symbol" ? `[${String(key)}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`

class Tagger {
  readonly #manner: Manner
  /** Each object's number, in the order first met. */
  readonly #numbers = new Map<object, number>()
  readonly #extents: (Extent & {node: Node})[] = []
  #depth = 0

  constructor(manner: Manner) {
    this.#manner = manner
  }

  value(value: unknown, place: string | number): unknown {
    try {
      return this.#tag(value)
    } catch(thrown) {
      if(!(thrown instanceof Unsavable))
        throw thrown
      if(this.#manner === "lenient")
        return typeof value === "symbol" ? value.description ?? "" : `[${thrown.what}]`
      thrown.place = (typeof place === "number" ? `[${place}]` : place) + thrown.place
      throw thrown
    }
  }

  #tag(value: any): unknown {
    switch(typeof value) {
      case "undefined":
        return {$: "undefined"}
      case "number":
        return Object.is(value, -0) ? {$: "number", value: "-0"} : Number.isFinite(value) ? value : {$: "number", value: String(value)}
      case "bigint":
        return {$: "bigint", value: String(value)}
      case "function":
      case "symbol":
        throw new Unsavable(`a ${typeof value}`)
    }
    if(typeof value !== "object" || value === null)
      return value
    if(this.#numbers.has(value))
      return {$: "ref", value: this.#numbers.get(value)}
    if(this.#depth === MAX_DEPTH)
      throw new Unsavable(`nested more than ${MAX_DEPTH} deep`)
    const type = typeOf(value)
    this.#numbers.set(value, this.#numbers.size)
    this.#depth++
    const node = this.#object(value, type)
    this.#depth--
    return node
  }

  #object(value: any, type: string): unknown {
    const node: Node = {$: type}
    const isBytes = type === "ArrayBuffer" || VIEWS.includes(type)
    let keys = isBytes && value.length > LONGEST_LISTED ? [] : Reflect.ownKeys(value)
    if(type === "Array") {
      const end = keys.indexOf("length")
      if(end === value.length) {
        node.value = value.map((element: unknown, index: number) => this.value(element, index))
        keys = keys.slice(end + 1)
      } else {
        node.length = value.length
        keys.splice(end, 1)
      }
    } else if(isBytes) {
      this.#extents.push({...extentOf(value), node})
      keys = keys.slice(value.length)
    } else if(type === "Map") {
      node.value = [...value].map(([key, entry], index) => [
        this.value(key, `.keys()[${index}]`),
        this.value(entry, typeof key === "string" ? `.get(${JSON.stringify(key)})` : `.values()[${index}]`)
      ])
    } else if(type === "Set") {
      node.value = [...value].map((element, index) => this.value(element, `.values()[${index}]`))
    } else if(type === "Date") {
      node.value = Number.isNaN(value.getTime()) ? null : value.toISOString()
    } else if(type === "RegExp") {
      node.value = [value.source, value.flags]
    } else if(type === "URL") {
      node.value = value.href
    } else if(type === "DOMException") {
      node.value = [value.message, value.name]
    }

    const isFailure = ERRORS.includes(type)
    // Some hosts keep the insides of these under symbols.
    if(isFailure || type === "URL" || this.#manner === "lenient")
      keys = keys.filter(key => typeof key === "string")
    if(isFailure)
      keys.push(...inheritedKeys(value, type))
    this.#addProperties(node, value, keys, isFailure)
    if(type === "Array" && node.value && keys.length === 0)
      return node.value
    return type === "Object" && !node.hidden && !keys.includes("$") ? node.fields ?? {} : node
  }

  #addProperties(node: Node, owner: any, keys: (string | symbol)[], canCallGetters: boolean): void {
    const groups: Record<string, [string, unknown][]> = {fields: [], hidden: []}
    for(const key of keys) {
      if(typeof key === "symbol")
        throw new Unsavable("a property whose key is a symbol", accessor(key))
      const property = Object.getOwnPropertyDescriptor(owner, key)
      const isData = canCallGetters || "value" in property!
      if(!isData && this.#manner !== "lenient")
        throw new Unsavable("a getter or a setter", accessor(key))
      groups[property?.enumerable ? "fields" : "hidden"]!.push([key, isData ? owner[key] : "[a getter]"])
    }
    for(const [group, entries] of Object.entries(groups)) {
      if(this.#manner === "sorted")
        entries.sort(([a], [b]) => a < b ? -1 : 1)
      if(entries.length > 0)
        node[group] = Object.fromEntries(entries.map(([key, value]) => [key, this.value(value, accessor(key))]))
    }
  }

  /** Fills in the bytes of buffers and views, and gives those that several of them cover. */
  memory(): string[] {
    const memory: string[] = []
    for(const group of overlapping(this.#extents)) {
      const {buffer, from, node} = group[0]!
      const to = group.reduce((end, extent) => Math.max(end, extent.to), from)
      const bytes = to > from ? new Uint8Array(buffer, from, to - from) : new Uint8Array()
      if(group.length === 1) {
        node.value = toBase64(bytes)
        continue
      }
      // Zeros in front keep each view aligned.
      const start = from - from % WIDEST_ELEMENT
      const aligned = new Uint8Array(to - start)
      aligned.set(bytes, from - start)
      for(const extent of group)
        Object.assign(extent.node, {memory: memory.length, offset: extent.from - start, length: extent.to - extent.from})
      memory.push(toBase64(aligned))
    }
    return memory
  }
}

function typeOf(value: object): string {
  const prototype = Object.getPrototypeOf(value)
  if(prototype === null)
    return "Dictionary"
  if(isPlainObject(value) && tagOf(value) !== "Arguments")
    return "Object"
  if(isPlainArray(value))
    return "Array"
  if(isError(value))
    return errorTypeOf(prototype)
  const name = classNameOf(prototype)
  const isBuiltIn = name === "Buffer" ? ArrayBuffer.isView(value) && typeof Buffer === "function" : name === tagOf(value)
  if(isBuiltIn && ["Date", "RegExp", "URL", "Map", "Set", "ArrayBuffer", ...VIEWS].includes(name!))
    return name!
  throw new Unsavable(name ? `an instance of ${name}` : "an object with a prototype of its own")
}

function errorTypeOf(prototype: object | null): string {
  const name = prototype ? classNameOf(prototype) : "Error"
  return ERRORS.includes(name!) ? name! : errorTypeOf(Object.getPrototypeOf(prototype))
}

/** What an error has from its class, and would lack as an instance of `type`. */
function inheritedKeys(error: any, type: string): string[] {
  const usual: Node = type === "DOMException" ? error : {name: type, message: ""}
  const differing = ["name", "message", "code"].filter(key => error[key] !== usual[key])
  return ["stack", ...differing].filter(key => key in error && !Object.hasOwn(error, key))
}

/** The members of `values` in tagged form, and a mark that says so. Throws an {@link Unsavable}. */
export function tag(values: Record<string, unknown>, manner: Manner): Record<string, unknown> {
  const tagger = new Tagger(manner)
  const tagged = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, tagger.value(value, key)]))
  const memory = tagger.memory()
  return {tagged: true, ...memory.length > 0 && {memory}, ...tagged}
}
