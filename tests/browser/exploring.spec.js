import { expect, test } from "./support/app.js";

const FAMILY = "v=1&g=0,0,0,0,0,0,0,0&params=p:1:-1:3&formula=ab%2Bp*abc&entry=formula&compare=S,J1";

/** Searches the top right of the picture for the full set's dot. */
async function topCorner(app) {
  const box = await app.id("surfaces").boundingBox();
  const hint = app.page.locator(".corner-hint");
  for (let y = box.y + 8; y < box.y + box.height / 2; y += 14)
    for (let x = box.x + box.width - 8; x > box.x + box.width * 0.75; x -= 14) {
      await app.page.mouse.move(x, y);
      if ((await hint.textContent()).startsWith("{a,b,c")) return { x, y };
    }
  throw new Error("no corner answers to the pointer");
}

test("the chart of gaps opens from its slider, sets the value in one step of Undo, and exports", async ({ app }) => {
  await app.open(FAMILY);
  await app.button("Chart the gaps").click();
  await expect(app.id("sweep-places")).toContainText("At p = 0, g becomes supermodular");
  await app.drag(app.id("sweep"), [0.7, 0.4], [0.999, 0.4]);
  await expect(app.id("param-p")).toHaveValue("3");
  await expect(app.verdict).toContainText("S is up to 0.6 higher");
  expect(String(await app.download("Gaps", "CSV"))).toContain("\r\n3,0.6,0.75,crossing,1,1,1,\r\n");
  expect(String(await app.download("Gaps", "SVG"))).toContain("S higher by");
  await app.button("Undo").click();
  await expect(app.id("param-p")).toHaveValue("1");
});

test("why? sets the two planes side by side at a witness", async ({ app, page }) => {
  await app.open("");
  await page.locator(".ask-why").first().click();
  await expect(app.id("contrast")).toContainText("S is 2/9 higher than Mγ");
  await expect(app.id("contrast")).toBeInViewport();
  await expect(page.locator(".contrast .marked")).not.toHaveCount(0);
  await expect(app.id("slopes")).toHaveAttribute("aria-label", /S’s plane rises by 1\/3\..*Mγ’s plane falls by 1\./);
});

test("a corner moves under the mouse and the keys, and the camera stays", async ({ app, page }) => {
  await app.open(FAMILY);
  const { x, y } = await topCorner(app);
  await expect(page.locator(".corner-hint")).toContainText("detaches the formula");
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 90, { steps: 5 });
  await page.mouse.up();
  await expect(app.notice).toContainText("detached the formula");
  await expect(app.value(7)).not.toHaveValue("2");
  const camera = await app.linkKey("camera");
  await app.button("Undo").click();
  await expect(app.value(7)).toHaveValue("2");
  await app.id("surfaces").focus();
  for (const key of ["Enter", "Enter", "Enter", "ArrowUp"]) await page.keyboard.press(key);
  await expect(app.value(7)).toHaveValue("2.2");
  await app.open(FAMILY);
  await app.value(7).fill("3");
  await expect.poll(() => app.linkKey("camera")).toBe(camera);
});

test("Esc closes why?, though its link still has the focus", async ({ app, page }) => {
  await app.open("");
  await page
    .getByRole("button", { name: /^why\?/ })
    .first()
    .click();
  await expect(page.locator(".contrast")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".contrast")).toHaveCount(0);
});
