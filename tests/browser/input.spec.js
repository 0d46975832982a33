import { expect, test } from "./support/app.js";

test("by keyboard alone: edit a value, turn the view, move the probe, reach a witness", async ({ app, page }) => {
  await app.open();
  const tabTo = async (target) => {
    for (let presses = 0; presses < 120; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reaches ${target}`);
  };
  await tabTo(app.value(15));
  await page.keyboard.type("1/2");
  await expect(app.id("announcement")).toContainText("Neither dominates");
  await tabTo(app.id("surfaces"));
  await page.keyboard.press("ArrowLeft");
  await expect(app.id("surfaces")).toHaveAttribute("aria-label", /Turned 42°/);
  await tabTo(app.id("map"));
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => app.linkKey("at")).toBe("4/5,4/5,3/4,3/4");
  const witness = app.verdict.getByRole("button").first();
  await tabTo(witness);
  await page.keyboard.press("Enter");
  await expect(app.id("map")).toHaveAccessibleName(
    new RegExp(`The probe is at \\${(await witness.textContent()).slice(0, -1)}`),
  );
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** Moves fingers, each from its first point to its second. */
  async function swipe(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    const at = (share) =>
      fingers.map(([from, to], id) => ({
        id,
        x: from.x + (to.x - from.x) * share,
        y: from.y + (to.y - from.y) * share,
      }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (let step = 1; step <= 8; step++)
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / 8) });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("what gives a value is not cut", async ({ app }) => {
    await app.open("v=1&why=S");
    await expect(app.id("attained")).toContainText("(tie)");
    expect(await app.id("attained").evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  });

  test("by touch alone: turn, zoom, probe, edit a value, reach a witness, scroll", async ({ app, page }) => {
    await app.open();
    await expect(app.verdict).toBeInViewport({ ratio: 1 });
    await expect(app.id("surfaces")).toBeInViewport({ ratio: 0.99 });
    const on = (...shares) => app.within(app.id("surfaces"), shares);
    await swipe(page, [await on(0.3, 0.5), await on(0.7, 0.5)]);
    await expect.poll(() => app.linkKey("camera")).toMatch(/^-\d.*,34,1$/);
    await swipe(page, [await on(0.4, 0.5), await on(0.3, 0.5)], [await on(0.6, 0.5), await on(0.7, 0.5)]);
    await expect.poll(async () => Number((await app.linkKey("camera")).split(",")[2])).toBeGreaterThan(1.5);

    await app.id("map").tap({ position: { x: 5, y: 60 } });
    await expect.poll(() => app.linkKey("at")).toMatch(/^0,/);
    await app.value(15).tap();
    await expect(app.value(15)).toHaveAttribute("inputmode", "text");
    await app.value(15).fill("-1/4");
    await app.settled();
    const witness = app.verdict.locator(".point").last();
    await witness.tap();
    await expect
      .poll(async () => `(${(await app.linkKey("at")).replaceAll(",", ", ")})`)
      .toBe(await witness.textContent());

    const [from, to] = [await app.within(app.id("map"), [0.2, 0.9]), await app.within(app.id("map"), [0.2, 0.2])];
    const [before, probe] = [await page.evaluate(() => scrollY), await app.linkKey("at")];
    await swipe(page, [from, to]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
    expect(await app.linkKey("at")).toBe(probe);
  });
});
