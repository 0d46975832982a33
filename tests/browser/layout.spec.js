import { expect, test } from "./support/app.js";

const NAMES = "names=rain,wind,snow,hail";
const VIEWS = [
  "v=1",
  "v=1&why=J1",
  `v=1&${NAMES}&tab=order`,
  `v=1&${NAMES}&tab=minimise&steps=4:2`,
  "v=1&tab=search",
  "v=1&show=C,S,S+,M,J1,J2&slice=s,t,0,1/3",
  "v=1&g=0,4e17,5e16,-1.414&compare=S,M",
  "v=1&g=0,0.3333333333333333,1,1&entry=formula",
];

/** The texts that are wider or higher than a box which hides the rest, or that end in an ellipsis. */
const cutTexts = (page) =>
  page.evaluate(() => {
    const isCut = (element) => {
      const { overflowX, overflowY, opacity } = getComputedStyle(element);
      if (!element.checkVisibility() || opacity === "0" || element.closest(".visually-hidden")) return false;
      const hidesSideways = element.matches("input[type=text], .panel, .sidebar") || overflowX === "hidden";
      const hidesBelow = element.matches(".stage") || overflowY === "hidden";
      return (
        (hidesSideways && element.scrollWidth > element.clientWidth + 1) ||
        (hidesBelow && element.scrollHeight > element.clientHeight + 1)
      );
    };
    const cut = [...document.querySelectorAll(".app *")].filter(isCut);
    return cut.map((element) => element.value ?? `${element.className}: ${element.textContent.slice(0, 40)}`);
  });

for (const [width, height] of [
  [1440, 900],
  [1366, 650],
  [1280, 720],
  [1024, 768],
  [1024, 650],
]) {
  test(`at ${width}×${height} the surfaces have the height, and nothing scrolls or is cut`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const view of VIEWS) {
      await app.open(view);
      await expect(page.locator(".working")).toBeEmpty();
      expect.soft((await app.id("surfaces").boundingBox()).height / height, view).toBeGreaterThanOrEqual(0.55);
      const size = await page.evaluate(() => [document.body.scrollWidth, document.documentElement.scrollHeight]);
      expect.soft(size, view).toEqual([width, height]);
      expect.soft(await cutTexts(page), view).toEqual([]);
      await expect.soft(app.verdict, view).toBeInViewport({ ratio: 0.99 });
    }
  });
}

test("Why opens beside the picture, with its formula and the winning piece", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open("v=1&tab=order");
  await app.why("Mγ");
  await expect(page.locator(".pieces .winner")).toContainText("{a,b,c,d}");
  await expect(page.locator(".pieces .winner")).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".formula")).toBeInViewport({ ratio: 0.99 });
  const [base, index] = await Promise.all([0, 1].map((nth) => page.locator("msub mtext").nth(nth).boundingBox()));
  expect(index.y + index.height).toBeGreaterThan(base.y + base.height);
});

test("the legend draws an operator, and symbols explain themselves", async ({ app, page }) => {
  await app.open();
  await app.unfoldPlace();
  await app.button("+ Add an operator").click();
  await page.getByRole("checkbox", { name: "first modular bound" }).check();
  await expect.poll(() => app.linkKey("show")).toBe("S,M,J1");
  for (const [symbol, explanation] of [
    [page.locator(".legend .dagger").first(), "not an extension"],
    [app.id("gamma"), "tilts every plane"],
    [page.getByText("Slice", { exact: true }), "two directions"],
    [page.locator(".coordinate").getByText("x(a)"), "0 is out"],
    [page.locator(".badge").first(), "adds at least as much"],
  ]) {
    await symbol.hover();
    await expect(page.getByRole("tooltip")).toContainText(explanation);
  }
});

test("a full legend does not squeeze γ's link", async ({ app, page }) => {
  await app.open("v=1&gamma=3/4&show=S,M,L,Max");
  const heights = new Set();
  for (let width = 1040; width <= 1600; width += 40) {
    await page.setViewportSize({ width, height: 900 });
    heights.add(Math.round((await app.button("Chart the gaps").boundingBox()).height));
  }
  expect(heights.size).toBe(1);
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

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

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

  test("no text is cut, and no field is small enough for iOS to zoom", async ({ app, page }) => {
    for (const view of VIEWS) {
      await app.open(view);
      expect.soft(await cutTexts(page), view).toEqual([]);
      const sizes = await page
        .locator("select, input[type=text]")
        .evaluateAll((fields) => fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)));
      expect.soft(Math.min(...sizes), view).toBeGreaterThanOrEqual(16);
    }
  });
});
