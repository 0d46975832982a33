// @ts-check
// Serves a folder on 127.0.0.1, as any static host would: node static-server.mjs FOLDER PORT

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const [folder = "dist", port = "8080"] = process.argv.slice(2);

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".wasm": "application/wasm" };

const server = createServer(async (request, response) => {
  try {
    // The URL parser resolves "..", and the path is not decoded, so it stays within the folder.
    const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(/\/$/, "/index.html");
    const contents = await readFile(join(folder, path));
    response.writeHead(200, { "Content-Type": TYPES[extname(path)] ?? "application/octet-stream" }).end(contents);
  } catch {
    response.writeHead(404).end("Not found\n");
  }
});
server.on("error", (error) => {
  console.error(`error: cannot serve on port ${port} (${error.message}). Choose another with PORT=…`);
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () => console.log(`Serving on http://127.0.0.1:${port}/`));
