import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** The rules that axe leaves off unless it is asked. */
export const AXE_RULES = { "target-size": { enabled: true }, "label-content-name-mismatch": { enabled: true } };

/**
 * Waits for the step with this number, and for all that it computes.
 * @param {import("./app.js").App} app
 * @param {number} number
 */
export async function atStep({ page }, number) {
  await expect(page.getByRole("heading", { name: new RegExp(`^${number} of \\d+`) })).toBeVisible();
  await expect(page.locator("[aria-busy=true], .working:not(:empty)")).toHaveCount(0, { timeout: 60_000 });
}

/**
 * Neither the page nor any of its boxes scrolls, and no picture has been squeezed out.
 * @param {import("@playwright/test").Page} page
 * @param {string} what
 */
export async function expectOneScreen(page, what) {
  const faults = () => {
    const cut = [...document.querySelectorAll("html, .step, .sidebar, .stage, .panel")].filter(
      (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1,
    );
    const squeezed = [...document.querySelectorAll(".canvas")].filter(
      (picture) => picture.checkVisibility() && picture.clientHeight < 80,
    );
    return [...cut, ...squeezed].map((box) => box.className || "page");
  };
  await expect.poll(() => page.evaluate(faults), { message: what }).toEqual([]);
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} what
 */
export async function expectAccessible(page, what) {
  const { violations } = await new AxeBuilder({ page }).options({ rules: AXE_RULES }).analyze();
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(faults, what).toEqual([]);
}

/**
 * There is a picture, none is under 200 px on its shorter side, and nothing scrolls sideways.
 * @param {import("@playwright/test").Page} page
 * @param {string} what
 */
export async function expectLargePictures(page, what) {
  const sides = await page
    .locator(":is(.canvas, .hasse svg, .pad):visible")
    .evaluateAll((pictures) => pictures.map((picture) => Math.min(picture.clientWidth, picture.clientHeight)));
  expect.soft(sides.length, what).toBeGreaterThan(0);
  expect.soft(Math.min(...sides), what).toBeGreaterThanOrEqual(200);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), what).toBe(0);
}

/**
 * Each part is on the screen, and its middle is under nothing else.
 * @param {import("@playwright/test").Locator[]} parts
 */
export async function expectInSight(...parts) {
  for (const part of parts) {
    const isInSight = () =>
      part.evaluate((element) => {
        const { x, width, top, bottom } = element.getBoundingClientRect();
        // Of a step's card, only the foot stays.
        const isOfCard = element.closest(".lesson") !== null;
        const cover = document.elementFromPoint(x + width / 2, isOfCard ? bottom - 5 : (top + bottom) / 2);
        return (isOfCard || top > -1) && bottom < innerHeight + 1 && element.contains(cover);
      });
    await expect.poll(isInSight, { message: String(part) }).toBe(true);
  }
}
