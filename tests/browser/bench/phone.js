// Dragging a value on the opening view, on a phone's screen with a slowed CPU.

import { pathToFileURL } from "node:url";

/** @import { Browser } from "@playwright/test" */

const SLOWDOWN = 4;
const SECONDS = 4;

/**
 * Moves a slider in every frame, and gives the pictures painted in a second.
 * @param {HTMLInputElement} slider @param {number} seconds
 */
async function drag(slider, seconds) {
  const context = /** @type {CanvasRenderingContext2D} */ (
    /** @type {HTMLCanvasElement} */ (document.querySelector("[data-testid=surfaces]")).getContext("2d")
  );
  const clear = context.clearRect.bind(context);
  let isPainted = false;
  context.clearRect = (...rectangle) => {
    isPainted = true;
    clear(...rectangle);
  };
  const [first, start] = [slider.valueAsNumber, performance.now()];
  let pictures = 0;
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  for (let step = 1; performance.now() < start + 1000 * seconds; step++) {
    isPainted = false;
    slider.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, buttons: 1 }));
    slider.value = String(first + Math.abs((step % 16) - 8) - 4);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    // The page asks for its frame in a microtask.
    await Promise.resolve();
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    if (!isPainted) await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    if (isPainted) pictures++;
  }
  slider.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
  return pictures / seconds;
}

/** @param {Browser} browser */
export async function phoneDrag(browser) {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    deviceScaleFactor: 2,
    isMobile: true,
    hasTouch: true,
  });
  await page.goto(String(pathToFileURL("dist/convex-extensions.html")));
  await page.waitForSelector("[data-testid=verdict][aria-busy=false]");
  const slider = page.getByLabel("Slider for |A| = 2");
  await slider.evaluate(drag, 1);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  const result = await slider.evaluate(drag, SECONDS);
  await page.close();
  return result;
}
