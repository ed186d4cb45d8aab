// Redis as it is deployed: under a prefix, as a cluster, with a failover, and behind TLS.

import assert from "node:assert/strict"
import {execFileSync, spawn} from "node:child_process"
import {randomInt} from "node:crypto"
import {readFileSync} from "node:fs"
import {join} from "node:path"
import {describe, mock, test} from "node:test"
import {Cluster, Redis} from "ioredis"
import {Piper} from "actioneer-wasm"
import {remote, serve} from "actioneer-wasm/bullmq"
import {deferred, failure, fulfilled, inChild, range, tempDir} from "../package/support/helpers.js"
import {counting, info, sorted} from "./support/probes.js"
import {startProxy} from "./support/proxy.js"
import {PATIENT, QUEUE, newWorld, until} from "./support/world.js"

mock.method(console, "error", () => {})

const QUICK_SYNC = ["--repl-diskless-sync-delay", "0", "--repl-diskless-load", "swapdb"]
const COUNT = 200

async function inTempDir(t, ...settings) {
  return newWorld(t, "--dir", await tempDir(t, {}), ...QUICK_SYNC, ...settings)
}

const synced = replica => until(async() => await info(replica.admin, "master_link_status") === "up")

async function follow(replica, {connection}) {
  await replica.admin.replicaof(connection.host, connection.port)
  await synced(replica)
}

/** Runs a batch, and `disturb` while ten of its items are running and more are waiting. Gives what ran. */
async function runDisturbed({lockDuration = 8000, ...options}, disturb) {
  const gate = deferred()
  const runner = counting(number => number < 50 ? number : gate.promise.then(() => number))
  const worker = await serve(runner, QUEUE, {lockDuration, ...options})
  const client = remote(QUEUE, options)
  try {
    const running = client.pipe(range(COUNT), 40)
    await until(() => runner.ran.length === 60)
    await disturb()
    gate.resolve()
    assert.deepEqual(await running, range(COUNT).map(fulfilled))
  } finally {
    gate.resolve()
    await Promise.all([client.close(), worker.close()])
  }
  return sorted(runner.ran)
}

/** Three primaries, each with a third of the slots. */
async function startCluster(t) {
  const nodes = []
  async function addNode(slots) {
    const node = await inTempDir(t, "--cluster-enabled", "yes", "--cluster-announce-ip", "127.0.0.1")
    await node.admin.cluster("SET-CONFIG-EPOCH", nodes.length + 1)
    if(slots)
      await node.admin.cluster("ADDSLOTSRANGE", ...slots)
    await Promise.all(nodes.map(other => other.admin.cluster("MEET", "127.0.0.1", node.connection.port)))
    nodes.push(node)
    for(const {admin} of nodes.length < 3 ? [] : nodes)
      await until(async() => new RegExp(`cluster_state:ok.*cluster_known_nodes:${nodes.length}`, "s").test(await admin.cluster("INFO")))
    return node
  }
  for(const slots of [[0, 5460], [5461, 10_922], [10_923, 16_383]])
    await addNode(slots)
  return {nodes, addNode, connection: new Cluster(nodes.map(node => node.connection), {lazyConnect: true})}
}

/** One Sentinel, which knows `primary` as "main". It keeps its state in a file, which must be its first argument. */
async function startSentinel(t, primary) {
  const connection = {host: "127.0.0.1", port: randomInt(30_000, 32_000)}
  const settings = `bind ${connection.host}\nport ${connection.port}\nsentinel monitor main ${connection.host} ${primary.connection.port} 1\n`
  const server = spawn("redis-server", ["sentinel.conf", "--sentinel"], {cwd: await tempDir(t, {"sentinel.conf": settings})})
  t.after(() => server.kill("SIGKILL"))
  let log = ""
  server.stdout.on("data", text => { log += text })
  await until(() => /\+monitor|already in use/.test(log))
  if(!log.includes("+monitor"))
    return startSentinel(t, primary)
  const admin = new Redis({...connection, enableReadyCheck: false}).on("error", () => {})
  t.after(() => admin.disconnect())
  return {connection, admin}
}

test("a prefix holds all of a queue's keys, and keeps it apart from its namesake", PATIENT, async t => {
  const world = await newWorld(t)
  await world.serve(counting(() => "shop"), {prefix: "app:shop"})
  const client = world.client({prefix: "app:shop"})
  assert.equal(await client.run(1), "shop")
  assert.deepEqual((await world.admin.keys("*")).filter(key => !key.startsWith("app:shop:work")), [])
  await world.serve(counting(() => "plain"))
  assert.deepEqual([await world.client().run(1), await client.run(1)], ["plain", "shop"])
})

