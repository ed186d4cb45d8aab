// The text of values and errors.
bridge => {
  const MAX_DEPTH = 3

  function inspect(value, depth = 0) {
    if(typeof value === "string")
      return depth > 0 ? JSON.stringify(value) : value
    if(typeof value === "bigint")
      return `${value}n`
    if(typeof value === "function")
      return `[Function: ${value.name || "anonymous"}]`
    if(value instanceof Date)
      return value.toJSON() ?? "Invalid Date"
    if(typeof value !== "object" || value === null || value instanceof Error || value instanceof RegExp)
      return String(value)

    const kind = bridge.kindOf(value)
    if(depth >= MAX_DEPTH)
      return `[${kind}]`
    const inner = part => inspect(part, depth + 1)
    const enclose = (open, parts, close) => parts.length > 0 ? `${open} ${parts.join(", ")} ${close}` : open + close
    if(kind === "Array")
      return enclose("[", value.map(inner), "]")
    if(kind === "Map" || kind === "Set")
      return enclose(`${kind} {`, [...value].map(inner), "}")
    return enclose("{", Object.entries(value).map(([key, part]) => `${key}: ${inner(part)}`), "}")
  }

  const SPECIFIERS = {
    s: inspect,
    o: inspect,
    O: inspect,
    d: value => inspect(typeof value === "bigint" ? value : Number(value)),
    i: value => parseInt(value),
    f: value => parseFloat(value),
    j: value => JSON.stringify(value),
    c: () => ""
  }

  bridge.format = (...values) => {
    const fill = (text, letter) => letter === "%" ? "%" : values.length > 0 ? SPECIFIERS[letter](values.shift()) : text
    const head = typeof values[0] === "string" && values.length > 1 ? [values.shift().replace(/%([soOdifjc%])/g, fill)] : []
    return [...head, ...values.map(value => inspect(value))].join(" ").toWellFormed()
  }

  bridge.describe = thrown => {
    const frames = thrown instanceof Error ? String(thrown.stack).split("\n") : []
    const frame = frames.find(line => /:\d+/.test(line) && !line.includes(bridge.name))
    return bridge.format(thrown) + (frame ? `, ${frame.trim()}` : "")
  }
}
