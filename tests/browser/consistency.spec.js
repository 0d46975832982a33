import { App, expect, test } from "./support/app.js";

const STEPS = 12;

/**
 * Keeps a digest of each canvas's last drawing: every call, with its arguments and its pen. Pixels would not
 * do, since Chromium can round the same drawing differently.
 */
function recordDrawings() {
  const all = CanvasRenderingContext2D.prototype;
  for (const name of [
    "clearRect",
    "moveTo",
    "lineTo",
    "arc",
    "fill",
    "stroke",
    "fillRect",
    "fillText",
    "setLineDash",
  ]) {
    const draw = all[name];
    all[name] = function (...values) {
      const pen = {
        fill: this.fillStyle,
        stroke: this.strokeStyle + this.lineWidth,
        fillText: this.fillStyle + this.font,
      };
      const call = `${name}(${values}) ${pen[name]} ${this.canvas.width} ${this.canvas.height}`;
      const before = name === "clearRect" ? 0 : this.canvas.drawing;
      this.canvas.drawing = [...call].reduce((sum, letter) => (Math.imul(sum, 31) + letter.codePointAt(0)) | 0, before);
      return draw.apply(this, values);
    };
  }
}

/** All that the link determines, as the page shows it. */
const appearance = (page) =>
  page.evaluate(() => {
    const parts = document.querySelectorAll(".findings, .controls, figcaption, .panel, .gamma, .badges");
    const fields = document.querySelectorAll("main :is(select, [type=checkbox], [type=range], canvas)");
    const state = (field) => `${field.ariaLabel} ${field.value} ${field.checked} ${field.drawing ?? ""}`;
    return [...[...parts].map((part) => part.textContent), ...[...fields].map(state)];
  });

test("after any run of changes, the page is as a fresh one with its link", async ({ app, page, context }) => {
  test.slow();
  let seed = 7;
  const below = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  const any = async (selector) => {
    const found = page.locator(selector).filter({ visible: true });
    return found.nth(below(Math.max(1, await found.count())));
  };
  const press = async (selector) => (await any(`${selector}, [role=tab][aria-selected=true]`)).dispatchEvent("click");
  const changes = [
    async () => (await any(".values .number:not([readonly])")).fill(String(below(7) - 3)),
    async () => (await any("canvas")).press(["ArrowLeft", "ArrowUp"][below(2)]),
    async () => (await any(":is(.stage, .sidebar, figure) select")).selectOption({ index: below(3) }),
    () => press("[role=tab]:not(#tab-search, #tab-experiment)"),
    () => press(".stage :is(.segments button, [type=checkbox]:enabled, .point, .link)"),
    () => press(".panel button:not(.cutting button:nth-child(3), .fold)"),
    () => press("header [aria-label=Undo]"),
  ];
  await context.addInitScript(recordDrawings);
  const fresh = new App(await context.newPage());
  await page.bringToFront();
  await app.open();
  const opening = await app.id("surfaces").evaluate((canvas) => canvas.drawing);
  await app.id("surfaces").press("ArrowLeft");
  await expect.poll(() => app.id("surfaces").evaluate((canvas) => canvas.drawing)).not.toBe(opening);
  for (let step = 0; step < STEPS; step++) {
    for (let count = 0; count < 3; count++) await changes[below(changes.length)]();
    await expect(async () => {
      await fresh.open(await page.evaluate(() => location.hash.slice(1)));
      for (const each of [fresh.page, page]) await expect(each.locator(".working")).toBeEmpty();
      // The fresh page, too, takes a moment to settle.
      const compare = async () => expect(await appearance(page), page.url()).toEqual(await appearance(fresh.page));
      await expect(compare).toPass({ timeout: 3000 });
    }).toPass({ timeout: 20_000 });
  }
});
