import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.js";
import { AXE_RULES } from "./support/slides.js";

const LONG_NAMES = ["W", "M", "X", "O"].map((letter) => letter.repeat(40));

for (const [width, height] of [
  [1440, 900],
  [1024, 768],
  [390, 844],
]) {
  for (const colorScheme of ["light", "dark"]) {
    test.describe(`${width}×${height}, ${colorScheme}`, () => {
      test.use({ viewport: { width, height }, colorScheme });

      async function audit(page, what) {
        // A control that is half scrolled under the phone's picture would count as too small.
        await page.evaluate(() => scrollTo(0, 0));
        const { violations } = await new AxeBuilder({ page }).options({ rules: AXE_RULES }).analyze();
        expect
          .soft(
            violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
            what,
          )
          .toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), what).toBe(width);
      }

      test("the opening screen, every tab and the tour pass axe, and nothing scrolls sideways", async ({
        app,
        page,
      }) => {
        await app.open("");
        await audit(page, "opening");
        await app.why("J₁");
        await audit(page, "why");
        for (const tab of ["Order", "Minimise", "Prove"]) {
          await app.tab(tab).click();
          await expect(page.locator(".working")).toBeEmpty();
          await audit(page, tab);
        }
        await app.openExample("Exemplar selection");
        await app.button("Step").click();
        await audit(page, "exemplars");
        await app.button("Tour").click();
        await audit(page, "tour");
        await app.open(`v=1&g=0,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1e50&names=${LONG_NAMES}&line=0,0,0,0,1,1,1,1`);
        await audit(page, "long names");
      });

      test("every dialog passes axe", async ({ app, page }) => {
        await app.open();
        const buttons = ["Examples", "Share", "Rename the elements"];
        const openers = [
          ...buttons.map((name) => () => app.button(name).click()),
          ...["The paper", "Recent work", "Import", "Export"].map((name) => () => app.command(name)),
          () => page.keyboard.press("?"),
          () => app.paste("1 2 3 4 5 6 7"),
        ];
        for (const open of openers) {
          await open();
          await audit(page, await page.locator("#dialog-title").textContent());
          await page.keyboard.press("Escape");
          await expect(page.locator("#dialog-title")).toHaveCount(0);
        }
      });
    });
  }
}
