import {describe, test} from "node:test"
import {build} from "esbuild"
import {assertReport} from "./support/expected.js"
import {IMPORTS, useProjects} from "./support/project.js"
import {PATIENCE_MS, start, tool} from "./support/tools.js"

const WORKER = `${IMPORTS}export default {fetch: async () => new Response(await report(library))}`

const config = date => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    compatibilityDate = "${date}",
    modules = [(name = "worker.js", esModule = embed "dist/worker.js"), (name = "engine.wasm", wasm = embed "dist/engine.wasm")]
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]
);`

describe("Cloudflare's workerd", () => {
  const projects = useProjects()

  // They differ in MessageChannel, and in what becomes of a promise that crosses requests.
  for(const date of ["2024-01-01", "2026-12-01"]) {
    test(`serves requests, alone and at once, at compatibility date ${date}`, async t => {
      const cwd = await projects.create({"worker.js": WORKER, "config.capnp": config(date)})
      // workerd resolves no packages. These are Wrangler's conditions, and it too keeps a .wasm as a module.
      await build({
        absWorkingDir: cwd,
        entryPoints: ["worker.js"],
        outdir: "dist",
        bundle: true,
        format: "esm",
        conditions: ["workerd", "worker", "browser"],
        loader: {".wasm": "copy"},
        assetNames: "[name]"
      })
      const server = start(tool(".bin/workerd"), ["serve", "config.capnp", "--control-fd=1"], {cwd})
      t.after(server.stop)
      const [, port] = await server.printed(/"port":(\d+)\D/)
      const request = async () => (await fetch(`http://127.0.0.1:${port}`, {signal: AbortSignal.timeout(PATIENCE_MS)})).text()

      assertReport(await request())
      for(const text of await Promise.all(Array.from({length: 20}, request)))
        assertReport(text)
    })
  }
})
