# shellcheck shell=bash
# Installs what the scripts lack, into a cache outside the checkout that every clone shares. It removes
# and replaces nothing. Each step checks for its own result first, so it is safe to interrupt.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLS=${CONVEX_EXTENSIONS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/convex-extensions}
TRUNK_VERSION=0.21.14
BINARYEN_VERSION=132
GECKODRIVER_VERSION=0.36.0
# Playwright's minimum, and what is fetched for a machine that has less.
OLDEST_NODE=20
FETCHED_NODE=(node@22 npm@10)

mkdir -p "$TOOLS"
TOOLS=$(cd "$TOOLS" && pwd)
export PATH="$TOOLS/rust/bin:$TOOLS/node/node_modules/.bin:$TOOLS/bin:$TOOLS/node_modules/.bin:$PATH:$HOME/.cargo/bin"
cd "$ROOT" || exit

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }

# Prints the first version number in a command's `--version`, or "none".
version_of() { "$1" --version 2>/dev/null | grep -oE '[0-9]+(\.[0-9]+)+' | sed -n 1p | grep . || echo none; }

# is_at_least COMMAND VERSION
is_at_least() {
  local found
  found=$(version_of "$1")
  [ "$found" != none ] && printf '%s\n' "$2" "$found" | sort --version-sort --check=quiet
}

# Runs apt-get as root, and says so first.
apt_get() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get --quiet "$@")
  [ "$(id -u)" -eq 0 ] || command=(sudo "${command[@]}")
  say "Running as root: apt-get $*"
  "${command[@]}" >&2
}

apt_install() {
  have apt-get || fail "please install these, then run this again: $*"
  local plan install=(install --no-remove --no-upgrade --no-install-recommends "$@")
  plan=$(apt-get --simulate "${install[@]}" 2>/dev/null) && ! grep -q ^Inst <<<"$plan" && return
  [ "$(id -u)" -eq 0 ] || have sudo || fail "please run this as root, then try again: apt-get ${install[*]}"
  say "Installing system packages (about a minute): $*"
  apt_get update || say "Some package lists could not be updated; trying with those at hand"
  apt_get --yes "${install[@]}" || fail "apt-get could not install these, or not without removing something: $*"
}

# need COMMAND PACKAGE...
need() { have "$1" || apt_install "${@:2}"; }

# shellcheck source=scripts/lib/rust.sh
. scripts/lib/rust.sh

need_node() {
  is_at_least node "$OLDEST_NODE" && have npm && return
  need npm nodejs npm
  is_at_least node "$OLDEST_NODE" && return
  say "Node is $(version_of node), and $OLDEST_NODE is needed. Fetching ${FETCHED_NODE[*]} into $TOOLS (under a minute)"
  # npm comes too, because Debian's finds its modules only under Debian's Node.
  rm -rf "$TOOLS/node.partial"
  npm install --loglevel error --no-audit --no-fund --prefix "$TOOLS/node.partial" "${FETCHED_NODE[@]}" >&2 || true
  is_at_least "$TOOLS/node.partial/node_modules/.bin/node" "$OLDEST_NODE" ||
    fail "npm could not fetch Node. Install Node $OLDEST_NODE or later, then run this again"
  rm -rf "$TOOLS/node"
  mv "$TOOLS/node.partial" "$TOOLS/node"
  hash -r
}

# need_crate COMMAND VERSION CARGO_INSTALL_ARGUMENT...
need_crate() {
  [ "$(version_of "$1")" = "$2" ] && return
  say "Building $1 $2 into $TOOLS (2 to 4 minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --force --root "$TOOLS" --version "$2" "${@:3}" ||
    fail "cargo could not build $1"
  hash -r
}

need_trunk() {
  # The command-line tool and the library must be the same release.
  local bindgen_version
  bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  need_crate wasm-bindgen "$bindgen_version" wasm-bindgen-cli --bin wasm-bindgen
  need_crate trunk "$TRUNK_VERSION" trunk --locked --no-default-features
}

# Rust and Node come first, so that a machine that cannot have them learns it before the long steps.
need_build_tools() {
  need_rust
  need_node
  need_trunk
  if [ ! -x "$TOOLS/node_modules/.bin/wasm-opt" ]; then
    say "Installing wasm-opt into $TOOLS (a few seconds)"
    npm install --loglevel error --no-audit --no-fund --no-save --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION" >&2
  fi
}

need_browser() {
  need_test_packages
  [ -n "${CHROMIUM:-}" ] || need chromium chromium fonts-dejavu-core
  CHROMIUM=${CHROMIUM:-$(command -v chromium)}
  export CHROMIUM
}

# Sets FIREFOX and WEBKIT. The tests leave out a browser that cannot be installed.
need_other_browsers() {
  if (need firefox-esr firefox-esr && need_crate geckodriver "$GECKODRIVER_VERSION" geckodriver --locked); then
    export FIREFOX=${FIREFOX:-$(command -v firefox-esr)}
  else
    say "Firefox could not be installed, so its tests are SKIPPED"
  fi
  if (apt_install webkit2gtk-driver xvfb xauth dbus-x11); then
    export WEBKIT=${WEBKIT:-$(find /usr/lib -path '*/webkit2gtk-4.*/MiniBrowser' | sort | tail -n 1)}
  fi
  [ -n "${WEBKIT:-}" ] || say "WebKit could not be installed, so its tests are SKIPPED"
}

# Fails, without ending the script, where these cannot be installed.
need_latex() {
  have pdflatex && have pdftotext && kpsewhich tikz.sty >/dev/null && return
  (apt_install texlive-latex-base texlive-pictures poppler-utils)
}

need_test_packages() {
  need_node
  if [ ! tests/browser/node_modules/.package-lock.json -nt tests/browser/package-lock.json ]; then
    say "Installing the browser tests' packages (a few seconds)"
    npm ci --loglevel error --no-audit --no-fund --prefix tests/browser >&2
  fi
}

# For the benchmark's SciPy baseline, and the checks on it.
need_python() {
  cmp -s benches/requirements.txt "$TOOLS/python/installed" && return
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3 python3-venv
  say "Installing SciPy and Python's linters into $TOOLS (under a minute)"
  python3 -m venv --clear "$TOOLS/python"
  "$TOOLS/python/bin/pip" install --quiet --requirement benches/requirements.txt
  cp benches/requirements.txt "$TOOLS/python/installed"
}
