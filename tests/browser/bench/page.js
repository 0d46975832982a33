// Measurements in Chromium: of the app, and of plotly.js beside it.

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { times } from "./cases.js";

/** @import { Browser, Page } from "@playwright/test" */

export const PLOTLY = createRequire(import.meta.url).resolve("plotly.js-gl3d-dist-min");
const VIEWPORT = { width: 1440, height: 900 };

/** @param {Page} page */
const settled = (page) => page.waitForSelector("[data-testid=verdict][aria-busy=false]", { timeout: 0 });

/** @type {(browser: Browser, fragment: string) => Promise<Page>} */
export async function openLink(browser, fragment) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(`${pathToFileURL("dist/convex-extensions.html")}#${fragment}`);
  await settled(page);
  return page;
}

/** The app with six surfaces. @type {(browser: Browser, values: string[], more?: string) => Promise<Page>} */
export const openApp = (browser, values, more = "") => openLink(browser, `v=1&g=${values}&show=C,S,S+,M,J1,J2${more}`);

/** The main thread's CPU time during `job`, in ms. @type {(page: Page, job: () => Promise<unknown>) => Promise<number>} */
async function cpuTime(page, job) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const used = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")?.value ??
    Number.NaN;
  const before = await used();
  await job();
  return 1000 * ((await used()) - before);
}

/**
 * Enters each text as g(V), at least `pause` ms apart, and waits for its verdict and its frame. The
 * loop runs in the page, so that the driver's own work is not counted.
 * @type {(page: Page, texts: string[], options: { pause: number, alsoTurns?: boolean }) => Promise<unknown>}
 */
const edit = (page, texts, options) =>
  page.evaluate(
    async ({ texts, pause, alsoTurns }) => {
      const field = /** @type {HTMLInputElement} */ (document.querySelector("[data-testid=value-15]"));
      /** @param {number} time */
      const wait = (time) => new Promise((done) => setTimeout(done, time));
      for (const text of texts) {
        field.value = text;
        field.dispatchEvent(new Event("input", { bubbles: true }));
        field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
        if (alsoTurns)
          document.querySelector("canvas")?.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
        await wait(pause);
        while (!document.querySelector("[data-testid=verdict][aria-busy=false]")) await wait(10);
        if (!pause) await new Promise(requestAnimationFrame);
      }
    },
    { texts, ...options },
  );

/** For one committed edit, to its pictures and its verdict. @type {(page: Page, values: string[]) => Promise<number>} */
export async function editTime(page, values) {
  const texts = times(18, (index) => (values[15] ?? "").replace(/^-?\d/, String(index % 9)));
  await edit(page, texts, { pause: 100 });
  return (await cpuTime(page, () => edit(page, texts, { pause: 100 }))) / texts.length;
}

/** From a key to the finished atlas, in ms: the median of nine edits. @param {Page} page */
export const atlasTime = (page) =>
  page.getByTestId("size-4").evaluate(async (/** @type {HTMLInputElement} */ field) => {
    const delays = [];
    for (let step = 1; step <= 9; step++) {
      await new Promise((done) => setTimeout(done, 200));
      const start = performance.now();
      field.value = `${step}/100`;
      field.dispatchEvent(new Event("input", { bubbles: true }));
      do await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      while (document.querySelector("[aria-busy=true]"));
      delays.push(performance.now() - start);
    }
    return delays.sort((a, b) => a - b)[4] ?? Number.NaN;
  });

/** From the call to the parsed report, the start of a worker included. @param {Page} page */
export const reportTime = (page) =>
  page.evaluate(async () => {
    const start = performance.now();
    await convexExtensions.report();
    return performance.now() - start;
  });

/**
 * From an edit to the pair's gaps, and on to their volumes, in ms.
 * @type {(page: Page, values: string[]) => Promise<{ gaps: number, volumes: number }>}
 */
export const verdictTime = (page, values) =>
  page.evaluate(async (values) => {
    /** @param {() => unknown} holds */
    const until = async (holds) => {
      do await new Promise((done) => setTimeout(done, 5));
      while (!holds());
      return performance.now() - start;
    };
    await convexExtensions.load(JSON.stringify({ format: 1, elements: ["a", "b", "c", "d"], values }));
    const start = performance.now();
    const gaps = await until(() => document.querySelector("[data-testid=verdict][aria-busy=false]"));
    return { gaps, volumes: await until(() => !document.querySelector(".working")?.textContent) };
  }, values);

/** From the click on the Prove tab to the proof on the page, in ms. @param {Page} page */
export const proofTime = (page) =>
  page.getByRole("tab", { name: "Prove" }).evaluate(async (tab) => {
    const start = performance.now();
    tab.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    while (!document.querySelector("[data-result=proved]")) await new Promise((done) => setTimeout(done));
    return performance.now() - start;
  });

