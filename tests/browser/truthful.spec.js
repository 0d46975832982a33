import { expect, PAIR, test } from "./support/app.js";

test("two values that round alike are told apart", async ({ app, page }) => {
  await app.open("v=1&g=0,1e15,1,1e15");
  await expect(page.locator(".sidebar")).toContainText("at the corner {a,b} it is 1 away from 1e15");
});

test("a non-extension never wins, and a submodular function is offered what serves it", async ({ app, page }) => {
  await app.open("v=1&g=0,1,1,1&compare=M,C");
  await expect(app.verdict).toHaveText(/^Mγ is not an extension of this g\. Mγ† is up to 1 higher/);
  await expect(page.getByText("Higher is tighter")).toHaveCount(0);
  await app.button("switch to −g").click();
  await expect(app.value(3)).toHaveValue("−1");
  await expect(app.verdict).toContainText("Mγ and C are equal");
  await app.button("Undo").click();
  await app.button("Use L").click();
  await expect(app.verdict).toContainText("L and C are equal");
});

test("a non-extension has no number among the lower bounds", async ({ app, page }) => {
  await app.open("v=1&tab=minimise");
  await expect(page.getByRole("row", { name: /^S₊/ })).toHaveText("S₊†no bound: not an extension");
});

test("the lock says when it does nothing, and when it stops a slider", async ({ app, page }) => {
  await app.open("v=1&g=0,1,1,1&lock=1");
  await expect(page.getByText("The lock does nothing until g is supermodular again")).toBeVisible();
  await app.value(3).fill("3");
  await page.getByLabel("Slider for {a,b}").fill("0");
  await expect(app.notice).toContainText("held at 2");
});

test("a dragged value gets its verdict once it rests, while the slider is still held", async ({ app, page }) => {
  await app.open("v=1&g=0,1/2,3/2,4&compare=S,S+");
  const slider = page.getByLabel("Slider for {a,b}");
  const [start, end] = [await app.within(slider, [0.68, 0.5]), await app.within(slider, [0.99, 0.5])];
  const before = await app.verdict.textContent();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await expect(app.value(3)).toHaveValue("10");
  await app.settled();
  const { comparisons } = await app.report();
  const { gap } = comparisons.find(({ first, second }) => first === "S" && second === "S+").above;
  await expect(app.verdict).toContainText(`up to ${gap}`);
  await expect(app.verdict).not.toHaveText(before);
});

test("decimals stay decimals, over a reload too", async ({ app, page }) => {
  await app.open("v=1&g=0,1,1,3&compare=C,S+");
  await app.value(3).fill("2.5");
  await app.value(1).fill("1.414");
  await expect.poll(() => app.linkKey("g")).toBe("0,1.414,1,2.5");
  await page.reload();
  await expect(app.value(3)).toHaveValue("2.5");
  await expect(app.id("surfaces")).toHaveAccessibleName(/g\(\{a\}\) = 1\.414/);
});

test("Back returns from an example to one's own work", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(3).fill("9");
  await app.openExample("A modular function");
  await page.goBack();
  await expect(app.value(3)).toHaveValue("9");
  await page.goForward();
  await expect(app.value(3)).toHaveValue("−1");
});

for (const [how, refusal] of [
  ["with an error", () => JSON.parse("")],
  ["silently", () => {}],
]) {
  test(`if the browser refuses the address ${how}, a reload offers the work`, async ({ app, page }) => {
    await app.open(PAIR);
    await page.evaluate(`history.replaceState = ${refusal}; undefined`);
    await app.value(3).fill("11");
    await app.settled();
    await page.reload();
    await expect(app.value(3)).toHaveValue("4");
    await app.button("Resume it").click();
    await expect(app.value(3)).toHaveValue("11");
  });
}
