const MAX_DEPTH = 4
const MAX_ENTRIES = 30
const MAX_LENGTH = 2000

/** Shortens text to what the page can show. */
export function clip(text: string, length = MAX_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

/** Writes any value on one line of bounded length, much as a console would. Never throws. */
export function inspect(value: unknown): string {
  try {
    return clip(write(value, []))
  } catch {
    return "[unreadable]"
  }
}

/** Like `inspect`, but a string is left unquoted. */
export function display(value: unknown): string {
  return typeof value === "string" ? clip(value) : inspect(value)
}

/** An activity's path as text. Its names may be symbols. */
export function pathNames(path: readonly unknown[]): string[] {
  return path.map(name => display(typeof name === "symbol" ? name.description ?? "" : name))
}

/** A short name for an item: itself, or its first field, which is usually what identifies it. */
export function itemLabel(item: unknown): string {
  const isRecord = typeof item === "object" && item !== null && !Array.isArray(item)
  const [first] = isRecord ? Object.values(Object.getOwnPropertyDescriptors(item)) : []
  const named = typeof first?.value === "string" || typeof first?.value === "number"
  return clip(display(named ? first.value : item), 80)
}

function write(value: unknown, parents: object[]): string {
  if(typeof value === "string") return JSON.stringify(clip(value))
  if(typeof value === "bigint") return `${value}n`
  if(typeof value === "function") return `[Function ${value.name || "anonymous"}]`
  if(typeof value !== "object" || value === null) return String(value)
  if(value instanceof Error || value instanceof RegExp) return String(value)
  if(value instanceof Date) return value.toJSON() ?? "Invalid Date"
  if(parents.includes(value)) return "[Circular]"
  if(parents.length >= MAX_DEPTH) return "…"

  const child = (inner: unknown) => write(inner, [...parents, value])
  const kind = value.constructor?.name
  const prefix = !kind || kind === "Object" || kind === "Array" ? "" : `${kind} `
  if(value instanceof Map) return `${prefix}{${list(value, ([key, inner]) => `${child(key)} => ${child(inner)}`)}}`
  if(Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
    return `${prefix}[${list(value as Iterable<unknown>, child)}]`
  }
  return `${prefix}{${list(Object.entries(value), ([key, inner]) => `${writeKey(key)}: ${child(inner)}`)}}`
}

function writeKey(key: string): string {
  return /^[\w$]+$/.test(key) ? key : JSON.stringify(key)
}

function list<T>(entries: Iterable<T>, writeEntry: (entry: T) => string): string {
  const parts: string[] = []
  let length = 0
  for(const entry of entries) {
    if(parts.length === MAX_ENTRIES || length > MAX_LENGTH) return `${parts.join(", ")}, …`
    const part = writeEntry(entry)
    parts.push(part)
    length += part.length
  }
  return parts.join(", ")
}
