#!/usr/bin/env bash
# Where rustup cannot download the wasm32 standard library, compiles it from Debian's source
# package into the directory given, whose bin/ then holds a rustc, cargo and clippy that use it.
set -euo pipefail
source "$(dirname "$0")/toolchain.sh"
sysroot=$1

packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22)
dpkg --status "${packages[@]}" &>/dev/null || apt_install "${packages[@]}"

compiler=$(/usr/bin/rustc --version)
[[ -x $sysroot/bin/rustc && $(<"$sysroot/compiler") == "$compiler" ]] && exit

announce "Compiling the $wasm_target standard library into $sysroot (a few minutes, once)"
rm -rf "$sysroot"
seed=$sysroot/seed
libraries=$sysroot/lib/rustlib/$wasm_target/lib
mkdir -p "$seed" "$libraries" "$sysroot/bin"

# Building an empty crate with build-std leaves the library among its dependencies.
: >"$seed/empty.rs"
cat >"$seed/Cargo.toml" <<'TOML'
package = { name = "empty", edition = "2024" }
lib = { path = "empty.rs" }
workspace = {}
TOML
# Link-time optimisation needs the embedded bitcode.
RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes /usr/bin/cargo build --quiet \
  --release --manifest-path "$seed/Cargo.toml" --target-dir "$seed/out" \
  --target $wasm_target -Zbuild-std=std,panic_abort
find "$seed/out/$wasm_target/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
  -exec mv {} "$libraries" \;
rm -rf "$seed"

# Build scripts and macros still need the host's own library.
host=$(/usr/bin/rustc --print host-tuple)
ln -s "/usr/lib/rustlib/$host" "$sysroot/lib/rustlib/$host"
ln -s /usr/bin/cargo "$sysroot/bin/cargo"
ln -s /usr/bin/lld-22 "$sysroot/bin/rust-lld"

wrap() {
  printf '#!/usr/bin/env bash\nexec %s "$@"\n' "$2" >"$sysroot/bin/$1"
  chmod +x "$sysroot/bin/$1"
}
echo "$compiler" >"$sysroot/compiler"
wrap cargo-clippy "env SYSROOT=${sysroot@Q} /usr/bin/cargo-clippy"
wrap rustc "/usr/bin/rustc --sysroot ${sysroot@Q}"
