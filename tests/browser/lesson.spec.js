import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { App, expect, PAIR, test } from "./support/app.js";
import { atStep, expectAccessible, expectOneScreen } from "./support/slides.js";

const MARKUP = '<b>100%</b> & "more" #1\nγ + 1';
const EXEMPLARS = "points=1/5,3/10,2/5,3/5,13/20,2/5,17/20,7/10&eps=2/5&tab=minimise&budget=2";

const lessonOf = (...steps) => JSON.stringify({ format: 1, title: "Week 3", steps });
const WEEK = lessonOf(
  { title: "First", text: MARKUP, link: "v=1&g=0,1,2,7" },
  { title: "Second", text: "Slide γ.", link: "v=1&g=0,1,2,8&gamma=1/2" },
);

/** A text that does not compress. */
const noise = (seed) => createHash("shake256", { outputLength: 700 }).update(String(seed)).digest("base64");

const load = (page, text) => page.evaluate((text) => convexExtensions.load(text).catch((error) => error.message), text);
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const titles = (page) => page.getByLabel("Title of step").evaluateAll((all) => all.map((one) => one.value));

async function addStep(app, number, title, text = "") {
  await (number === 1 ? app.command("Lesson") : app.button("Edit").click());
  await app.button("Add this view").click();
  await expect(field(app.page, `Title of step ${number}`)).toBeFocused();
  await app.page.keyboard.type(title);
  await field(app.page, `Text of step ${number}`).fill(text);
  await app.button("Close").click();
}

async function save(page, label) {
  const arriving = page.waitForEvent("download");
  await page.getByRole("button", { name: label }).first().click();
  return readFile(await (await arriving).path(), "utf8");
}

