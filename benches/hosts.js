// Where the rows run: all in one process or page.

import {execFileSync} from "node:child_process"
import {mkdtemp, rm, writeFile} from "node:fs/promises"
import {tmpdir} from "node:os"
import {join} from "node:path"
import {fileURLToPath} from "node:url"
import {build} from "esbuild"
import {launchChromium, serveDirectory} from "../tests/support/browser.js"
import {median} from "./measure.js"

const here = fileURLToPath(new URL(".", import.meta.url))
const STARTS = 61

/** The Node that `tests/runtimes` installs as the package `name`. */
export function nodeHost(name) {
  const run = (...args) => execFileSync(join(here, "../tests/runtimes/node_modules", name, "bin/node"), args, {cwd: here, encoding: "utf8"})
  const time = file => {
    const started = performance.now()
    run(file)
    return performance.now() - started
  }
  return {
    name: `Node ${run("--version").trim().slice(1)}`,
    measure: rounds => JSON.parse(
      run("--input-type=module", "--eval", `import {measure} from "./measure.js"; console.log(JSON.stringify(await measure(${rounds})))`)
    ),
    splitMemory: () => run("--expose-gc", "split-memory.js", "actioneer") / run("--expose-gc", "split-memory.js", "hand"),
    streamGrowth: () => run("--expose-gc", "stream-memory.js", "10000000") - run("--expose-gc", "stream-memory.js", "100000"),
    startUp: () => median(Array.from({length: STARTS}, () => time("first-run.js") - time("empty.js")))
  }
}

export async function chromiumHost() {
  const directory = await mkdtemp(join(tmpdir(), "actioneer-bench-"))
  await build({entryPoints: [join(here, "measure.js")], bundle: true, format: "esm", outdir: directory})
  await writeFile(join(directory, "index.html"), "<!doctype html><title>Benchmark</title>")
  const server = await serveDirectory(directory)
  const browser = await launchChromium()
  return {
    name: `Chromium ${browser.version().split(".")[0]}`,
    async measure(rounds) {
      const page = await browser.newPage()
      await page.goto(`${server.url}/`)
      const times = await page.evaluate(`import("./measure.js").then(({measure}) => measure(${rounds}))`)
      await page.close()
      return times
    },
    close: () => Promise.all([browser.close(), server.close(), rm(directory, {recursive: true})])
  }
}
