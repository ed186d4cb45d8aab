import {ActionBuilder, ActionRunner} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"

// Press Run, reload the page halfway, and Run again.
// Only the steps that were cut short are repeated.
const publishing = new ActionBuilder()
  .do("fetch", async video => {
    await sleep(700)
    video.megabytes = video.minutes * 60
  })
  .do("encode", async video => {
    await sleep(700 + video.minutes * 60)
    video.megabytes /= 4
  })
  .do("upload", async video => {
    await sleep(800)
    return `Published, ${video.megabytes} MB`
  })

const videos = [
  {name: "intro", minutes: 2}, {name: "setup", minutes: 7},
  {name: "basics", minutes: 3}, {name: "tests", minutes: 8},
  {name: "errors", minutes: 4}, {name: "outro", minutes: 1},
]

// An IndexedDB database in a page, and a file on Node.
await new ActionRunner(publishing).pipe(videos, {
  journal: journal("videos.jsonl"),
})

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
