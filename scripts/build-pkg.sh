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
  # Only its own entry point carries the journal, so it is built for speed.
  RUSTFLAGS="-Zlocation-detail=none" CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}/journal CARGO_PROFILE_WASM_OPT_LEVEL=3 \
    wasm-pack --quiet build journal --mode no-install --target bundler --profile wasm --no-opt --no-pack \
    --out-dir ../js/generated --out-name journal
)
node build/optimise-wasm.js
node build/optimise-journal.js
node build/protocol.js
node build/bundle.js
