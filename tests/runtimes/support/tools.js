import {execFile, spawn} from "node:child_process"
import {once} from "node:events"
import {join} from "node:path"
import {fileURLToPath} from "node:url"

/** Only a hang takes this long, however busy the machine. */
export const PATIENCE_MS = 180_000

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url))

/** The path of something installed for these tests. */
export const tool = path => join(ROOT, "tests/runtimes/node_modules", path)

export const NODE_20 = tool("node20/bin/node")
export const NODE_24 = tool("node/bin/node")

// A child that inherited NODE_TEST_CONTEXT would take itself for one of this run's test files.
function environment(extra) {
  const {NODE_TEST_CONTEXT, FORCE_COLOR, ...inherited} = process.env
  return {...inherited, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", ...extra}
}

/** Runs a command to its end and gives its output. A failure shows all that it printed. */
export function run(command, args, {cwd, env} = {}) {
  return new Promise((resolve, reject) => {
    execFile(command, args, {cwd, env: environment(env), timeout: PATIENCE_MS}, (error, stdout, stderr) => {
      if(error)
        reject(new Error(`${error.message}\n${stdout}`, {cause: error}))
      else
        resolve({stdout, stderr})
    })
  })
}

/** Starts a process that lives until `stop()`. `printed(pattern)` waits for a match in its output. */
export function start(command, args, {cwd, env} = {}) {
  const child = spawn(command, args, {cwd, env: environment(env), stdio: ["ignore", "pipe", "pipe"]})
  const exited = once(child, "exit")
  let output = ""
  let check
  for(const stream of [child.stdout, child.stderr]) {
    stream.on("data", chunk => {
      output += chunk
      check?.()
    })
  }
  return {
    printed: pattern => new Promise((resolve, reject) => {
      const fail = cause => reject(new Error(`${command} did not print ${pattern}:\n${output}`, {cause}))
      exited.then(fail, fail)
      setTimeout(fail, PATIENCE_MS).unref()
      check = () => pattern.test(output) && resolve(output.match(pattern))
      check()
    }),
    async stop() {
      child.kill("SIGKILL")
      await exited
    }
  }
}
