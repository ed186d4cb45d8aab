# Finds or installs what the build and the tests need, saying so first. Source it; do not run it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/actioneer
wasm_target=wasm32-unknown-unknown
export PATH=$cache/tools/bin:$root/crates/actioneer-wasm/node_modules/.bin:$PATH

announce() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }

apt_install() {
  if ! have apt-get; then
    announce "Install these with your system's package manager, then try again: $*"
    return 1
  fi
  announce "Installing with apt-get: $*"
  local sudo=
  ((EUID == 0)) || sudo=sudo
  $sudo apt-get update -qq >&2
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# npm_install DIRECTORY: installs its locked packages, unless they are there already.
npm_install() {
  [[ $root/$1/node_modules/.package-lock.json -nt $root/$1/package-lock.json ]] && return
  announce "Installing the npm packages of $1"
  npm --prefix "$root/$1" ci --no-audit --no-fund >&2
}

# cargo_tool CRATE [ARGUMENTS]: unoptimised, because these tools compile far longer than they run.
cargo_tool() {
  announce "Installing $1 into $cache/tools (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --root "$cache/tools" "$@" >&2
}

need_wasm_tools() {
  npm_install crates/actioneer-wasm
  have wasm-pack || cargo_tool wasm-pack
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$root/Cargo.lock")
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $version" ]] ||
    cargo_tool wasm-bindgen-cli --version "$version" --bin wasm-bindgen --force
}

# Leaves PATH and CARGO_TARGET_DIR set for a compiler that can target wasm32, so call it in a subshell.
use_wasm_compiler() {
  [[ -d $(rustc --print target-libdir --target $wasm_target) ]] && return
  local sysroot=$cache/debian-sysroot
  if [[ ! -x $sysroot/bin/rustc ]] && have rustup; then
    announce "Installing the $wasm_target target with rustup"
    rustup target add $wasm_target >&2 && return
  fi
  bash "$root/scripts/debian-sysroot.sh" "$sysroot"
  export PATH=$sysroot/bin:$PATH CARGO_TARGET_DIR=$root/target/debian
}

need_chromium() {
  have "${CHROMIUM:-chromium}" || apt_install chromium fonts-dejavu-core
}

# run_parts PREFIX "ALL PARTS" [PART...]: calls the function PREFIX_PART for each part given, or else for all.
run_parts() {
  local prefix=$1 all=$2 part
  shift 2
  for part in ${*:-$all}; do
    if ! declare -F "${prefix}_$part" >/dev/null; then
      announce "There is no $prefix '$part'. Choose from: $all"
      return 2
    fi
    announce "$prefix: $part"
    "${prefix}_$part"
  done
}
