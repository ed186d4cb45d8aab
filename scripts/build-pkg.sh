#!/usr/bin/env bash
# Rebuilds pkg/ from the Rust and TypeScript sources.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"
cd "$root/crates/actioneer-wasm"
need_wasm_tools

(
  use_wasm_compiler
  # Panic locations would add a kilobyte, and this machine's directories, to the binary.
  # A stack under 1 MiB makes the address of each constant a byte shorter.
  # The inlining limits give nearly the speed of opt-level "s" at the size of "z".
  export RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zlocation-detail=none -Cllvm-args=-inlinehint-threshold=30 -Cllvm-args=-inline-threshold=20 -Clink-arg=-zstack-size=786432"
  wasm-pack --quiet build --mode no-install --target bundler --profile wasm --no-opt --no-pack \
    --out-dir js/generated --out-name engine
)
node build/optimise-wasm.js
node build/protocol.js
node build/bundle.js
