# shellcheck shell=bash
# Installs what the scripts lack, into a cache outside the checkout that every clone shares.
# Each step checks for its own result first, so an interrupted set-up is safe to run again.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLS=${CONVEX_EXTENSIONS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/convex-extensions}
WASM_TARGET=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
BINARYEN_VERSION=132

mkdir -p "$TOOLS/bin"
export PATH="$TOOLS/bin:$TOOLS/node_modules/.bin:$PATH:$HOME/.cargo/bin"
cd "$ROOT" || exit

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
  say "Installing with apt-get (about a minute): $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE...
need() { have "$1" || apt_install "${@:2}"; }

has_wasm_std() {
  have rustc && [ -d "$(rustc --print target-libdir --target "$WASM_TARGET" 2>/dev/null)" ]
}

# Where rustup cannot add the target, Debian's Rust comes with the source to build it from.
build_wasm_sysroot() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 gcc libc6-dev
  local tool scratch=$TOOLS/sysroot-build
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/bin/$tool"
  done
  hash -r
  say "Building Rust's standard library for WebAssembly (about a minute)"
  rm -rf "$scratch" "$TOOLS/sysroot"
  cargo new --quiet --lib --vcs none --name empty "$scratch"
  (cd "$scratch" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build --quiet --release --target "$WASM_TARGET" --target-dir target -Zbuild-std=std,panic_abort)
  local libraries=$scratch/sysroot/lib/rustlib/$WASM_TARGET/lib
  mkdir -p "$libraries"
  cp "$scratch/target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$libraries"
  rm -f "$libraries"/libempty-*
  /usr/bin/rustc --version >"$scratch/sysroot/built-by"
  mv "$scratch/sysroot" "$TOOLS/sysroot"
  rm -rf "$scratch"
}

sysroot_is_current() {
  [ -x /usr/bin/rustc ] && [ "$(cat "$TOOLS/sysroot/built-by" 2>/dev/null)" = "$(/usr/bin/rustc --version)" ]
}

need_wasm_target() {
  # Erasing leptos's view types and the builder's paths makes the download smaller.
  local flags="--cfg erase_components --remap-path-prefix ${CARGO_HOME:-$HOME/.cargo}/registry/src="
  if ! sysroot_is_current && ! has_wasm_std; then
    { have rustup && rustup target add "$WASM_TARGET" 2>/dev/null && has_wasm_std; } || build_wasm_sysroot
  fi
  if sysroot_is_current; then
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
    flags+=" --sysroot $TOOLS/sysroot"
  fi
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags
}

# need_crate COMMAND VERSION CARGO_INSTALL_ARGUMENT...
need_crate() {
  have "$1" && [ "$("$1" --version | cut -d ' ' -f 2)" = "$2" ] && return
  say "Building $1 $2 (2 to 4 minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --force --root "$TOOLS" --version "$2" "${@:3}"
  hash -r
}

need_node() { need npm nodejs npm; }

need_build_tools() {
  need_wasm_target
  # The command-line tool and the library must be the same release.
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_crate wasm-bindgen "$bindgen_version" wasm-bindgen-cli --bin wasm-bindgen
  need_crate trunk "$TRUNK_VERSION" trunk --locked --no-default-features
  need_node
  if [ ! -x "$TOOLS/node_modules/.bin/wasm-opt" ]; then
    say "Installing wasm-opt (a few seconds)"
    npm install --silent --no-save --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
  fi
}

need_browser() {
  need_node
  [ -n "${CHROMIUM:-}" ] || need chromium chromium fonts-dejavu-core
  CHROMIUM=${CHROMIUM:-$(command -v chromium)}
  export CHROMIUM
  if [ ! tests/browser/node_modules/.package-lock.json -nt tests/browser/package-lock.json ]; then
    say "Installing the browser tests' packages (a few seconds)"
    npm ci --silent --prefix tests/browser
  fi
}

# For the benchmark's SciPy baseline, and the checks on it.
need_python() {
  cmp -s benches/requirements.txt "$TOOLS/python/installed" && return
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  say "Installing SciPy and Python's linters (under a minute)"
  python3 -m venv --clear "$TOOLS/python"
  "$TOOLS/python/bin/pip" install --quiet --requirement benches/requirements.txt
  cp benches/requirements.txt "$TOOLS/python/installed"
}
