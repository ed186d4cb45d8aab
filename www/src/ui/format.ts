const whole = new Intl.NumberFormat("en")
const brief = new Intl.NumberFormat("en", {maximumSignificantDigits: 3})

/** `12,345`. */
export function formatCount(count: number): string {
  return whole.format(count)
}

/** `1 step`, `2 steps`. */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`
}

/** `250 ms`, `1.5 s`. */
export function formatDuration(ms: number): string {
  return ms < 1000 ? `${brief.format(ms)} ms` : `${brief.format(ms / 1000)} s`
}

/** Says that a list was cut at `limit`, or nothing if it was not. */
export function overflowNote(total: number, limit: number): string {
  return total > limit ? `Showing the first ${formatCount(limit)} of ${formatCount(total)}` : ""
}
