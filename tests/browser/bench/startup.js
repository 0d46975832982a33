// From opening the address to the first picture, on a slow line with an empty cache.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { PLOTLY } from "./page.js";

/** @import { Browser } from "@playwright/test" */
/** @import { AddressInfo } from "node:net" */

const BYTES_A_SECOND = 10e6 / 8;
const LATENCY_MS = 20;
const RUNS = 3;

/** Sets `pictureAt` in the frame after the one that `isDrawn` first holds in. @param {string} isDrawn */
const watch = (isDrawn) => `(function look() {
  if (${isDrawn}) requestAnimationFrame(() => (globalThis.pictureAt = performance.now()));
  else requestAnimationFrame(look);
})()`;

const PLOTLY_PAGE = `<!doctype html><div id="plot"></div><script src="plotly.js"></script><script>
  const axis = Array.from({ length: 101 }, (_, index) => index / 100);
  const z = axis.map((t) => axis.map((s) => Math.max(0, s + t - 1)));
  Plotly.newPlot("plot", [{ type: "surface", z }], { width: 680, height: 420 }).then(() => (window.isPlotted = true));
</script>`;

/** @type {Record<string, string>} */
const TYPES = { html: "text/html", js: "text/javascript", wasm: "application/wasm" };

/** Serves the app and the plotly.js page, gzipped. */
async function serve() {
  const files = new Map(readdirSync("dist").map((name) => [name, gzipSync(readFileSync(`dist/${name}`))]));
  files.set("plotly.html", gzipSync(PLOTLY_PAGE)).set("plotly.js", gzipSync(readFileSync(PLOTLY)));
  const server = createServer(({ url = "" }, response) => {
    const [body, type] = [files.get(url.slice(1)), TYPES[url.split(".").at(-1) ?? ""]];
    if (body) response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" }).end(body);
    else response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
  return server;
}

/** The median, in ms. @type {(browser: Browser, address: string, isDrawn: string) => Promise<number>} */
async function timeToPicture(browser, address, isDrawn) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    const line = { latency: LATENCY_MS, downloadThroughput: BYTES_A_SECOND, uploadThroughput: BYTES_A_SECOND };
    await session.send("Network.emulateNetworkConditions", { offline: false, ...line });
    await page.addInitScript(watch(isDrawn));
    await page.goto(address);
    times.push(Number(await (await page.waitForFunction("globalThis.pictureAt")).jsonValue()));
    await page.close();
  }
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)] ?? Number.NaN;
}

/** @param {Browser} browser */
export async function firstPictures(browser) {
  const server = await serve();
  const origin = `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}`;
  // A canvas has no size of its own until it is painted.
  const isPainted = "document.querySelector('[data-testid=surfaces][width]')";
  const edit = await timeToPicture(browser, `${origin}/index.html`, isPainted);
  const app = await timeToPicture(
    browser,
    `${origin}/index.html`,
    "document.querySelector('#opening:not([hidden]) svg')",
  );
  const plotly = await timeToPicture(browser, `${origin}/plotly.html`, "window.isPlotted");
  server.close();
  return { app, edit, plotly };
}
