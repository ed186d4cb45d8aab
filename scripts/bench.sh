#!/usr/bin/env bash
# Installs what it needs, and runs the benchmarks given (js, limits, native, journal, bullmq, sassy), or else all of them.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"
cd "$root"

bench_js() {
  need_chromium
  npm_install benches
  npm_install tests
  npm_install tests/runtimes
  node benches/main.js
}

bench_limits() {
  npm_install benches
  node benches/limits.js
  # The example writes its results into the working directory.
  (
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch"
    node "$root/examples/flaky-fetch/main.js"
  )
}

bench_native() {
  cargo bench --quiet -p actioneer-core --bench native
}

bench_journal() {
  node benches/journal.js
}

bench_bullmq() {
  bash scripts/link-peers.sh
  node benches/bullmq.js
}

bench_sassy() {
  [[ -x /usr/bin/time ]] || apt_install time
  cargo build --quiet --release -p sassy
  node benches/sassy.js
}

run_parts bench "js limits native journal bullmq sassy" "$@"
