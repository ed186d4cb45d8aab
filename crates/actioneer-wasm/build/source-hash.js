// A hash of all that pkg/ is built from. Its bytes differ between compilers, so this is what shows it is current.

import {createHash} from "node:crypto"
import {readFileSync, readdirSync, statSync} from "node:fs"
import {join} from "node:path"
import {root} from "./paths.js"

const SOURCES = [
  "Cargo.toml",
  "crates/actioneer-core/src",
  "crates/actioneer-wasm/Cargo.toml",
  "crates/actioneer-wasm/build",
  "crates/actioneer-wasm/journal",
  "crates/actioneer-wasm/js",
  "crates/actioneer-wasm/src",
  "crates/actioneer-wasm/tsconfig.json",
  "scripts/build-pkg.sh"
]

function filesUnder(path) {
  if(!statSync(join(root, path)).isDirectory())
    return [path]
  const names = readdirSync(join(root, path)).filter(name => name !== "generated" && !name.startsWith("."))
  return names.sort().flatMap(name => filesUnder(`${path}/${name}`))
}

export function sourceHash() {
  const hash = createHash("sha256")
  for(const path of SOURCES.flatMap(filesUnder))
    hash.update(`${path}\0${readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n")}\0`)
  return hash.digest("hex").slice(0, 16)
}
