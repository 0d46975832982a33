import { expect, test } from "./support/app.js";

test("each extension gives a bound, and a click goes to its minimiser", async ({ app, page }) => {
  await app.open("v=1&tab=minimise");
  for (const [operator, minimum] of Object.entries({ C: "−2/3", S: "−9/7", M: "−1", J1: "−1", J2: "−1" })) {
    await expect(app.id(`minimum-${operator}`)).toHaveText(minimum);
  }
  await expect(page.getByText("no bound: not an extension")).toHaveCount(1);
  await app.button("(5/7, 5/7, 5/7, 5/7)").click();
  await expect.poll(() => app.linkKey("at")).toBe("5/7,5/7,5/7,5/7");
  const unlimited = await app.colours("map");
  await page.getByRole("group", { name: "Budget" }).getByRole("button", { name: "1" }).click();
  await expect(app.id("minimum-S")).toHaveText("−1/2");
  expect((await app.colours("map")).blue).toBeLessThan(unlimited.blue / 2);
});

test("the cutting-plane method steps to its end, and a larger budget keeps the cuts", async ({ app, page }) => {
  await app.open("v=1&tab=minimise&budget=1&cuts=");
  const stepToTheEnd = async () => {
    const pictures = new Set();
    while (await app.button("Step").isEnabled()) {
      await app.button("Step").click();
      await app.settled();
      pictures.add(await app.picture("surfaces"));
    }
    return pictures.size;
  };
  await stepToTheEnd();
  await expect(app.id("cut")).toContainText("ends with the bound −1/2");
  await app.button("none").click();
  await expect(app.id("cut")).toContainText("kept for this budget");
  expect(await stepToTheEnd()).toBeGreaterThan(1);
  await expect(app.id("cut")).toContainText("ends with the bound −1.");
  await app.button("Step back").click();
  await expect(app.id("cut")).toContainText("The cut is Mγ's piece");
  await app.button("Clear").click();
  await page.getByRole("group", { name: "Cuts from" }).getByLabel("J₂").check();
  await app.button("Play").click();
  await expect(app.id("race")).toContainText(/budget’s bounds so far: .*\(ended\)\. With Mγ alone/);
});

test("one step back leaves the end, however many steps were asked for", async ({ app }) => {
  await app.open("v=1&tab=minimise&cuts=&steps=4:40");
  await expect(app.id("cut")).toContainText("ends with the bound −1.");
  await app.button("Step back").click();
  await expect(app.id("cut")).toContainText("The cut is Mγ's piece");
});

test("dragging an exemplar rewrites the table", async ({ app, page }) => {
  await app.open();
  await app.openExample("Exemplar selection");
  await expect(app.value(1)).toHaveValue("−2");
  await expect(app.id("optimum")).toContainText("greedy/(1 − 1/e), is ≈−6.328");
  await app.drag(page.locator(".pad"), [0.2, 0.7], [0.02, 0.98]);
  await expect(app.value(1)).toHaveValue("−1");
  await page.getByLabel("ε, how far").fill("100");
  await expect(app.value(2)).toHaveValue("−4");
});

test("cuts that lie above g are not said to give a bound", async ({ app }) => {
  await app.open(`v=1&g=0,0,0,0,0,0,0,0&formula=${encodeURIComponent("abs(a-b)+abs(b-c)-2a")}&tab=minimise&steps=3:40`);
  await expect(app.id("cut")).toContainText("the lowest value −1. That proves no bound");
});
