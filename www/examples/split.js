import {
  ACTIVITY, ActionBuilder, ActionRunner
} from "actioneer-wasm"

// The splitter makes one context for each branch.
const bySize = photo =>
  [320, 800, 1600].map(width => ({photo, width}))

// The branches run side by side. One that fails does not
// stop the others.
async function resize({photo, width}) {
  await sleep(300 + width / 2)
  if(width > photo.width) throw new Error("Too small")
  return width
}

// The rejoiner gets every branch's outcome, in order.
function gather(photo, branches) {
  photo.sizes = branches
    .filter(branch => branch.status === "fulfilled")
    .map(branch => branch.value)
}

const thumbnails = new ActionBuilder()
  .do("load", () => sleep(450))
  .do("resize", ACTIVITY.SPLIT, bySize, gather, resize)
  .do("publish", () => sleep(500))
  .done(photo => photo.sizes)

await new ActionRunner(thumbnails).pipe([
  {file: "harbour.jpg", width: 4000},
  {file: "avatar.png", width: 900},
  {file: "glacier.jpg", width: 6000},
  {file: "market.jpg", width: 2400},
])

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