test("a lesson is built, saved as one file, opened from disk and presented by keyboard", async ({
  app,
  page,
  context,
}, info) => {
  await app.open(PAIR);
  for (const number of [1, 2, 3]) {
    await app.value(3).fill(String(10 + number));
    await addStep(app, number, `Part ${number}`, `${MARKUP} ${number}`);
  }
  const file = info.outputPath("lesson.html");
  expect(String(await app.download("Whole app", "This page"))).not.toMatch(/content="v=1[^"]*zip=/);
  await app.command("Export");
  await page.getByLabel("Offer your lesson beside this view").check();
  await writeFile(file, await save(page, "This page"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await expect(app.button("Play your lesson")).toBeVisible();
  await expect(app.value(3)).toHaveValue("13");
  await page.keyboard.press("p");
  await expect(app.button("Stop presenting")).toBeVisible();
  for (const [key, number] of Object.entries({ PageUp: 1, PageDown: 2, ArrowRight: 3, ArrowLeft: 2 })) {
    await page.keyboard.press(key);
    await expect(page.getByRole("heading", { name: `${number} of 3: Part ${number}` })).toBeVisible();
    expect(await app.id("lesson-text").textContent()).toBe(`${MARKUP} ${number}`);
    await expect(app.value(3)).toHaveValue(String(10 + number));
  }
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
});

test("steps are reordered, deleted and brought back, and a text has a limit", async ({ app, page }) => {
  await app.open(PAIR);
  await addStep(app, 1, "One");
  await addStep(app, 2, "Two");
  await app.button("Edit").click();
  await expectAccessible(page, "the editor");
  const first = page.getByRole("group", { name: "Step 1" });
  await page.getByRole("button", { name: "Move up" }).last().press("Enter");
  await expect(first.getByRole("button", { name: "Move up" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect.poll(() => titles(page)).toEqual(["Two", "One"]);
  await first.getByRole("button", { name: "Delete" }).dblclick();
  await expect.poll(() => titles(page)).toEqual(["One"]);
  await app.button("Undo in the lesson").click();
  await expect.poll(() => titles(page)).toEqual(["Two", "One"]);
  await field(page, "Text of step 1").fill("x".repeat(1003));
  await expect(page.getByText("3 over the limit of 1000")).toBeVisible();
  await app.button("Copy into your lesson").first().click();
  await expect.poll(async () => (await titles(page)).slice(0, 3)).toEqual(["Two", "One", "We want the cheapest set"]);
  expect(JSON.parse(await save(page, "JSON file")).steps[1]).toMatchObject({ title: "One", text: "" });
});

test("a bad lesson is refused by its step, and a bad key costs only itself", async ({ app, page }) => {
  await app.open(PAIR);
  const broken = lessonOf({ link: "g=0,1" }, { link: "g=0,1,2" });
  expect(await load(page, broken)).toContain("step 2");
  await app.paste(broken);
  await expect(app.notice).toContainText("step 2");
  await expect(app.value(3)).toHaveValue("4");
  expect(await load(page, lessonOf({ text: "Here", link: "g=0,1,2,7&tab=nowhere" }))).toBeUndefined();
  await expect(app.notice).toContainText("in step 1, in “tab”");
  await expect(app.value(3)).toHaveValue("7");
});

test("a long lesson's address is written after a run of edits, and not during it", async ({ app, page }) => {
  await app.open(PAIR);
  await load(page, lessonOf(...Array.from({ length: 60 }, (_, index) => ({ text: noise(index), link: "g=0,1,2,7" }))));
  await expect.poll(() => app.linkKey("step")).toBe("1");
  const addresses = await app.value(3).evaluate(async (input) => {
    const seen = new Set();
    for (let value = 10; value <= 20; value++) {
      input.value = String(value);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
      seen.add(location.hash);
    }
    return seen.size;
  });
  expect(addresses).toBeLessThan(4);
  await expect.poll(() => app.linkKey("g")).toBe("0,1,2,20");
});

test("the handout has each step's pictures and text, and leaves the page as it was", async ({ app, page }) => {
  await app.open(PAIR);
  await load(page, WEEK);
  await app.value(3).fill("6");
  await app.command("Lesson");
  const handout = await save(page, "Handout to print");
  await expect(app.value(3)).toHaveValue("6");
  await page.goto("about:blank");
  await page.setContent(handout);
  await expect(page.getByRole("heading")).toHaveText(["Week 3", "1 of 2: First", "2 of 2: Second"]);
  expect(await page.locator("p").first().textContent()).toBe(MARKUP);
  const images = await page.getByRole("img").evaluateAll((all) => all.map((one) => one.naturalWidth && one.src));
  expect(new Set(images.filter(Boolean)).size).toBe(6);
  await expect(page.locator("figcaption")).toHaveCount(6);
  await expect(page.getByText(/dominates|are equal|not an extension/)).toHaveCount(2);
});

test("without a lesson the clicker does nothing, and the other controls are one key away", async ({ app, page }) => {
  await app.open(`${PAIR}&layout=apart&present=1&tab=nowhere`);
  expect((await app.notice.boundingBox()).y).toBeGreaterThan((await app.id("surfaces").boundingBox()).y);
  await page.getByRole("slider", { name: "γ" }).press("PageDown");
  await expect(app.id("gamma")).toContainText("Best γ");
  await expect(app.id("lesson-text")).toHaveCount(0);
  await expect(page.getByLabel("Layout").locator(":checked")).toHaveText("Apart");
  await expect(app.tab("Order")).toBeHidden();
  await page.keyboard.press("c");
  await expect(app.tab("Order")).toBeVisible();
});

for (const [width, height, colorScheme] of /** @type {const} */ ([
  [1280, 720, "light"],
  [1024, 768, "dark"],
])) {
  test(`a slide at ${width}×${height} has its controls, and nothing is cut`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    const slides = [
      { link: "gamma=1/2", control: page.getByRole("slider", { name: "γ" }) },
      { link: `${PAIR}&why=S&planes=2`, control: page.getByRole("slider", { name: "Planes" }) },
      { link: "", text: "Raise g({a}). ".repeat(71), control: app.value(15) },
      { link: "tab=order", control: app.id("order") },
      { link: `${EXEMPLARS}&steps=2:3`, control: app.id("exemplar-3") },
      { link: "tab=minimise&steps=4:3", control: app.button("Step") },
    ];
    await app.open("present=1");
    await load(page, lessonOf(...slides.map(({ link, text }) => ({ title: "A slide", link, text }))));
    for (const [index, { link, control }] of slides.entries()) {
      await atStep(app, index + 1);
      await expectOneScreen(page, link);
      await expect(control).toBeInViewport({ ratio: 0.99 });
      await page.keyboard.press("PageDown");
    }
    await expect(page.getByRole("row", { name: /S₊/ })).toContainText("not an extension");
    await expectAccessible(page, "presenting");
  });
}

test("an embedded table lists no non-extension as a bound", async ({ app, page }) => {
  await page.setViewportSize({ width: 1000, height: 640 });
  await app.open("tab=minimise&embed=1");
  await expect(app.id("minimum-S")).toHaveText("−9/7");
  await expect(page.getByRole("row", { name: /S₊/ })).toContainText("not an extension");
  await expect(app.id("minimum-S+")).toHaveCount(0);
  await expectOneScreen(page, "embedded");
  await expectAccessible(page, "embedded");
});

test("an embedded panel scrolls before its type is too small to read", async ({ app, page }) => {
  await page.setViewportSize({ width: 1000, height: 640 });
  await app.open("tab=order&embed=1");
  await expect(page.locator(".working")).toBeEmpty();
  await app.settled();
  const size = await app.id("order-notes").evaluate((notes) => Number.parseFloat(getComputedStyle(notes).fontSize));
  expect(size).toBeGreaterThanOrEqual(12);
});

test("Space still steps after a click on the hint, and a double press on Next does not finish", async ({
  app,
  page,
}) => {
  await app.open("tour=goal&present=1");
  await page.getByText("Hint", { exact: true }).click();
  await page.keyboard.press("Space");
  await expect.poll(() => app.linkKey("tour")).toBe("extension");
  await app.open("tour=tilts");
  await app.button("Next").dblclick();
  await expect(app.button("Finish")).toBeVisible();
});

test("on a phone, a typo is explained and retyped in place, and the answer is offered on leaving", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open("tour=goal");
  await app.value(3).fill("-3x");
  await page.keyboard.press("Enter");
  await app.settled();
  const [error, bar] = [page.locator("#value-3-error"), page.getByRole("navigation", { name: "Steps" })];
  const { y, height } = await error.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await bar.boundingBox()).y);
  await page.keyboard.type("-3");
  await expect(app.id("goal")).toHaveAttribute("data-met", "true");
  await app.button("Leave the tour").click();
  await expect(app.notice).toBeInViewport();
});

