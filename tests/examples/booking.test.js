import assert from "node:assert/strict"
import {spawn} from "node:child_process"
import {once} from "node:events"
import {text} from "node:stream/consumers"
import {test} from "node:test"
import {fileURLToPath} from "node:url"
import {tempDir} from "../package/support/helpers.js"

const MAIN = fileURLToPath(new URL("../../examples/booking/main.js", import.meta.url))

const REPORT = `guest-1: booked B1, B2 and B3
guest-2: card 0002 was declined
guest-3: booked B7, B8 and B9
The agency holds: ${[1, 3].flatMap(guest => ["flight", "hotel", "car"].map(what => `${what} for guest-${guest}`)).join(", ")}
`

/** Has the example die as soon as it has said `line`. */
const dyingAt = line => `data:text/javascript,${encodeURIComponent(`console.error = text => text.includes("${line}") && process.kill(process.pid, "SIGKILL")`)}`

async function runExample(cwd, flags = []) {
  const child = spawn(process.execPath, [...flags, MAIN], {cwd})
  const [stdout, stderr, [, signal]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")])
  return {stdout, stderr, signal}
}

test("it books, fails and undoes, latest first", async t => {
  const {stdout, stderr} = await runExample(await tempDir(t))
  assert.equal(stdout, REPORT)
  assert.deepEqual(stderr.match(/cancelled .*/g), ["car", "hotel", "flight"].map(what => `cancelled ${what} for guest-2`))
})

test("killed while it books and while it undoes, it ends the same", async t => {
  const cwd = await tempDir(t)
  for(const line of ["booked hotel for guest-1", "cancelled hotel"])
    assert.equal((await runExample(cwd, ["--import", dyingAt(line)])).signal, "SIGKILL")
  assert.equal((await runExample(cwd)).stdout, REPORT)
})
