import { expect, PAIR, test } from "./support/app.js";

test("numbers are taken as typed, and the pictures follow", async ({ app }) => {
  await app.open("v=1&g=0,0,0,1&at=1,1");
  const before = await app.picture("surfaces");
  for (const [typed, exact] of [
    ["-2/3", "−2/3"],
    ["0.25", "1/4"],
    ["1e-3", "1/1000"],
    ["0,5", "1/2"],
  ]) {
    await app.value(3).fill(typed);
    await expect(app.id("probe-C")).toHaveText(exact);
    await expect(app.value(3)).toHaveValue(typed);
  }
  await expect.poll(() => app.picture("surfaces")).not.toBe(before);
});

test("text that is no number says why, and the last good value stays", async ({ app, page }) => {
  await app.open("v=1&g=0,0,0,7&at=1,1");
  await app.value(3).fill("2/0");
  await page.keyboard.press("Tab");
  await expect(app.value(3)).toHaveAttribute("aria-invalid", "true");
  await expect(app.value(3)).toHaveAccessibleDescription("the denominator is zero");
  await expect(app.id("probe-C")).toHaveText("7");
  await app.value(3).press("Escape");
  await expect(app.value(3)).toHaveValue("7");
  await expect(app.value(3)).toHaveAccessibleDescription("");
  await app.value(3).fill("9");
  await expect(app.id("probe-C")).toHaveText("9");
  await page.keyboard.press("Escape");
  await expect(app.value(3)).toHaveValue("7");
});

test("arrows nudge, and Enter and Tab move on", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(1).press("ArrowUp");
  await expect(app.value(1)).toHaveValue("1");
  await page.keyboard.press("Enter");
  await expect(app.value(2)).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(app.value(3)).toBeFocused();
});

test("a drag is one step to undo, and an example is another", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(1).focus();
  await app.drag(page.getByLabel("Slider for {a,b}"), [0.55, 0.5], [0.99, 0.5]);
  await expect(app.value(3)).toHaveValue("10");
  await app.openExample("A modular function");
  await app.button("Undo").click();
  await expect(app.value(3)).toHaveValue("10");
  await page.keyboard.press("Control+z");
  await expect(app.value(3)).toHaveValue("4");
  await expect(app.button("Undo")).toBeDisabled();
  await app.button("Redo").click();
  await expect(app.value(3)).toHaveValue("10");
});

for (const [entry, field] of [
  ["values", "value-15"],
  ["size", "size-4"],
  ["mobius", "mobius-3"],
]) {
  test(`a smaller function replaces the field that has the cursor, by ${entry}`, async ({ app, page }) => {
    await app.open(`v=1&entry=${entry}`);
    await app.id(field).click();
    await page.evaluate(() => convexExtensions.load("g(a) = 1, g(b) = 2, g(ab) = 7"));
    await app.settled();
    expect((await app.report()).values).toEqual(["0", "1", "2", "7"]);
  });
}

test("on a phone, a slider stays under the finger while the verdict grows", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  const slider = page.getByLabel("Slider for {a,b}");
  const [start, end] = [await app.within(slider, [0.4, 0.5]), await app.within(slider, [0.99, 0.5])];
  const before = await slider.boundingBox();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await expect(app.verdict).toContainText("not an extension");
  await app.settled();
  expect((await slider.boundingBox()).y).toBeCloseTo(before.y, 0);
});

test("the table edits by size and by Möbius coefficients", async ({ app }) => {
  await app.open(PAIR);
  await app.choose("Numbers in the table", "By size");
  await expect(app.id("size-1")).toHaveValue("");
  await app.id("size-1").fill("1");
  await app.choose("Numbers in the table", "Möbius");
  await expect(app.id("mobius-3")).toHaveValue("2");
  await app.id("mobius-3").fill("5");
  await expect.poll(() => app.linkKey("g")).toBe("0,1,1,7");
});

test("a failed property spells out its inequality, and the lock prevents it", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(3).fill("1");
  await expect(app.id("violation")).toHaveText(
    "Not supermodular: g({a,b}) + g(∅) = 1 is less than g({a}) + g({b}) = 2.",
  );
  await expect(page.locator(".value.lit")).toHaveCount(4);
  await expect(page.getByText("Mγ is not an extension of this g: at the corner {a,b} it is 2, not 1.")).toBeVisible();
  await app.value(3).fill("1/4");
  await expect(app.id("violation")).toContainText("= 1/4 is less than");
  await app.value(3).fill("1");
  await app.button("Other properties").click();
  await app.button("not increasing").click();
  await expect(page.locator(".value.lit")).toHaveCount(2);
  await app.value(3).fill("3");
  await page.getByLabel("Keep g supermodular").check();
  await app.value(3).fill("-5");
  await expect(app.value(3)).toHaveAccessibleDescription("held at 2, to keep g supermodular");
  await app.value(3).press("Enter");
  await expect(app.value(3)).toHaveValue("2");
});

test("an edit that ends supermodularity says so, even if the pair still extend g", async ({ app }) => {
  await app.open(`${PAIR}&compare=C,L`);
  await expect(app.id("violation")).toBeEmpty();
  await app.value(3).fill("1");
  await expect(app.button("not supermodular")).toBeVisible();
  await expect(app.id("violation")).toContainText("g({a,b}) + g(∅) = 1 is less than g({a}) + g({b}) = 2");
  await app.value(3).fill("3");
  await expect(app.id("violation")).toBeEmpty();
});

test("the values under a formula have no sliders", async ({ app, page }) => {
  await app.open("v=1&entry=formula");
  await expect(page.locator(".values .number")).toHaveCount(16);
  await expect(page.locator(".values [type=range]")).toHaveCount(0);
});

test("γ past its best misses a named corner, and returns in one click", async ({ app, page }) => {
  await app.open(PAIR);
  await page.getByLabel("γ, as a multiple").fill("40");
  await expect(app.id("gamma")).toHaveText("γ = 1 (2 times the best)");
  await expect(page.locator(".gamma")).toContainText("at the corner {a} it is 3/2, not 1/2");
  await app.button("Best γ").click();
  await expect(app.verdict).toContainText("S and Mγ are equal");
});

test("names stay text", async ({ app, page }) => {
  await app.open(PAIR);
  await app.button("Rename the elements").click();
  await expect(page.getByLabel("Element 1")).toBeFocused();
  await page.getByLabel("Element 1").fill("b");
  await expect(page.getByRole("alert")).toContainText("two elements are named “b”");
  await page.getByLabel("Element 1").fill("<img src=x>");
  await app.button("Close").click();
  await expect(app.value(1)).toHaveAccessibleName("Value of {<img src=x>}");
  await expect(page.locator("img")).toHaveCount(0);
});
