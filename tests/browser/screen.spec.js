import { readFile } from "node:fs/promises";
import { expect, PAIR, test } from "./support/app.js";
import { lessonLink } from "./support/scenes.js";
import { expectInSight, expectLargePictures } from "./support/slides.js";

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

test("Why opens beside the picture, with its formula and the winning piece", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("v=1&tab=order");
  await app.why("Mγ");
  await expect(app.id("attained")).toContainText("{a,b,c,d}");
  await expect(app.id("pieces").locator(".winner")).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".formula")).toBeInViewport({ ratio: 0.99 });
});

test("the legend draws an operator, and symbols explain themselves", async ({ app, page }) => {
  await app.open();
  await page.locator(".place > .fold").hover();
  await expect(page.getByRole("tooltip")).toContainText("two directions");
  await app.unfoldPlace();
  await app.button("+ Add an operator").click();
  await page.getByRole("checkbox", { name: "first modular bound" }).check();
  await expect.poll(() => app.linkKey("show")).toBe("S,M,J1");
  await page.locator(".legend .dagger").first().hover();
  await expect(page.getByRole("tooltip")).toContainText("not an extension");
  await page.keyboard.press("Escape");
  for (const [symbol, explanation] of [
    [app.id("gamma"), "tilts every plane"],
    [page.locator(".coordinate").getByText("x(a)"), "0 is out"],
    [page.locator(".badge").first(), "adds at least as much"],
  ]) {
    await symbol.hover();
    await expect(page.getByRole("tooltip")).toContainText(explanation);
  }
});

test("a notice moves nothing", async ({ app, page }) => {
  await app.open();
  const before = await app.id("surfaces").boundingBox();
  await app.openExample("Slack versus margin");
  await expect(app.notice).toContainText("counterexample");
  expect(await app.id("surfaces").boundingBox()).toEqual(before);
  await expect(page.locator(".purpose")).toBeHidden();
});

test("the chosen theme outlasts a reload", async ({ app, page }) => {
  const corner = () => app.id("map").evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0]);
  await app.open();
  await app.command("Switch between light and dark");
  await expect.poll(corner).toBeLessThan(60);
  await app.open();
  await expect.poll(corner).toBeLessThan(60);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(15, 20, 27)");
});

test("a step's text has bold, italics and mathematics, and no HTML", async ({ app, page }) => {
  const text = "**S** *and* $M_\\gamma$ <img src=x> $\\operatorname{<img/src=x>}$";
  await app.open(lessonLink({ text, link: PAIR, hint: "<b>Up</b>" }));
  await expect(app.id("lesson-text").locator("strong, em, msub, img")).toHaveText(["S", "and", "Mγ"]);
  await expect(app.id("lesson-text")).toContainText("<img src=x>");
  await page.getByText("Hint", { exact: true }).click();
  await expect(page.getByText("<b>Up</b>")).toBeVisible();
});

test("bars and brackets are as large as what they hold, in the page and in the handout", async ({ app, page }) => {
  async function expectStretched(page) {
    await expect(page.locator("mover")).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    const box = (selector) => page.locator(selector).first().boundingBox();
    expect((await box("mo")).height).toBeGreaterThan(0.9 * (await box("mtable")).height);
    await expect(page.locator("mover > mrow")).toHaveCSS("border-top-style", "solid");
    const loaded = () => [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family);
    expect((await page.evaluate(loaded)).join()).toContain("Large mathematics");
  }
  await app.open(PAIR);
  await app.command("Lesson");
  await app.button("Add this view").last().click();
  const field = page.locator(".lesson-steps textarea").first();
  await field.fill("$$\\begin{pmatrix} 1 \\\\ 2 \\\\ 3 \\end{pmatrix} \\overline{A \\cup B}$$");
  const arriving = page.waitForEvent("download");
  await app.button("Handout to print").first().click();
  const handout = await page.context().newPage();
  await handout.setContent(await readFile(await (await arriving).path(), "utf8"));
  await expectStretched(handout);
  await handout.close();
  await app.button("Close").click();
  await app.button("Play your lesson").click();
  await expectStretched(page);
});

test("the tour's formulas do not wait for the second program", async ({ app, page }) => {
  await page.route("**/worker-*", () => {});
  await page.goto("./#tour=margin");
  await expect(app.id("lesson-text").locator("mfrac")).toBeVisible();
  await expect(page.locator(".unset")).toHaveCount(0);
});

test("shortcuts follow a key's place on a keyboard for another alphabet, and else its letter", async ({
  app,
  page,
}) => {
  const press = (key, code, shiftKey = false) =>
    page.dispatchEvent("body", "keydown", { key, code, shiftKey, ctrlKey: true });
  await app.open(PAIR);
  await app.value(3).fill("9");
  for (const [key, code] of [
    ["я", "KeyZ"],
    ["ζ", "KeyZ"],
    ["z", "KeyY"],
  ]) {
    await press(key, code);
    await expect(app.value(3)).toHaveValue("4");
    await press(key.toUpperCase(), code, true);
    await expect(app.value(3)).toHaveValue("9");
  }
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

  test("a picture stays in sight beside the table, γ and the cuts", async ({ app, page }) => {
    await app.open("v=1&tab=minimise");
    for (const control of [app.value(15), page.getByLabel("γ, as a multiple"), app.button("Step")]) {
      await control.tap();
      await expect(control).toBeInViewport();
      await expect(app.id("surfaces")).toBeInViewport({ ratio: 0.99 });
    }
    await app.value(15).tap();
    await app.button("Map").tap();
    await expect(app.id("map")).toBeInViewport({ ratio: 0.99 });
    await expect(app.value(15)).toBeInViewport();
  });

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
