# shellcheck shell=bash
# The part of scripts/test that installs the command as the README says.

# Runs the README's own line on the last commit. Cargo looks at every crate in a repository.
install_from_git() {
  local root=$PWD/target/installed-from-git line words
  line=$(grep -m 1 -o 'cargo install [^#]*--git ADDRESS[^#]*' README.md) ||
    fail "the README has no line with cargo install --git ADDRESS"
  if [ ! -e .git ]; then
    say "This is no Git checkout, so installing from one is SKIPPED"
    return
  fi
  read -ra words <<<"$line"
  rm -rf "$root"
  # A debug build, which shares the dependencies that the tests have built.
  "${words[@]/ADDRESS/file://$PWD}" --quiet --debug --root "$root" --target-dir target
  "$root/bin/convex-extensions" compare S M '#v=1' >/dev/null
}

# For tests/browser/package.spec.js.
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
  cargo install --quiet --locked --debug --path "$root/crate" --root "$root" --target-dir target
  [ "$(ls "$root/bin")" = convex-extensions ] || fail "the package must install convex-extensions alone"
  export INSTALLED=$root/bin
}
