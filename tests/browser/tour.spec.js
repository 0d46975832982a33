import { expect, PAIR, test } from "./support/app.js";

const gap = (report, high, low) => {
  const pair = report.comparisons.find(
    ({ first, second }) => [first, second].sort().join() === [high, low].sort().join(),
  );
  return (pair.first === high ? pair.above : pair.below).gap;
};

/** For each step, what its text must say, from the report and the probe table of its own state. */
const CLAIMS = [
  ({ values }) => `a alone costs ${values[1]}, b alone ${values[2]}, and both together ${values[3]}`,
  (_, at) => `has the value ${at.L} in the middle`,
  (_, at) => `in the middle it is ${at.C}`,
  ({ operators }) => operators["S+"].is_extension && "it is an extension",
  (report, at) => gap(report, "S+", "S") === "0" && `which gives ${at.S} there, and is nowhere lower`,
  (report) => gap(report, "C", "M") === "0" && `The tilt here is ${2 * report.inverse_gamma}, twice as steep`,
  (report) => `J₁ is up to ${gap(report, "J1", "J2")} higher in one place, J₂ up to ${gap(report, "J2", "J1")}`,
  (report) => new RegExp(`up to ${gap(report, "S", "M")} higher.*Mγ is up to ${gap(report, "M", "S")} higher`),
  (report) => gap(report, "S", "J2") === "0" && `J₂ is above S by up to ${gap(report, "J2", "S")}`,
  ({ operators }) => `below ${operators.S.minimum}; Mγ proves ${operators.M.minimum}`.replaceAll("-", "−"),
];

test("each step of the tour says what the core computes, and the user's work comes back", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(3).fill("9");
  await expect(app.id("tour-text")).toHaveCount(0);
  await app.button("Tour").click();
  for (const [index, claim] of CLAIMS.entries()) {
    await expect(page.getByRole("heading", { name: `${index + 1} of ${CLAIMS.length}:` })).toBeVisible();
    await expect.poll(() => app.linkKey("tour")).toBe(String(index + 1));
    const readings = page.locator("[data-testid^=probe-]");
    const at = Object.fromEntries(
      await readings.evaluateAll((cells) => cells.map((cell) => [cell.dataset.testid.slice(6), cell.textContent])),
    );
    await expect(app.id("tour-text")).toContainText(claim(await app.report(), at));
    await app.button(index + 1 < CLAIMS.length ? "Next" : "Finish").click();
  }
  await expect(app.value(3)).toHaveValue("9");
  await app.button("Undo").click();
  await expect(app.value(3)).toHaveValue("4");
});

test("a step has a link, stays live, and keeps the user's work over a reload", async ({ app, page }) => {
  await app.open("v=1&g=0,1,1,9");
  await page.evaluate(() => {
    location.hash = "tour=4";
  });
  await expect(page.getByText("2 of 4, the last for {a}")).toBeVisible();
  await app.settled();
  const before = await app.picture("surfaces");
  await page.getByLabel("Planes").fill("4");
  await expect.poll(() => app.picture("surfaces")).not.toBe(before);
  await page.reload();
  await app.button("Leave the tour").click();
  await expect(app.value(3)).toHaveValue("9");
});

test("someone looking for Prop. 3.14 finds the counterexample", async ({ app, page }) => {
  await app.open(PAIR);
  await app.button("The paper").click();
  await expect(page.getByText("arXiv:1606.05918")).toBeVisible();
  await page.getByRole("listitem").filter({ hasText: "Prop. 3.14" }).getByRole("link").click();
  await expect(app.verdict).toContainText("S is up to 2/9 higher");
});

test("a clicker steps through the tour at a projector", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open();
  await app.button("Present").click();
  await expect(page.locator("canvas")).toHaveCount(2);
  for (let step = 1; step <= CLAIMS.length; step++) {
    await page.keyboard.press(step % 2 ? "PageDown" : "ArrowRight");
    await expect(page.getByRole("heading", { name: `${step} of` })).toBeVisible();
    await app.settled();
    expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight), `step ${step}`).toBe(0);
  }
  await page.keyboard.press("PageUp");
  await expect(page.getByRole("heading", { name: "9 of" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
});
