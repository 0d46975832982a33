import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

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
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { "target-size": { enabled: true } } })
    .analyze();
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(faults, what).toEqual([]);
}
