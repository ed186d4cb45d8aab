// Writes pkg/: the entry points with the engine inside, their types, and the hash of their sources.

import {execFileSync} from "node:child_process"
import {copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync} from "node:fs"
import {basename, dirname, join} from "node:path"
import {build} from "esbuild"
import {encode} from "./encode.js"
import {crate, generated, pkg} from "./paths.js"
import {sourceHash} from "./source-hash.js"

const ENTRIES = ["browser", "bullmq", "node", "trace"]

const hash = sourceHash()
const engine = join(generated, "engine.wasm")

const common = {
  absWorkingDir: crate,
  outdir: pkg,
  bundle: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  banner: {js: "// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit."},
  define: {BUILD: JSON.stringify(hash), ENGINE: JSON.stringify(encode(readFileSync(engine)))},
  logLevel: "warning"
}

const useWorkerdModules = {
  name: "use-workerd-modules",
  setup(bundler) {
    bundler.onResolve({filter: /\/(binary|pacer)\.js$/}, ({path}) => ({path: join(crate, `js/engine/${basename(path, ".js")}-workerd.ts`)}))
    bundler.onResolve({filter: /\.wasm$/}, ({path}) => ({path, external: true}))
  }
}

/** Copies a declaration file and those that it imports, which leaves out the internals. */
function copyTypes(name, copied = new Set()) {
  if(copied.has(name))
    return
  copied.add(name)
  const text = readFileSync(join(generated, "types", `${name}.d.ts`), "utf8")
  mkdirSync(dirname(join(pkg, "types", name)), {recursive: true})
  writeFileSync(join(pkg, "types", `${name}.d.ts`), text)
  for(const [, imported] of text.matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g))
    copyTypes(join(dirname(name), imported), copied)
}

execFileSync("tsc", {cwd: crate, stdio: "inherit"})
rmSync(pkg, {recursive: true, force: true})
await build({...common, entryPoints: ENTRIES.map(name => `js/${name}.ts`), splitting: true, chunkNames: "shared-[hash]", external: ["bullmq"]})
await build({...common, entryPoints: {workerd: "js/browser.ts"}, plugins: [useWorkerdModules]})
copyFileSync(engine, join(pkg, "engine.wasm"))
writeFileSync(join(generated, "types/node.d.ts"), "export * from \"./browser.js\";\n")
ENTRIES.forEach(name => copyTypes(name))
writeFileSync(join(pkg, "source-hash.txt"), `${hash}\n`)
