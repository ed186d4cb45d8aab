import assert from "node:assert/strict"
import {execFileSync, spawn, spawnSync} from "node:child_process"
import {once} from "node:events"
import {readFileSync, readdirSync, truncateSync, writeFileSync} from "node:fs"
import {join} from "node:path"
import {test} from "node:test"
import {setTimeout as sleep} from "node:timers/promises"
import {fileURLToPath} from "node:url"
import {tempDir} from "../package/support/helpers.js"

const MAIN = fileURLToPath(new URL("../../examples/manifest/main.js", import.meta.url))
const SMALL = Array.from({length: 40}, (_, index) => `small-${index}`)

/** A run that has hashed the small files, and is held up by one of a terabyte. */
async function halfWay(t) {
  const root = await tempDir(t, Object.fromEntries([...SMALL, "vast"].map(name => [name, name])))
  const cache = await tempDir(t, {})
  const env = {...process.env, XDG_CACHE_HOME: cache}
  truncateSync(join(root, "vast"), 2 ** 40)
  const child = spawn(process.execPath, [MAIN, root], {env, stdio: "ignore"})
  t.after(() => child.kill("SIGKILL"))

  const journals = () => readdirSync(cache, {recursive: true}).filter(name => name.endsWith(".jsonl"))
  const digestsSaved = () => journals().flatMap(name => readFileSync(join(cache, name), "utf8").match(/"digest"/g) ?? []).length
  while(digestsSaved() < SMALL.length && child.exitCode === null)
    await sleep(10)
  const sha256sum = () => execFileSync("sha256sum", readdirSync(root).sort(), {cwd: root, encoding: "utf8"})
  return {root, child, journals, sha256sum, run: () => spawnSync(process.execPath, [MAIN, root], {env, encoding: "utf8"})}
}

test("after kill -9 the same command hashes only what is left or has changed, and gives the whole manifest", async t => {
  const {root, child, journals, sha256sum, run} = await halfWay(t)
  child.kill("SIGKILL")
  await once(child, "exit")
  writeFileSync(join(root, "vast"), "shorter")
  writeFileSync(join(root, SMALL[0]), "changed")

  const {status, stdout, stderr} = run()
  assert.deepEqual([status, stdout, stderr], [0, sha256sum(), "Hashed 2 of 41 files, 14 bytes.\n"])
  assert.deepEqual(journals(), [])
})

test("a second run beside the first goes without the journal", async t => {
  const {root, child, sha256sum, run} = await halfWay(t)
  child.kill("SIGSTOP")
  writeFileSync(join(root, "vast"), "shorter")

  const {status, stdout, stderr} = run()
  assert.deepEqual([status, stdout], [0, sha256sum()])
  assert.match(stderr, /^manifest: going on without a journal: .*\nHashed 41 of 41 files/)
})

test("a terminal gets progress and a summary in place of the hashes", async t => {
  const root = await tempDir(t, {a: "first", b: "second"})
  const screen = execFileSync("script", ["-qec", "\"$NODE\" \"$MAIN\" \"$ROOT\"", "/dev/null"], {
    encoding: "utf8",
    env: {...process.env, NODE: process.execPath, MAIN, ROOT: root, XDG_CACHE_HOME: await tempDir(t, {}), NO_COLOR: "1"}
  })
  assert.match(screen, /goes on where it stopped.*hashing.*read chunk +4 +0 /s)
  assert.doesNotMatch(screen, /[\da-f]{64}/)
})