test("one link hands in a sheet, its code is that link, and the student is offered it again", async ({
  app,
  page,
  browser,
}) => {
  const steps = ["g=0,1,2,7", "g=0,1,2,8", "g=0,1,2,9"].map((link) => ({ link, goal: ["modular"] }));
  const lesson = `v=1&step=1&lesson=${encodeURIComponent(JSON.stringify({ format: 2, title: "Week 3", steps }))}`;
  await app.open(lesson);
  await app.paste("g(a)=1, g(b)=2, g(ab)=3");
  await expect(app.id("goal")).toHaveAttribute("data-met", "true");
  await app.button("Next").click();
  await app.value(3).fill("4");
  await app.button("Copy my answers").click();
  const link = await field(page, "Link").inputValue();
  await app.button("Show a QR code").click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expect(field(page, "Link")).toHaveValue(link);

  const marker = new App(await browser.newPage());
  await marker.page.goto(link);
  await expect(marker.id("sheet")).toContainText("Goals met: 1 of 3");
  await marker.button("Step 1: goal met").click();
  await expect(marker.value(3)).toHaveValue("3");
  await expect(marker.button("Step 2: goal not met")).toBeVisible();
  await marker.page.close();

  await app.open(lesson);
  await app.button("Go on with them").click();
  await expect(app.value(3)).toHaveValue("4");
});

test("the arrow keys still step after a picture has been dragged", async ({ app, page }) => {
  await app.open("tour=extension&present=1");
  await app.drag(app.id("surfaces"), [0.4, 0.5], [0.6, 0.5]);
  for (const [key, step] of Object.entries({
    ArrowRight: "closure",
    ArrowDown: "planes",
    Space: "slack",
    ArrowUp: "planes",
  })) {
    await page.keyboard.press(key);
    await expect.poll(() => app.linkKey("tour")).toBe(step);
  }
});

test("Ctrl+Z takes back words and a deletion, and a lesson that is set aside is under Recent", async ({
  app,
  page,
}) => {
  await app.open();
  await app.command("Lesson");
  await app.button("Add this view").click();
  await page.getByLabel("Title of the lesson").pressSequentially("Week 3 again");
  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Title of the lesson")).toHaveValue("Week 3");
  await app.button("Delete").click();
  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Title of step 1")).toBeVisible();
  await app.button("New lesson").click();
  await app.open();
  await app.command("Recent work");
  await app.button(/^Week 3/).click();
  await expect(page.getByLabel("Title of the lesson")).toHaveValue("Week 3");
});
