import {
  ACTIVITY, ActionBuilder, ActionRunner
} from "actioneer-wasm"

const {WHILE, BREAK, CONTINUE} = ACTIVITY

// One iteration of the loop. BREAK leaves the loop,
// and CONTINUE goes straight to the next iteration.
const post = new ActionBuilder()
  .do("read", async feed => {
    await sleep(220)
    feed.post = feed.unread.shift()
  })
  .do("seen", BREAK, feed => feed.post === "seen")
  .do("advert", CONTINUE, feed => feed.post === "ad")
  .do("save", async feed => {
    await sleep(280)
    feed.saved.push(feed.post)
  })

const sync = new ActionBuilder()
  .do("open", ({posts}) => ({unread: posts, saved: []}))
  .do("each post", WHILE, feed => feed.unread.length, post)
  .done(feed => feed.saved)

await new ActionRunner(sync).pipe([
  {name: "space", posts: ["comet", "ad", "eclipse", "nova"]},
  {name: "baking", posts: ["rye", "seen", "bagel"]},
  {name: "deals", posts: ["ad", "ad", "ad", "socks"]},
  {name: "birds", posts: ["wren", "ad", "owl", "seen", "jay"]},
  {name: "chess", posts: ["gambit", "endgame"]},
])

function sleep(ms) {
  return new Promise(resolve => setTimeout(resolve, ms))
}
