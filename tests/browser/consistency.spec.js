import { App, expect, test } from "./support/app.js";

const STEPS = 12;

/** All that the link determines, as the page shows it. */
const appearance = (page) =>
  page.evaluate(() => {
    const parts = document.querySelectorAll(".findings, .controls, figcaption, .panel, .gamma, .badges");
    const fields = document.querySelectorAll("main :is(select, [type=checkbox], [type=range], canvas)");
    const digest = (canvas) =>
      canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.reduce((sum, byte) => (Math.imul(sum, 31) + byte) | 0, 0);
    const state = (field) =>
      `${field.ariaLabel} ${field.value} ${field.checked} ${field.toDataURL ? digest(field) : ""}`;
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
  const fresh = new App(await context.newPage());
  await page.bringToFront();
  await app.open();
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
