import {spawn} from "node:child_process"
import {once} from "node:events"

/** Runs `main(...args)` in a process of its own, for the test to stop or kill. `output` gives what it returned. */
export function startClient(t, main, ...args) {
  const source = `console.log(JSON.stringify(await (${main})(...${JSON.stringify(args)})))`
  const child = spawn(process.execPath, ["--input-type=module", "--eval", source], {cwd: new URL(".", import.meta.url), stdio: ["ignore", "pipe", "inherit"]})
  const closed = once(child, "close")
  let text = ""
  child.stdout.on("data", part => { text += part })
  const kill = () => {
    child.kill("SIGKILL")
    return closed
  }
  t.after(kill)
  return {kill, closed, signal: name => child.kill(name), output: () => closed.then(() => JSON.parse(text))}
}

/** For `startClient`: sends the numbers below `count`, and gives their values. `file` names a journal. */
export async function pipeNumbers(connection, count, file) {
  const {remote} = await import("actioneer-wasm/bullmq")
  const journal = file && (await import("actioneer-wasm/journal")).journal(file)
  const client = remote("work", {connection})
  const results = await client.pipe(Array.from({length: count}, (_, number) => number), {concurrency: count, journal})
  await client.close()
  return results.map(result => result.value ?? result.reason.message)
}
