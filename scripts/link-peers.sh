#!/usr/bin/env bash
# Gets a checkout ready to use actioneer-wasm/bullmq, for its tests, example and benchmark.
# Node looks for pkg/'s peer from the repository's root, so the copy that tests/ locks is linked there.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/toolchain.sh"

have redis-server || apt_install redis-server
npm_install tests
mkdir -p "$root/node_modules"
[[ -e $root/node_modules/bullmq ]] || ln -sfn ../tests/node_modules/bullmq "$root/node_modules/bullmq"
