import assert from "node:assert/strict"
import {join} from "node:path"
import {describe, test} from "node:test"
import {build} from "esbuild"
import webpack from "webpack"
import {assertReport} from "./support/expected.js"
import {SHOW_REPORT, html, serve, useChromium} from "./support/page.js"
import {IMPORTS, useProjects} from "./support/project.js"
import {NODE_24, run, start, tool} from "./support/tools.js"

const VITE = tool("vite/bin/vite.js")
const PRINT_REPORT = `${IMPORTS}report(library).then(console.log)`

describe("bundlers", () => {
  const projects = useProjects()
  const read = useChromium()

  const viteProject = () => projects.create({
    "index.html": html(`<script type="module" src="/main.js"></script>`),
    "main.js": SHOW_REPORT
  })

  test("Vite's dev server", async t => {
    const server = start(NODE_24, [VITE, "--host", "127.0.0.1", "--port", "0"], {cwd: await viteProject()})
    t.after(server.stop)
    const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\//)
    assertReport(await read(url))
  })

  test("Vite's build", async t => {
    const cwd = await viteProject()
    const {stderr} = await run(NODE_24, [VITE, "build"], {cwd})
    assert.equal(stderr, "")
    assertReport(await read(await serve(t, join(cwd, "dist"))))
  })

  async function runWebpack(context, options) {
    const config = {mode: "production", context, entry: "./main.js", ...options}
    const stats = await new Promise((resolve, reject) => webpack(config, (error, done) => error ? reject(error) : resolve(done)))
    assert.deepEqual([...stats.compilation.errors, ...stats.compilation.warnings], [])
  }

  test("webpack, for the web", async t => {
    const cwd = await projects.create({"index.html": html(`<script src="dist/main.js"></script>`), "main.js": SHOW_REPORT})
    await runWebpack(cwd, {output: {path: join(cwd, "dist")}})
    assertReport(await read(await serve(t, cwd)))
  })

  test("webpack, for Node", async () => {
    const cwd = await projects.create({"main.js": PRINT_REPORT})
    await runWebpack(cwd, {target: "node", output: {path: cwd, filename: "bundle.cjs"}})
    assertReport((await run(NODE_24, ["bundle.cjs"], {cwd})).stdout)
  })

  async function runEsbuild(absWorkingDir, options) {
    const {warnings} = await build({absWorkingDir, entryPoints: ["main.js"], bundle: true, minify: true, ...options})
    assert.deepEqual(warnings, [])
  }

  for(const [format, type] of [["esm", "module"], ["iife", "text/javascript"]]) {
    test(`esbuild, minified ${format} for a browser`, async t => {
      const cwd = await projects.create({
        "dist/index.html": html(`<script type="${type}" src="main.js"></script>`),
        "main.js": SHOW_REPORT
      })
      await runEsbuild(cwd, {format, outdir: "dist"})
      assertReport(await read(await serve(t, join(cwd, "dist"))))
    })
  }

  for(const [format, outfile] of [["esm", "bundle.mjs"], ["cjs", "bundle.cjs"]]) {
    test(`esbuild, minified ${format} for Node`, async () => {
      const cwd = await projects.create({"main.js": PRINT_REPORT})
      await runEsbuild(cwd, {format, outfile, platform: "node"})
      assertReport((await run(NODE_24, [outfile], {cwd})).stdout)
    })
  }
})
