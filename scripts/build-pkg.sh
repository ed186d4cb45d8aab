#!/usr/bin/env bash
# Rebuilds pkg/ from the Rust and TypeScript sources.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"
cd "$root/crates/actioneer-wasm"
need_wasm_tools

(
  use_wasm_compiler
  wasm-pack --quiet build --mode no-install --target bundler --profile wasm --no-opt --no-pack \
    --out-dir js/generated --out-name engine
)
node build/optimise-wasm.js
node build/bundle.js
