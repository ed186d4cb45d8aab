import assert from "node:assert/strict"

/** What `batch` of fixtures/scenario.js must give. */
export const BATCH = {
  stored: {status: "fulfilled", value: [4, "-1 is negative", 9]},
  timedOut: {name: "Sass", code: "TIMEOUT", path: ["store"]},
  log: ["setup 2", "before 2,-1,3", "after 4,-1 is negative,9", "before 4", "store aborted", "cleanup"]
}

/** Checks the text that `report` of fixtures/scenario.js gave. */
export function assertReport(text) {
  assert.deepEqual(JSON.parse(text), {batch: BATCH, spin: "aborted by the timer"})
}
