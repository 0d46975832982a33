# shellcheck shell=sh
# Trunk runs this after a build. It is a shell script so that `trunk serve` needs no Node.
set -eu
cd "$TRUNK_STAGING_DIR"

# Trunk gives a worker's files no hash, and a cache would then pair them with another release's page.
second=worker-$(cat worker.js worker_bg.wasm | cksum | cut -d ' ' -f 1)
mv worker.js "$second.js"
mv worker_bg.wasm "$second.wasm"
size=$(cat convex-extensions-*.wasm | wc -c | tr -d ' ')

# scripts/build draws the opening view. Without it, the page shows its progress alone.
# Indentation and comments on a line of their own would only delay it.
sed -e 's/^ *//' -e '\|^/\*.*\*/$|d' -e '\|^// |d' \
  -e "s|<script id=\"files\"|& data-size=\"$size\" data-second-script=\"./$second.js\" data-second-wasm=\"./$second.wasm\"|" \
  -e "/<!-- The opening view -->/r ${OPENING_VIEW:-/dev/null}" index.html >finished.html
mv finished.html index.html

# embed ID_PREFIX SCRIPT MODULE
embed() {
  printf '<script id="%swasm" type="application/octet-stream">' "$1"
  base64 <"$3" | tr -d '\n'
  printf '</script>\n<script id="%sglue" type="text/plain">' "$1"
  sed 's|</script|<\\/script|g' "$2"
  printf '</script>\n'
}

{
  # The one-file app names no other file: its links to the one-file app lead to itself.
  sed -e '/^ *<script id="files"/d' -e 's|href="convex-extensions.html"|href=""|' -e 's|</body>||; s|</html>||' index.html
  embed "" convex-extensions-*.js convex-extensions-*.wasm
  embed second- "$second.js" "$second.wasm"
  printf '</body>\n</html>\n'
} >convex-extensions.html
