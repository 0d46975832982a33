// @ts-check
// After a build, packs the page, its script and its WebAssembly into one HTML file.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const staging = process.env.TRUNK_STAGING_DIR ?? "dist";
const page = readFileSync(join(staging, "index.html"), "utf8");
const [tag, script, wasm] = page.match(/<script id="glue" src="([^"]+)" data-wasm="([^"]+)"><\/script>/) ?? [];
if (!tag || !script || !wasm) throw new Error("index.html lacks the script tag of Trunk.toml's pattern_script");

const inlined = [
  `<script id="wasm" type="application/octet-stream">${readFileSync(join(staging, wasm), "base64")}</script>`,
  `<script id="glue">${readFileSync(join(staging, script), "utf8").replaceAll("</script", "<\\/script")}</script>`,
];
writeFileSync(join(staging, "convex-extensions.html"), page.split(tag).join(inlined.join("\n")));
