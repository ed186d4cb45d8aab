// Writes pkg/: the entry points with the engine inside, their types, and the hash of their sources.

import {execFileSync} from "node:child_process"
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from "node:fs"
import {dirname, join} from "node:path"
import {build} from "esbuild"
import {encode} from "./encode.js"
import {crate, generated, pkg} from "./paths.js"
import {sourceHash} from "./source-hash.js"

const TYPED_ENTRIES = ["browser", "bullmq", "journal", "node", "progress", "trace"]

const hash = sourceHash()
const engine = readFileSync(join(generated, "engine.wasm"))
const journal = readFileSync(join(generated, "journal.wasm"))

/** In `js/bridge` and `js/journal/store`, has `NAME-HOST.ts`, where there is one, stand in for `NAME.ts`. */
const standInsFor = host => ({
  name: "stand-ins",
  setup(bundler) {
    bundler.onResolve({filter: /^\.[\w./-]+\.js$/}, ({path, resolveDir}) => {
      const standIn = join(resolveDir, path.replace(/\.js$/, `-${host}.ts`))
      return existsSync(standIn) ? {path: standIn} : undefined
    })
  }
})

/** Keeps a second engine out of the BullMQ adapter. */
const useNodeEntry = {
  name: "use-node-entry",
  setup: bundler => bundler.onResolve({filter: /^\.\.\/browser\.js$/}, () => ({path: "./node.js", external: true}))
}

/** Each of the main entries stands alone: one request from a CDN, and one read at start-up. */
const bundle = (name, source = name, host = name) => build({
  absWorkingDir: crate,
  entryPoints: [`js/${source}.ts`],
  outfile: join(pkg, `${name}.js`),
  bundle: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  external: ["bullmq", "node:*", "*.wasm"],
  banner: {js: "// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit."},
  define: {
    BUILD: JSON.stringify(hash),
    ENGINE: JSON.stringify(encode(engine)),
    ENGINE_BASE64: JSON.stringify(engine.toString("base64")),
    JOURNAL_BASE64: JSON.stringify(journal.toString("base64"))
  },
  plugins: [standInsFor(host), useNodeEntry],
  logLevel: "warning"
})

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
await Promise.all([...TYPED_ENTRIES.map(name => bundle(name)), bundle("workerd", "browser"), bundle("journal-node", "journal", "node")])
writeFileSync(join(pkg, "engine.wasm"), engine)
writeFileSync(join(generated, "types/node.d.ts"), "export * from \"./browser.js\";\n")
TYPED_ENTRIES.forEach(name => copyTypes(name))
writeFileSync(join(pkg, "source-hash.txt"), `${hash}\n`)
