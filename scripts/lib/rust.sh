# shellcheck shell=bash
# The part of tools.sh that finds a Rust that is new enough and builds WebAssembly: the one on PATH,
# else one from rustup, else Debian's.

WASM_TARGET=wasm32-unknown-unknown
OLDEST_RUST=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
DEBIAN_RUST=(rustc-web cargo-web rust-web-clippy rustfmt-web rust-web-src libstd-rust-web-dev)

rust_serves() {
  is_at_least rustc "$OLDEST_RUST" && [ -d "$(rustc --print target-libdir --target "$WASM_TARGET" 2>/dev/null)" ]
}

# Puts rustup's toolchain of the oldest version first, if it is there. The user's default stays the default.
choose_oldest_toolchain() {
  local rustc
  rustc=$(RUSTUP_AUTO_INSTALL=0 rustup which --toolchain "$OLDEST_RUST" rustc 2>/dev/null) || return
  export RUSTUP_TOOLCHAIN=$OLDEST_RUST PATH=${rustc%/*}:$PATH
}

# rustup prints its own errors.
add_with_rustup() {
  if ! is_at_least rustc "$OLDEST_RUST" && ! choose_oldest_toolchain; then
    say "Rust is $(version_of rustc), and $OLDEST_RUST is needed. Installing that with rustup, beside any other"
    rustup toolchain install "$OLDEST_RUST" --no-self-update --profile minimal >&2 && choose_oldest_toolchain || return
  fi
  rust_serves && return
  say "Adding the WebAssembly target with rustup"
  rustup target add "$WASM_TARGET" >&2 && rust_serves
}

download_debian_rust() (
  # The package with the compiler's shared library has the version in its name.
  driver=$(apt-cache depends libstd-rust-web-dev | grep -o 'libstd-rust-web-[0-9.]\+') &&
    cd "$1" && apt-get download --quiet "${DEBIAN_RUST[@]}" "$driver" >&2
)

# Installing these packages would remove a user's rustc, cargo or rustup. So they are only unpacked.
unpack_debian_rust() {
  local root=$1 archive libraries
  say "Unpacking Debian's Rust into $TOOLS (120 MB to download)"
  mkdir -p "$root/archives"
  if ! download_debian_rust "$root/archives"; then
    apt_get update || true
    download_debian_rust "$root/archives" ||
      fail "apt cannot provide rustc-web. Install Rust $OLDEST_RUST or later and its $WASM_TARGET target: https://rustup.rs"
  fi
  for archive in "$root"/archives/*.deb; do
    dpkg-deb --extract "$archive" "$root"
  done
  mapfile -t libraries < <(libraries_needed_by "$root"/archives/*.deb)
  apt_install lld-22 ca-certificates "${libraries[@]}"
  rm -r "$root/archives"
}

libraries_needed_by() {
  local archive
  for archive; do
    dpkg-deb --field "$archive" Depends
  done | grep -oE '\blib[a-z0-9.+-]+' | grep -v '^libstd-rust' | sort -u
}

# Each tool gets a launcher that tells it where its shared library and its linker are.
write_launchers() {
  local root=$1 tool
  mkdir "$root/bin"
  for tool in "$root"/usr/bin/*; do
    install -m 755 scripts/lib/debian-rust-launcher.sh "$root/bin/${tool##*/}"
  done
}

# Debian has no standard library for WebAssembly, but it has the source.
build_wasm_std() (
  local root=$1
  local destination=$root/usr/lib/rustlib/$WASM_TARGET/lib
  PATH=$root/bin:$PATH
  say "Building Rust's standard library for WebAssembly (about a minute)"
  cargo new --quiet --lib --vcs none "$root/empty"
  cd "$root/empty" || exit
  RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build --quiet --release --target "$WASM_TARGET" --target-dir target -Zbuild-std=std,panic_abort
  mkdir -p "$destination"
  cp "target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$destination"
  rm -r "$destination"/libempty-* "$root/empty"
)

install_debian_rust() {
  local root=$TOOLS/rust.partial
  rm -rf "$root"
  unpack_debian_rust "$root"
  write_launchers "$root"
  is_at_least "$root/bin/rustc" "$OLDEST_RUST" ||
    fail "Debian's Rust is $(version_of "$root/bin/rustc"), and $OLDEST_RUST is needed. Install that with rustup"
  build_wasm_std "$root"
  rm -rf "$TOOLS/rust"
  mv "$root" "$TOOLS/rust"
  hash -r
}

need_rust() {
  need cc gcc libc6-dev
  rust_serves && return
  have rustup && add_with_rustup && return
  say "This needs Rust $OLDEST_RUST or later with the target $WASM_TARGET, and rustup is missing or has failed"
  have apt-get || fail "please install them, then run this again. See https://rustup.rs"
  say "Turning to Debian's Rust"
  install_debian_rust
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  have rustup || fail "please install clippy and rustfmt, then run this again"
  say "Adding clippy and rustfmt with rustup"
  rustup component add clippy rustfmt >&2
}
