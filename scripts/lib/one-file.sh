# shellcheck shell=sh
# Trunk runs this after a build, to pack the page, its script and its WebAssembly into one HTML file.
# It is a shell script so that `trunk serve` needs no Node.
set -eu
cd "$TRUNK_STAGING_DIR"

{
  # The page names no other file: its links to the one-file app lead to itself.
  sed -e '/^ *<script id="files"/d' -e 's|href="convex-extensions.html"|href=""|' -e 's|</body>||; s|</html>||' index.html
  printf '<script id="wasm" type="application/octet-stream">'
  cat ./*.wasm | base64 | tr -d '\n'
  printf '</script>\n<script id="glue" type="text/plain">'
  sed 's|</script|<\\/script|g' ./*.js
  printf '</script>\n</body>\n</html>\n'
} >convex-extensions.html
