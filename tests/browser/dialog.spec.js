import { expect, test } from "./support/app.js";
import { launchOptions } from "./support/browser.js";

test.use({ launchOptions: { ...launchOptions, ignoreDefaultArgs: ["--hide-scrollbars"] } });

test("a press on a dialog's scrollbar leaves it open, and one beside it closes it", async ({ app, page }) => {
  await app.open();
  await app.command("The paper");
  const dialog = page.getByRole("dialog");
  expect(await dialog.evaluate((element) => element.offsetWidth - element.clientWidth)).toBeGreaterThan(8);
  const { x, y, width, height } = await dialog.boundingBox();
  await page.mouse.click(x + width - 6, y + height - 60);
  await expect.poll(() => dialog.evaluate((element) => element.scrollTop)).toBeGreaterThan(0);
  await page.mouse.click(x + width + 30, y + 60);
  await expect(dialog).toBeHidden();
});
