import { readFileSync } from "node:fs";
import { expect, PAIR, THREE, test } from "./support/app.js";

const reference = JSON.parse(readFileSync(new URL("../data/expected.json", import.meta.url)));

test("the browser's figures are the reference's", async ({ app }) => {
  for (const { name, probes, ...expected } of reference) {
    await app.open(`v=1&g=${expected.values}&at=${probes[1].x}`);
    for (const [operator, value] of Object.entries(probes[1].values)) {
      await expect(app.id(`probe-${operator}`), name).toHaveText(value.replace("-", "−"));
    }
    expect(await app.report(), name).toMatchObject(expected);
  }
});

test("a witness is one click away, and so are both on one profile", async ({ app }) => {
  await app.open("v=1&slice=s,t,0,0");
  await expect(app.verdict).toContainText("This slice shows only part of the story");
  await app.button("(4/5, 4/5, 4/5, 4/5)").click();
  await expect(app.id("probe-S")).toHaveText("−6/5");
  await expect(app.verdict).not.toContainText("part of the story");
  await app.button("Show both points on one profile").click();
  await expect(app.id("profile")).toHaveAttribute(
    "aria-label",
    /from \(5\/6, 5\/6, 0, 0\) to \(4\/5, 4\/5, 4\/5, 4\/5\)/,
  );
});

test("after quick edits, only the last function's verdict is shown", async ({ app, page }) => {
  await app.open();
  const seen = await page.evaluate(async () => {
    const field = document.querySelector("[data-testid=value-15]");
    const verdict = document.querySelector("[data-testid=verdict]");
    const seen = new Set();
    for (const text of ["1", "1.2345678901234567890123456789", "3", "-7", "9"]) {
      await new Promise((done) => setTimeout(done, 2));
      field.value = text;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
    do {
      await new Promise(requestAnimationFrame);
      seen.add(verdict.textContent);
    } while (verdict.ariaBusy === "true");
    return [...seen].filter((sentence) => !sentence.startsWith("Checking"));
  });
  const { above, below } = (await app.report()).comparisons.find(
    ({ first, second }) => first === "S" && second === "M",
  );
  expect(seen).toHaveLength(1);
  expect(seen[0]).toContain(`S is up to ${above.gap} higher`);
  expect(seen[0]).toContain(`Mγ is up to ${below.gap} higher`);
});

for (const [how, harm] of [
  ["throws", () => (self.onmessage = () => self.dispatchEvent(null))],
  ["falls silent", () => (self.onmessage = null)],
]) {
  test(`a worker that ${how} is reported and replaced`, async ({ app, page }) => {
    await app.open(PAIR);
    await page.workers()[0].evaluate(harm);
    await app.value(3).fill("1");
    await expect(app.notice).toContainText("The background computation failed");
    await expect(app.verdict).toContainText("S is not an extension of this g, and nor is Mγ");
  });
}

test("the Order tab draws the live order and names the broken hypothesis", async ({ app, page }) => {
  await app.open("v=1&tab=order");
  const diagram = app.id("order").getByRole("img");
  await expect(diagram).toHaveAccessibleName(/^C is above J₁.*S and Mγ are unordered.*S₊ is not an extension/);
  await expect(app.id("order-notes")).toContainText("S ≥ S₊ fails here, because g is not non-negative");
  await expect(app.id("mean-C")).toHaveText("0");
  await expect(app.id("mean-S+")).toHaveCount(0);
  await diagram.locator('[data-pair="C,J1"]').click();
  await expect(app.verdict).toContainText("C dominates J₁");
  // These two verdicts have the same figures, so only the names show that the page has followed.
  await diagram.locator('[data-pair="J1,M"]').dispatchEvent("click");
  await expect(page.getByText("J₁ higher on 13/20")).toBeVisible();
  await diagram.locator('[data-pair="J2,M"]').dispatchEvent("click");
  await expect(page.getByText("J₂ higher on 13/20")).toBeVisible();
  await page.getByRole("button", { name: "S above J₁ by at most 1/6" }).click();
  await expect(app.verdict).toContainText("S is up to 1/6 higher");
  await app.open(`${PAIR}&tab=order`);
  await expect(diagram).toHaveAccessibleName("C = S = Mγ = J₁ = J₂ is above S₊.");
});

test("L and the pointwise maximum compare like the six", async ({ app, page }) => {
  await app.open("v=1&g=0,1,1,1,1,1,1,1&compare=L,C");
  await expect(app.verdict).toContainText("L and C are equal");
  await app.open(`${THREE}&compare=Max,S`);
  await expect(app.verdict).toContainText("Max is up to 6/7 higher");
  await page.getByRole("group", { name: "Max of" }).getByLabel("Mγ").uncheck();
  await expect(app.verdict).toContainText("Max and S are equal");
});

test("the search finds a crossing and loads it at its witness", async ({ app }) => {
  await app.open(`${PAIR}&tab=search`);
  await app.button("Find").click();
  await expect(app.id("search-status")).toContainText("Found one");
  await expect(app.verdict).toContainText("Neither dominates");
  await expect(app.verdict).toContainText(`(${(await app.linkKey("at")).replaceAll(",", ", ")})`);
  await app.button("Random supermodular function").click();
  expect((await app.report()).properties.supermodular).toBe(true);
});

test("a search that finds nothing says what it covered, and can be stopped", async ({ app, page }) => {
  await app.open("v=1&tab=search");
  await page.getByLabel("Elements to search on").selectOption({ label: "2" });
  await app.button("Find").click();
  await expect(app.id("search-status")).toContainText(/None found.*Möbius.*not a proof.*A theorem rules it out/);
  await page.getByLabel("Elements to search on").selectOption({ label: "4" });
  await page.getByLabel("First operator of the claim").selectOption({ index: 0 });
  await app.button("Find").click();
  await app.button("Stop").click();
  await expect(app.id("search-status")).toContainText(/Stopped after.*C ≥ Mγ for every supermodular function/);
});

test("a value opens into its pieces, and pointing at one draws its plane", async ({ app, page }) => {
  await app.open("v=1&g=0,0,0,1&at=0,0");
  await app.why("S₊");
  await expect(app.id("inner-problem")).toContainText("not a supermodular function");
  await app.why("Mγ");
  await expect(app.id("inner-problem")).toContainText("are a supermodular function");
  await expect(page.locator(".formula .over").first()).toBeVisible();
  const pieces = app.id("pieces").locator("tbody tr");
  await expect(pieces.locator("td:last-child")).toHaveText(["0", "−1", "−1"]);
  await expect(pieces.first()).toHaveClass("winner");
  await app.settled();
  const before = await app.picture("surfaces");
  await pieces.last().hover();
  await expect.poll(() => app.picture("surfaces")).not.toBe(before);
});
