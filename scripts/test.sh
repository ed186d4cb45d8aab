#!/usr/bin/env bash
# Installs what it needs, and runs the stages given, or else all of them.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"
cd "$root"

node_24=$root/tests/runtimes/node_modules/node/bin/node

# run_tests NODE DIRECTORY...: one file at a time unless $at_once says otherwise, as several start browsers, servers or compilers.
run_tests() {
  local node=$1 files=() directory
  for directory in "${@:2}"; do files+=("$root/tests/$directory"/*.test.js); done
  npm_install tests
  "$node" --test --test-concurrency="${at_once:-1}" --test-reporter=spec "${files[@]}"
}

stage_pkg() {
  node crates/actioneer-wasm/build/check-fresh.js
  bash scripts/build-pkg.sh
  npm_install benches
  node benches/size.js
}

stage_lint() {
  npm_install crates/actioneer-wasm
  npm_install www
  cargo fmt --all --check
  cargo clippy --quiet --workspace --all-targets --all-features -- -D warnings
  (use_wasm_compiler && cargo clippy --quiet -p actioneer-wasm -p actioneer-wasm-journal -p actioneer-core --target "$wasm_target" -- -D warnings)
  RUSTDOCFLAGS="-D warnings" cargo doc --quiet --no-deps --all-features -p actioneer-core -p actioneer-node
  oxlint --deny-warnings
  tsc -p crates/actioneer-wasm
  tsc -p www
}

stage_rust() {
  need_chromium
  cargo test --quiet -p actioneer-core -p actioneer-node --all-features
  cargo package --quiet --allow-dirty -p actioneer-core
  run_tests node rust-consumer
}

stage_package() {
  npm_install tests/runtimes
  run_tests node package types examples
  run_tests "$node_24" package
}

stage_journal() {
  run_tests node journal
}

stage_docs() {
  need_chromium
  npm_install www
  run_tests node docs
}

stage_bullmq() {
  bash scripts/link-peers.sh
  # These mostly wait.
  at_once=3 run_tests node bullmq
}

stage_runtimes() {
  need_chromium
  have firefox-esr || have firefox || apt_install firefox-esr
  npm_install tests/runtimes
  run_tests node runtimes
}

stage_playground() {
  need_chromium
  npm_install www
  run_tests node playground
}

# The tests use the package as users get it: packed, and installed from the tarball.
install_sassy() {
  npm_install tests/sassy
  local tarball
  tarball=$(npm pack --silent ./crates/sassy-wasm --pack-destination tests/sassy/node_modules)
  rm -rf tests/sassy/node_modules/sassy-wasm
  npm install --silent --prefix tests/sassy --no-save --no-audit --no-fund "$root/tests/sassy/node_modules/$tarball"
}

stage_sassy() {
  node crates/sassy-wasm/build/source-hash.js check
  npm_install crates/actioneer-wasm
  (use_wasm_compiler && cargo clippy --quiet -p sassy-wasm --target "$wasm_target" -- -D warnings)
  tsc -p crates/sassy-wasm
  RUSTDOCFLAGS="-D warnings" cargo doc --quiet --no-deps -p sassy
  cargo test --quiet -p sassy
  install_sassy
  run_tests node sassy
}

run_parts stage "pkg lint rust package journal docs bullmq runtimes playground sassy" "$@"
announce "All passed"
