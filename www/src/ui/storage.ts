// Browsers can refuse storage, or run out of it. The playground then only forgets on reload.
const PREFIX = "actioneer-playground:"
const memory = new Map<string, string | undefined>()

/** What was last saved under `key`, in this visit or an earlier one. */
export function load(key: string): string | undefined {
  if(memory.has(key)) return memory.get(key)
  try {
    return localStorage.getItem(PREFIX + key) ?? undefined
  } catch {
    return undefined
  }
}

/** Saves `value`, or forgets `key` when given undefined. */
export function save(key: string, value: string | undefined): void {
  memory.set(key, value)
  try {
    if(value === undefined) localStorage.removeItem(PREFIX + key)
    else localStorage.setItem(PREFIX + key, value)
  } catch {
    // The copy in memory serves this visit.
  }
}
