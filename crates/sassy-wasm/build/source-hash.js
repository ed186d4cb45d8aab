// `node source-hash.js write` records a hash of all that pkg/ is built from, and `check` fails if
// that has changed. The build's bytes differ between compilers, so this is what shows it is current.

import {createHash} from "node:crypto"
import {readFileSync, readdirSync, statSync, writeFileSync} from "node:fs"

const root = new URL("../../../", import.meta.url)
const record = new URL("crates/sassy-wasm/pkg/source-hash.txt", root)

const SOURCES = [
  "crates/sassy/Cargo.toml",
  "crates/sassy/data",
  "crates/sassy/src",
  "crates/sassy-wasm/Cargo.toml",
  "crates/sassy-wasm/build",
  "crates/sassy-wasm/js",
  "crates/sassy-wasm/src",
  "crates/sassy-wasm/tsconfig.json",
  "scripts/build-sassy.sh"
]
const NOT_SOURCES = ["crates/sassy/src/bin", "crates/sassy-wasm/js/generated"]

function filesUnder(path) {
  if(NOT_SOURCES.includes(path) || path.includes("/."))
    return []
  const url = new URL(path, root)
  return statSync(url).isDirectory() ? readdirSync(url).sort().flatMap(name => filesUnder(`${path}/${name}`)) : [path]
}

const hash = createHash("sha256")
for(const path of SOURCES.flatMap(filesUnder))
  hash.update(`${path}\0${readFileSync(new URL(path, root), "utf8").replaceAll("\r\n", "\n")}\0`)
const digest = hash.digest("hex").slice(0, 16)

if(process.argv[2] === "write") {
  writeFileSync(record, `${digest}\n`)
} else if(readFileSync(record, "utf8").trim() !== digest) {
  console.error("crates/sassy-wasm/pkg is older than its sources. Run `bash scripts/build-sassy.sh`, and commit the result.")
  process.exitCode = 1
}