describe("on several servers", {concurrency: true}, () => {
  test("a cluster runs and cancels items on each of its nodes, and needs a hash tag", PATIENT, async t => {
    const {nodes, connection} = await startCluster(t)
    // These tags fall on the first, the second and the third node.
    for(const [index, prefix] of ["{b}", "{c}", "{a}"].entries()) {
      const aborted = deferred()
      const controller = new AbortController()
      const worker = await serve(counting((number, {signal}) => number >= 0 ? number : new Promise(() => {
        signal.addEventListener("abort", aborted.resolve)
        controller.abort()
      })), QUEUE, {connection, prefix})
      const client = remote(QUEUE, {connection, prefix})
      assert.deepEqual(await client.pipe(range(50)), range(50).map(fulfilled))
      await failure(client.run(-1, {signal: controller.signal}))
      await aborted.promise
      await Promise.all([client.close(), worker.close()])
      assert.equal(await nodes[index].admin.exists(`${prefix}:work:id`), 1)
    }

    const advice = /needs an ioredis Cluster as the 'connection', and a hash tag in the 'prefix'/
    assert.throws(() => remote(QUEUE, {connection, prefix: "{}"}), {code: "INVALID_ARGUMENT", message: advice})
    await assert.rejects(serve(new Piper(), QUEUE, {connection}), {message: advice})
    await assert.rejects(nodes[0].client().run(1), {message: advice})
    await assert.rejects(nodes[0].serve(new Piper(), {prefix: "{a}"}), {message: advice})
  })

  test("a batch outlasts the death of its cluster node", PATIENT, async t => {
    const {nodes: [primary], addNode, connection} = await startCluster(t)
    const replica = await addNode()
    const id = await primary.admin.cluster("MYID")
    await until(() => replica.admin.cluster("REPLICATE", id).catch(() => false))
    await synced(replica)
    const ran = await runDisturbed({connection, prefix: "{b}"}, async() => {
      await primary.redis.stop()
      await replica.admin.cluster("FAILOVER", "TAKEOVER")
    })
    assert.deepEqual([...new Set(ran)], range(COUNT))
  })

  test("a failover that loses nothing repeats nothing, though the old primary keeps its connections", PATIENT, async t => {
    const [first, second] = [await inTempDir(t), await inTempDir(t)]
    await follow(second, first)
    const address = await startProxy(first.connection)
    const ran = await runDisturbed({connection: address.connection, lockDuration: 120_000}, async() => {
      address.target = second.connection
      await first.admin.failover()
      await until(async() => await info(second.admin, "role") === "master")
    })
    assert.deepEqual(ran, range(COUNT))
  })

  test("a failover to a replica that lacks the batch runs it all the same", PATIENT, async t => {
    const [first, second] = [await inTempDir(t), await inTempDir(t)]
    const address = await startProxy(first.connection)
    const ran = await runDisturbed({connection: address.connection}, () => {
      address.target = second.connection
      return follow(first, second)
    })
    assert.deepEqual([...new Set(ran)], range(COUNT))
  })

  test("a batch outlasts a failover by Sentinel", PATIENT, async t => {
    const [first, second] = [await inTempDir(t), await inTempDir(t)]
    await follow(second, first)
    const sentinel = await startSentinel(t, first)
    await until(async() => /\bslave,.*master-link-status,ok/.test(await sentinel.admin.sentinel("REPLICAS", "main")))
    const ran = await runDisturbed({connection: {sentinels: [sentinel.connection], name: "main"}}, async() => {
      await until(() => sentinel.admin.sentinel("FAILOVER", "main").catch(() => false))
      await until(async() => (await sentinel.admin.sentinel("GET-MASTER-ADDR-BY-NAME", "main"))[1] === String(second.connection.port))
      await first.redis.stop()
    })
    assert.deepEqual([...new Set(ran)], range(COUNT))
  })

  test("a replica is refused at the start", PATIENT, async t => {
    const [first, second] = [await inTempDir(t), await inTempDir(t)]
    await follow(second, first)
    const expected = {code: "ENGINE", message: /^Cannot connect to Redis for the queue 'work': READONLY/}
    await assert.rejects(second.client().run(1), expected)
    await assert.rejects(second.serve(new Piper()), expected)
  })
})

