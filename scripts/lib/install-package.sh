# shellcheck shell=bash
# The part of scripts/test that installs the package, for tests/browser/package.spec.js.

install_package() {
  local root=$PWD/target/installed archives archive
  archives=$(scripts/package --no-build)
  rm -rf "$root"
  mkdir -p "$root/crate" "$root/site"
  for archive in $archives; do
    # With the present time on its files, so that cargo does not take an earlier build for this one.
    tar -xzmf "$archive" --strip-components 1 -C "$root/$([[ $archive = *.crate ]] && echo crate || echo site)"
  done
  diff -r dist "$root/site" || fail "the archive differs from dist/"
  # A debug build, which shares the dependencies that the tests have built.
  cargo install --quiet --locked --debug --path "$root/crate" --root "$root" --target-dir target
  [ "$(ls "$root/bin")" = convex-extensions ] || fail "the package must install convex-extensions alone"
  export INSTALLED=$root/bin
}
