#!/usr/bin/env bash
# Serves the playground on loopback, or with `build` writes it to www/dist as static files.
# Other arguments go to Vite, such as `--port 8080`.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"

npm_install www
cd "$root/www"
exec node_modules/.bin/vite "$@"
