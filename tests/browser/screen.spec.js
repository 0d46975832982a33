import { expect, PAIR, test } from "./support/app.js";
import { atStep, expectInSight, expectLargePictures } from "./support/slides.js";

const lessonLink = (...steps) => `step=1&lesson=${encodeURIComponent(JSON.stringify({ format: 2, steps }))}`;
const focused = (page) => page.evaluate(() => document.activeElement.tagName);

test("the bare address has at most 50 controls, and its first value is within 10 presses of Tab", async ({
  app,
  page,
}) => {
  await app.open("");
  expect(
    await page.locator(":is(a[href], button, input, select, textarea, summary, [tabindex]):visible").count(),
  ).toBeLessThanOrEqual(50);
  let presses = 0;
  do {
    await page.keyboard.press("Tab");
    presses++;
  } while (presses <= 10 && !(await app.id("size-1").evaluate((field) => field === document.activeElement)));
  expect(presses).toBeLessThanOrEqual(10);
  await expect(app.id("probe-J2")).toHaveText(/\d/);
});

test("Esc leaves the innermost thing first, and the focus never falls to the body", async ({ app, page }) => {
  await app.open(`${PAIR}&own1=g(V);0&why=U1`);
  await app.id("own-inside").fill("g(");
  await page.keyboard.press("Escape");
  await expect(app.id("own-inside")).toHaveValue("g(V)");
  await page.keyboard.press("Escape");
  await expect(page.locator(".why")).toHaveCount(0);
  await expect.poll(() => focused(page)).not.toBe("BODY");
  await app.command("Export");
  await page.keyboard.press("Escape");
  await expect(app.button("More")).toBeFocused();
  await app.button("Tour").click();
  await app.button("Leave the tour").click();
  await expect.poll(() => focused(page)).not.toBe("BODY");
});

test("an error does not cover the next field", async ({ app }) => {
  await app.open(PAIR);
  await app.value(1).fill("x");
  const error = await app.page.locator("#value-1-error").boundingBox();
  expect((await app.value(2).boundingBox()).y).toBeGreaterThanOrEqual(error.y + error.height);
});

for (const [width, height] of [
  [1366, 650],
  [390, 664],
]) {
  test(`at ${width}×${height}, the profile through both witnesses comes into view`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("v=1&tab=order");
    await app.button("Show both points on one profile").click();
    await expect(app.id("profile")).toBeInViewport({ ratio: 0.95 });
  });
}

test("a step's text has bold, italics and mathematics, and no HTML", async ({ app, page }) => {
  await app.open(lessonLink({ text: "**S** *and* $M_\\gamma$ <img src=x>", link: PAIR, hint: "<b>Up</b>" }));
  await expect(app.id("lesson-text").locator("strong, em, msub, img")).toHaveText(["S", "and", "Mγ"]);
  await expect(app.id("lesson-text")).toContainText("<img src=x>");
  await page.getByText("Hint", { exact: true }).click();
  await expect(page.getByText("<b>Up</b>")).toBeVisible();
});

test("the next step's hint starts folded", async ({ app, page }) => {
  await app.open(lessonLink({ link: PAIR, hint: "One" }, { link: PAIR, hint: "Two" }));
  await page.getByText("Hint", { exact: true }).click();
  await app.button("Next").click();
  await expect(page.locator(".step-hint")).toContainText("Two");
  await expect(page.locator(".step-hint p")).toBeHidden();
});

test("a lesson has a QR code, unless it is too long for one", async ({ app, page }) => {
  await app.open(`present=1&${lessonLink({ text: "Short", link: PAIR })}`);
  await app.button("QR code").click();
  expect((await page.getByRole("img", { name: "QR code for this lesson" }).boundingBox()).height).toBeGreaterThan(600);
  const digits = (base) => (BigInt(base) ** 900n).toString().slice(0, 900);
  await app.open(lessonLink(...Array.from({ length: 9 }, (_, index) => ({ text: digits(11 + index), link: PAIR }))));
  await app.button("Share").click();
  await app.button("Show a QR code").click();
  await expect(page.getByRole("alert")).toContainText("too long for a QR code");
});

test.describe("on a small phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });
  const step = { text: "Make them cross. ".repeat(55), link: "v=1", goal: ["supermodular", "crossing"], hint: "Look." };
  const everything = ["values", "verdict", "legend", "gamma", "layout", "tools", "locator", "probe", "bound", "chart"];

  for (const [what, link] of Object.entries({
    "a whole page": lessonLink(step),
    "a crowded slide": lessonLink({ ...step, link: "tab=minimise", controls: everything }),
    "an embedded lesson": `embed=1&${lessonLink(step)}`,
  })) {
    test(`in ${what}, the task, the verdict and a picture stay in sight of a value`, async ({ app, page }) => {
      await app.open(link);
      await atStep(app, 1);
      await expectLargePictures(page, what);
      await app.value(15).fill("-9");
      await expect(app.id("goal")).toContainText("Still to do: make g supermodular");
      await expectInSight(app.value(15), app.id("goal"), app.id("lesson-text"), app.verdict, app.id("surfaces"));
    });
  }

  test("every tab has large pictures, and the header has room for its items", async ({ app, page }) => {
    for (const view of ["", "tab=order", "tab=minimise", "embed=1"]) {
      await app.open(view);
      await expect(page.locator(".working")).toBeEmpty();
      await expectLargePictures(page, view);
    }
    await app.open("");
    await expectInSight(...["Tour", "Examples", "Present", "Undo", "Share", "More"].map(app.button));
  });
});
