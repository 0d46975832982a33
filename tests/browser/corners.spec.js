import { expect, THREE, test } from "./support/app.js";

const marks = (page) => page.locator(".value .near");

test("the opening screen says who is higher near every corner, and follows an edit", async ({ app, page }) => {
  await app.open("");
  await expect(marks(page)).toHaveText(["S", "S", "Mγ", "Mγ"]);
  for (const [position, relation] of Object.entries({ 0: "equal", 4: "above", 10: "above", 14: "below", 15: "below" }))
    await expect(app.id(`near-${position}`)).toHaveAttribute("data-relation", relation);
  await expect(app.id("locator")).toHaveAccessibleName(/S is higher near the corners of size 1 and 2/);
  await app.id("size-2").fill("-1");
  await app.id("size-3").fill("-3/2");
  await expect(marks(page)).toHaveText(["equal", "equal", "equal", "equal"]);
});

test("a corner gives its reason and a slice through it, which a reload keeps", async ({ app, page }) => {
  await app.open("v=1");
  await app.id("near-7").click();
  await expect(app.id("corner-reason")).toContainText("Near {a,b,c}, Mγ − S = x(d)");
  await expect(app.id("corner-reason")).toBeInViewport();
  await expect.poll(() => app.linkKey("slice")).toBe("s,s,t,1-s");
  await page.reload();
  await expect(app.id("corner-reason")).toContainText("up to a distance of 2/3");
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("the lattice takes a corner or a square, by a tap and by keyboard", async ({ app, page }) => {
    await app.open(`${THREE}&entry=size`);
    const locator = app.id("locator");
    const { width } = await locator.boundingBox();
    await locator.tap({ position: { x: width / 2, y: 30 } });
    await expect(app.id("corner-reason")).toContainText("Near {a,b,c}");
    await locator.press("ArrowDown");
    await expect(app.id("corner-reason")).toContainText("They cross there");
    await locator.press("Home");
    await page.keyboard.press("ArrowRight");
    await expect(locator).toHaveAccessibleName(/x\(a\) = s, x\(b\) = t, x\(c\) = s/);
  });
});

test("a map of the atlas becomes the slice, by pointer and by keyboard", async ({ app, page }) => {
  await app.open("v=1");
  await expect(app.id("atlas")).toHaveCount(0);
  await app.choose("Layout", "Atlas");
  await expect.poll(async () => (await app.colours("atlas")).blue).toBeGreaterThan(10_000);
  await app.drag(app.id("atlas"), [0.5, 0.48], [0.5, 0.48]);
  await expect.poll(() => app.linkKey("slice")).toBe("s,t,1/2,1/2");
  await page.keyboard.press("ArrowUp");
  await expect.poll(() => app.linkKey("slice")).toBe("s,t,1/2,3/4");
  await app.choose("Inside each map", "b, d");
  await expect(app.id("atlas")).toHaveAccessibleName(/maps over x\(b\) and x\(d\)/);
});