/** From a keystroke in an operator's rule to all the answers of the workbench, in ms. @type {(page: Page, rule: string) => Promise<number>} */
export const workbenchTime = (page, rule) =>
  page.getByTestId("own-inside").evaluate(async (/** @type {HTMLInputElement} */ field, rule) => {
    const settled = async () => {
      do await new Promise((done) => setTimeout(done));
      while (!document.querySelector("[data-testid=workbench][aria-busy=false]"));
    };
    await settled();
    const start = performance.now();
    field.value = rule;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await settled();
    return performance.now() - start;
  }, rule);

/** From the press on "Chart the gaps" to the finished chart, in ms. @param {Page} page */
export const sweepTime = (page) =>
  page.getByRole("button", { name: "Chart the gaps" }).evaluate(async (button) => {
    const start = performance.now();
    button.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    while (!document.querySelector(".gap-chart[aria-busy=false]")) await new Promise((done) => setTimeout(done, 5));
    return performance.now() - start;
  });

/** The longest wait between two turns of the event loop during `job`. @type {(page: Page, job: () => Promise<unknown>) => Promise<number>} */
async function longestTaskDuring(page, job) {
  const timer = await page.evaluate(() => {
    let last = performance.now();
    globalThis.longestTask = 0;
    return window.setInterval(() => {
      globalThis.longestTask = Math.max(globalThis.longestTask, performance.now() - last);
      last = performance.now();
    });
  });
  await job();
  return page.evaluate((timer) => {
    clearInterval(timer);
    return globalThis.longestTask;
  }, timer);
}

/** Drags to and fro across an element, a move a frame. @type {(page: Page, selector: string) => Promise<{ each: number, longest: number }>} */
export async function dragTime(page, selector) {
  const box = await page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not on the page`);
  /** @param {number} index */
  const move = (index) =>
    page.mouse.move(box.x + box.width * (0.5 + 0.4 * Math.sin(index / 5)), box.y + box.height / 2);
  const moves = 30;
  const drag = async () => {
    for (let index = 0; index < moves; index++) await move(index);
  };
  await move(0);
  await page.mouse.down();
  const each = (await cpuTime(page, drag)) / moves;
  const longest = await longestTaskDuring(page, drag);
  await page.mouse.up();
  return { each, longest };
}

/** How the page behaves while the Order tab works. @type {(page: Page) => Promise<{ longest: number, messages: number }>} */
export async function orderTab(page) {
  const messages = new Set();
  await page.getByRole("tab", { name: "Order" }).click();
  const longest = await longestTaskDuring(page, async () => {
    for (let message = await page.textContent(".working"); message; message = await page.textContent(".working")) {
      messages.add(message);
      await page.waitForTimeout(50);
    }
  });
  return { longest, messages: messages.size };
}

/** Megabytes of JavaScript heap and WebAssembly memory, the worker's too. @param {Page} page */
async function memory(page) {
  await settled(page);
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const linear = () => wasm_bindgen.initSync({}).memory.buffer.byteLength;
  const sizes = await Promise.all([page.evaluate(linear), ...page.workers().map((worker) => worker.evaluate(linear))]);
  return sizes.reduce((sum, size) => sum + size, usedSize) / 1e6;
}

/** Memory after each of the given numbers of edits and turns. @type {(page: Page, counts: number[]) => Promise<number[]>} */
export async function memoryAfter(page, counts) {
  const readings = [];
  for (const [index, count] of counts.entries()) {
    await edit(
      page,
      times(count - (counts[index - 1] ?? 0), (step) => `${step % 97}/10`),
      { pause: 0, alsoTurns: true },
    );
    readings.push(await memory(page));
  }
  return readings;
}

/** plotly.js taking six 101×101 grids that are already computed. @param {Browser} browser */
export async function plotlyTime(browser) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addScriptTag({ path: PLOTLY });
  await page.evaluate(async () => {
    const axis = Array.from({ length: 101 }, (_, index) => index / 100);
    /** @param {number} tilt */
    const surface = (tilt) => ({
      type: "surface",
      showscale: false,
      z: axis.map((t) => axis.map((s) => Math.max(0, s + tilt * t - 1, t - s))),
    });
    const frames = [0, 1].map((frame) => [1, 2, 3, 4, 5, 6].map((index) => surface(index / 3 + frame / 7)));
    const [plot, layout] = [document.body.appendChild(document.createElement("div")), { width: 680, height: 420 }];
    await Plotly.newPlot(plot, frames[1] ?? [], layout);
    globalThis.updatePlot = async (count) => {
      for (let step = 0; step < count; step++) {
        await Plotly.react(plot, frames[step % 2] ?? [], layout);
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      }
    };
  });
  const updates = 10;
  const update = () => page.evaluate((count) => globalThis.updatePlot(count), updates);
  await update();
  const time = (await cpuTime(page, update)) / updates;
  await page.close();
  return time;
}
