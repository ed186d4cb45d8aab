import flakyApi from "../examples/flaky-api.js?raw"
import hooks from "../examples/hooks.js?raw"
import loops from "../examples/loops.js?raw"
import quickStart from "../examples/quick-start.js?raw"
import split from "../examples/split.js?raw"
import journal from "../recipes/journal.js?raw"
import limits from "../recipes/limits.js?raw"
import undo from "../recipes/undo.js?raw"

/** A ready program. Each file in `www/examples` and `www/recipes` also runs unchanged in Node. */
export interface Example {
  id: string
  title: string
  summary: string
  concurrency: number
  code: string
}

/** The ready examples, in the order a newcomer should meet them. */
export const EXAMPLES: [Example, ...Example[]] = [
  {
    id: "quick-start",
    title: "Quick start",
    summary: "Name the steps, then pipe items through them.",
    concurrency: 3,
    code: quickStart,
  },
  {
    id: "loops",
    title: "Loops",
    summary: "Repeat with WHILE, and steer with BREAK and CONTINUE.",
    concurrency: 3,
    code: loops,
  },
  {
    id: "split",
    title: "Split",
    summary: "Fan one item out into branches, then rejoin them.",
    concurrency: 2,
    code: split,
  },
  {
    id: "hooks",
    title: "Hooks",
    summary: "Watch or veto a step without touching its code.",
    concurrency: 3,
    code: hooks,
  },
  {
    id: "flaky-api",
    title: "Flaky API",
    summary: "Retry with backoff, inside a shared rate limit.",
    concurrency: 4,
    code: flakyApi,
  },
  {
    id: "limits",
    title: "Limits",
    summary: "Keep to a budget, and back away from a 429.",
    concurrency: 6,
    code: limits,
  },
  {
    id: "undo",
    title: "Undo",
    summary: "When an item fails, take back what it had done.",
    concurrency: 3,
    code: undo,
  },
  {
    id: "journal",
    title: "Journal",
    summary: "Reload the page halfway, and lose no finished step.",
    concurrency: 2,
    code: journal,
  },
]
