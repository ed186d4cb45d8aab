#!/usr/bin/env bash
# Rebuilds crates/sassy-wasm/pkg from Sassy's Rust and TypeScript sources.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"
cd "$root/crates/sassy-wasm"
need_wasm_tools

rm -rf js/generated
(
  use_wasm_compiler
  # Panic locations would put this machine's directories in the binary.
  RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Zlocation-detail=none \
    cargo build --quiet -p sassy-wasm --target "$wasm_target" --profile wasm
  wasm-bindgen "${CARGO_TARGET_DIR:-$root/target}/$wasm_target/wasm/sassy_wasm.wasm" --target web \
    --omit-default-module-path --remove-name-section --remove-producers-section \
    --out-dir js/generated --out-name engine
)
tsc -p .

rm -rf pkg
bundle() { esbuild "$@" --bundle --platform=node --target=node20 --log-level=error; }
bundle js/index.ts --format=esm --outfile=pkg/index.js
# CommonJS, because Node starts that sooner than a module.
bundle js/bin.ts --format=cjs --outfile=pkg/sassy.cjs
chmod +x pkg/sassy.cjs
cp js/generated/engine_bg.wasm pkg/sassy.wasm
mkdir pkg/types
cp -r js/generated/types/{api,index.d.ts} pkg/types
node build/source-hash.js write
