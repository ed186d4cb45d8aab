// The adapter as its users meet it: the manual, the example, the types and the install.

import assert from "node:assert/strict"
import {execFile, spawn} from "node:child_process"
import {once} from "node:events"
import {cp, readFile, symlink} from "node:fs/promises"
import {join} from "node:path"
import {test} from "node:test"
import {fileURLToPath} from "node:url"
import {promisify} from "node:util"
import {tempDir} from "../package/support/helpers.js"
import {PATIENT, newWorld} from "./support/world.js"

const root = fileURLToPath(new URL("../..", import.meta.url))
const run = promisify(execFile)
const node = (args, options) => run(process.execPath, args, {...PATIENT, ...options})

/** A project holding `files`, a copy of the package, and links to `packages`. */
async function project(t, files, packages) {
  const dir = await tempDir(t, {"package.json": '{"type": "module"}', ...files})
  for(const part of ["package.json", "pkg"])
    await cp(join(root, part), join(dir, "node_modules/actioneer-wasm", part), {recursive: true})
  for(const name of packages)
    await symlink(join(root, "tests/node_modules", name), join(dir, "node_modules", name))
  return dir
}

test("every code block of the manual runs, and prints what its comments say", PATIENT, async t => {
  const manual = await readFile(join(root, "docs/bullmq.md"), "utf8")
  const blocks = [...manual.matchAll(/^```\w*\n(.*?)^```$/gms)].map(([, code]) => [code.match(/^\/\/ (\S+)/)[1], code])
  assert.deepEqual(blocks.map(([name]) => name), ["worker.js", "client.js"])
  const cwd = await project(t, Object.fromEntries(blocks), ["bullmq"])
  const {connection} = await newWorld(t)
  const env = {...process.env, FORCE_COLOR: "0", REDIS_URL: `redis://${connection.host}:${connection.port}`}

  const worker = spawn(process.execPath, ["worker.js"], {cwd, env, stdio: "inherit"})
  const exited = once(worker, "exit")
  t.after(() => worker.kill("SIGKILL"))
  const {stdout} = await node(["client.js"], {cwd, env})
  assert.deepEqual(stdout.trimEnd().split("\n"), [...blocks[1][1].matchAll(/\) \/\/ (.*)/g)].map(([, line]) => line))
  worker.kill("SIGTERM")
  assert.deepEqual(await exited, [0, null])
})

test("the example runs its batch on two workers, with progress", PATIENT, async() => {
  const {stdout, stderr} = await node([join(root, "examples/workers/main.js")])
  const shares = [...stdout.matchAll(/^worker \d ran (\d+) ranges$/gm)].map(([, count]) => Number(count))
  assert.deepEqual([shares.length, shares[0] + shares[1]], [2, 500])
  assert.match(stdout, /^348513 primes below 5000000$/m)
  assert.deepEqual(stderr.match(/\d+\/500/g), ["100/500", "200/500", "300/500", "400/500", "500/500"])
})

test("the benchmark checks its results and reports both worker counts", PATIENT, async() => {
  const {stdout} = await node([join(root, "benches/bullmq.js"), "--items", "50", "--rounds", "1"])
  assert.deepEqual([...stdout.matchAll(/^\| (\d) \| \d+ \| \d+ \| \d+\.\d\d \|/gm)].map(([, workers]) => workers), ["1", "2"])
})

test("the other entry points need no BullMQ, and npm installs none for them", PATIENT, async t => {
  const cwd = await project(t, {"main.js": `
    import "actioneer-wasm/browser"
    import "actioneer-wasm/trace"
    import {Piper} from "actioneer-wasm"
    console.log((await new Piper().pipe(["ran"]))[0].value)
    await import("actioneer-wasm/bullmq").catch(error => console.log(error.message))
  `}, [])
  assert.match((await node(["main.js"], {cwd})).stdout, /^ran\nCannot find package 'bullmq'/)
  const manifest = JSON.parse(await readFile(join(root, "package.json"), "utf8"))
  assert.deepEqual([manifest.dependencies, manifest.peerDependenciesMeta.bullmq], [undefined, {optional: true}])
})

test("an older BullMQ is refused, naming the one that is needed", PATIENT, async t => {
  const cwd = await project(t, {
    "node_modules/bullmq/package.json": '{"name": "bullmq", "version": "5.0.0"}',
    "node_modules/bullmq/index.js": "exports.Queue = class {}\nexports.Worker = class {}",
    "main.js": `
      import {Piper} from "actioneer-wasm"
      import {remote, serve} from "actioneer-wasm/bullmq"
      const options = {connection: {host: "127.0.0.1", port: 1}}
      for(const use of [async() => remote("q", options), () => serve(new Piper(), "q", options)])
        await use().catch(error => console.log(error.message))
    `
  }, [])
  assert.match((await node(["main.js"], {cwd})).stdout, /^(actioneer-wasm\/bullmq needs BullMQ 6, .*\n){2}$/)
})

test("the types follow a client's input and output, and refuse misuse", PATIENT, async t => {
  const compilerOptions = {strict: true, noEmit: true, module: "nodenext", target: "es2022", skipLibCheck: true, types: []}
  const cwd = await project(t, {"tsconfig.json": JSON.stringify({compilerOptions}), "main.ts": `
    import {ActionBuilder, ActionRunner} from "actioneer-wasm"
    import {remote, serve, type Remote, type Service} from "actioneer-wasm/bullmq"

    const connection = {host: "127.0.0.1"}
    const builder = new ActionBuilder<string>().do("measure", text => text.length)
    const worker: Service = await serve(new ActionRunner(builder), "q", {connection, concurrency: 4})
    const client: Remote<string, number> = remote<string, number>("q", {connection, attempts: 2})
    const length: number = await client.run("a")
    for await(const result of client.stream(["a"], {ordered: false}))
      result.status === "fulfilled" && result.value.toFixed(result.index)
    // @ts-expect-error
    await client.pipe([1])
    // @ts-expect-error
    remote("q", {})
    // @ts-expect-error
    await serve(builder, "q", {connection})
  `}, ["bullmq"])
  const {stdout} = await run(join(root, "tests/node_modules/.bin/tsc"), {cwd}).catch(error => ({stdout: error.stdout || error.message}))
  assert.equal(stdout, "")
})

test("the types take a prefix and a journal, and a client's stream is a local runner's", PATIENT, async t => {
  const compilerOptions = {strict: true, noEmit: true, module: "nodenext", target: "es2022", skipLibCheck: true, types: []}
  const cwd = await project(t, {"tsconfig.json": JSON.stringify({compilerOptions}), "main.ts": `
    import type {ResultStream} from "actioneer-wasm"
    import {remote} from "actioneer-wasm/bullmq"
    import {journal} from "actioneer-wasm/journal"

    const options = {connection: {host: "127.0.0.1"}, prefix: "{a}"}
    const stream: ResultStream<number> = remote<string, number>("q", options).stream([Promise.resolve("a")])
    await stream.return()
    const [{value, reason}] = await remote("q", options).pipe([1], {journal: journal("run.jsonl")})
  `}, ["bullmq"])
  const {stdout} = await run(join(root, "tests/node_modules/.bin/tsc"), {cwd}).catch(error => ({stdout: error.stdout || error.message}))
  assert.equal(stdout, "")
})