test("TLS works, and a certificate that is not trusted rejects each call and ends no process", PATIENT, async t => {
  const dir = await tempDir(t, {})
  const [key, certificate] = [join(dir, "key.pem"), join(dir, "certificate.pem")]
  execFileSync("openssl", [
    "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-subj", "/CN=redis",
    "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate
  ], {stdio: "pipe"})
  const world = await newWorld(t, "--tls-key-file", key, "--tls-cert-file", certificate, "--tls-auth-clients", "no")
  let port
  await until(() => world.admin.config("SET", "tls-port", port = randomInt(10_000, 30_000)).catch(() => false))
  const url = `rediss://127.0.0.1:${port}`

  const connection = {url, tls: {ca: readFileSync(certificate)}}
  await world.serve(counting(), {connection})
  assert.deepEqual(await world.client({connection}).pipe(range(20)), range(20).map(fulfilled))

  const complaints = await inChild(async url => {
    const {Piper} = await import("actioneer-wasm")
    const {remote, serve} = await import("actioneer-wasm/bullmq")
    const seen = new Set()
    for(let round = 0; round < 20; round++) {
      await remote("work", {connection: {url}}).run(1).catch(error => seen.add(error.message))
      await serve(new Piper(), "work", {connection: {url}}).catch(error => seen.add(error.message))
    }
    return [...seen]
  }, {args: [url]})
  assert.equal(complaints.length, 1)
  assert.match(complaints[0], /^Cannot connect to Redis for the queue 'work': self.signed certificate/)

  const server = {host: "127.0.0.1", port}
  const cluster = new Cluster([server], {redisOptions: {tls: {}}, lazyConnect: true})
  await assert.rejects(world.client({connection: cluster, prefix: "{a}"}).run(1), {message: /self.signed certificate/})
  await assert.rejects(world.client({connection: server}).run(1), {message: /Does Redis need TLS\?$/})
})

test("a connection that cannot work is refused by name, before anything connects", () => {
  const local = {host: "127.0.0.1", port: 1}
  const cases = [
    [{}, /it has no url, host or port/],
    [{url: undefined}, /'connection.url'.*got undefined/],
    [{url: "", password: "secret"}, /'connection.url'/],
    [{url: " "}, /'connection.url'/],
    [{url: new URL("redis://127.0.0.1:1")}, /'connection.url': expected a string/],
    [{url: "redis://user:secret@:1"}, /^Invalid option 'connection.url': it names no host.$/],
    [{host: undefined, port: 1}, /'connection.host'/],
    [{path: undefined}, /'connection.path'/],
    [{...local, port: NaN}, /'connection.port'.*got NaN/],
    [{...local, keyPrefix: "app:"}, /'keyPrefix'.*'prefix'/],
    [{url: "redis://127.0.0.1:1?keyPrefix=app"}, /'keyPrefix'/],
    [new Redis({...local, keyPrefix: "app:", lazyConnect: true}), /'keyPrefix'/],
    [new Cluster([local], {redisOptions: {keyPrefix: "{app}"}, lazyConnect: true}), /'keyPrefix'/]
  ]
  for(const [connection, message] of cases)
    assert.throws(() => remote(QUEUE, {connection}), {code: "INVALID_ARGUMENT", message})
  assert.throws(() => remote(QUEUE, {connection: local, prefix: ""}), {message: /'prefix'/})
  for(const connection of [{port: 1}, {host: "127.0.0.1"}, {...local, url: undefined}, {path: "/redis.sock"}, {sentinels: [local], name: "main"}])
    assert.doesNotThrow(() => remote(QUEUE, {connection}))
})

test("serve refuses such a connection too", async() => {
  await assert.rejects(serve(new Piper(), QUEUE, {connection: {host: "127.0.0.1", port: 1, keyPrefix: "app:"}}), {message: /'keyPrefix'/})
})

test("a user who may not run CONFIG or CLIENT KILL works, also after a reconnection", PATIENT, async t => {
  const world = await newWorld(t)
  await world.admin.acl("SETUSER", "app", "on", ">secret", "~*", "+@all", "-@dangerous", "+info")
  const connection = {...world.connection, username: "app", password: "secret"}
  await world.serve(counting(), {connection})
  const client = world.client({connection})
  assert.equal(await client.run(1), 1)
  await world.admin.client("KILL", "USER", "app")
  assert.equal(await client.run(2), 2)
})
