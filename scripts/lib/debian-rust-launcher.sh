#!/bin/sh
# Runs the tool of this file's name from Debian's Rust, which rust.sh has unpacked in the folder above.
usr=$(dirname "$0")/../usr
for folder in "$usr"/lib/*-linux-*; do
  export LD_LIBRARY_PATH="$folder${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
exec "$usr/bin/$(basename "$0")" "$@"
