// A private redis-server on loopback, so that the example, the benchmark and the tests need none running.

import {spawn} from "node:child_process"
import {randomInt} from "node:crypto"
import {once} from "node:events"
import {tmpdir} from "node:os"

const host = "127.0.0.1"

async function launch(port, settings) {
  const server = spawn("redis-server", ["--bind", host, "--port", port, "--save", "", ...settings], {cwd: tmpdir()})
  const kill = () => server.kill("SIGKILL")
  process.once("exit", kill)
  server.once("close", () => process.off("exit", kill))
  let log = ""
  await new Promise((resolve, reject) => {
    server.once("error", cause => reject(new Error("Cannot start redis-server. Is it installed?", {cause})))
    server.once("close", () => reject(new Error(`redis-server stopped:\n${log}`)))
    server.stdout.on("data", text => (log += text).includes("Ready to accept connections") && resolve())
  })
  return server
}

/** Starts Redis on a free port. `settings` are further arguments, such as "--appendonly", "yes". */
export async function startRedis(...settings) {
  // Below the ports that outgoing connections take, so that it is still free for a restart.
  const port = randomInt(10_000, 30_000)
  let server
  try {
    server = await launch(port, settings)
  } catch(error) {
    if(error.message.includes("Address already in use"))
      return startRedis(...settings)
    throw error
  }
  return {
    connection: {host, port},
    get pid() {
      return server.pid
    },
    async stop() {
      if(server.kill("SIGKILL"))
        await once(server, "close")
    },
    async start() {
      server = await launch(port, settings)
    }
  }
}
