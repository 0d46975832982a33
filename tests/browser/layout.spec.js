import { expect, PAIR, test } from "./support/app.js";
import { brokenLaws } from "./support/laws.js";
import { lessonLink, scenes } from "./support/scenes.js";

const SEED = Number(process.env.LAYOUT_SEED ?? 1);
const WINDOWS = [
  { width: 390, height: 664, isPhone: true },
  { width: 664, height: 360, isPhone: true },
  { width: 1280, height: 720, isPhone: false },
  { width: 1440, height: 900, isPhone: false },
];

const frames = (page) =>
  page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
  });

async function settle(page) {
  await frames(page);
  await expect(page.locator("[aria-busy=true], .working:not(:empty), .unset")).toHaveCount(0, { timeout: 60_000 });
}

/** Follows a link in the open page, which is much quicker than a new one. */
async function visit(page, link) {
  await page.evaluate((link) => location.assign(`#${link}`), link);
  await settle(page);
}

/** Opens what is folded. */
async function unfold(page) {
  await page.evaluate(() => {
    for (const fold of document.querySelectorAll(".fold[aria-expanded=false], details:not([open]) > summary"))
      if (fold.checkVisibility()) fold.click();
  });
  await settle(page);
}

/** Gives a function that asks for faults in each window, and the list of all that it has found. */
async function inspector(page) {
  const device = await page.context().newCDPSession(page);
  const found = [];
  async function inspect(scene, faults = () => page.evaluate(brokenLaws)) {
    for (const { width, height, isPhone } of WINDOWS) {
      await device.send("Emulation.setTouchEmulationEnabled", { enabled: isPhone });
      await page.setViewportSize({ width, height });
      await frames(page);
      found.push(...(await faults()).map((fault) => `${fault} | ${width}×${height} | ${scene}`));
    }
  }
  return { inspect, found };
}

test("in every view and lesson, no text is cut, no control is covered and no type is small", async ({ app, page }) => {
  test.slow();
  const { inspect, found } = await inspector(page);
  await app.open();
  for (const { name, link } of [...scenes(SEED), { name: "experiment", link: "v=1&tab=experiment" }]) {
    if (!name.match(process.env.LAYOUT_SCENES ?? "")) continue;
    await visit(page, link);
    await unfold(page);
    await inspect(name);
  }
  expect(found.sort()).toEqual([]);
});

test("nor beside a corner's reason, or on a long sheet of answers", async ({ app, page }) => {
  const { inspect, found } = await inspector(page);
  await app.open(scenes(SEED).find(({ name }) => name === "long ").link);
  await app.id("near-3").click();
  await settle(page);
  await inspect("reason");
  await visit(page, `present=1&${lessonLink(...Array(14).fill({ link: PAIR, text: "Go.", goal: ["modular"] }))}`);
  await app.value(3).fill("2");
  await app.button("Next").click();
  await expect(app.id("sheet")).toContainText("Goals met: 1 of 14");
  await inspect("sheet");
  expect(found.sort()).toEqual([]);
});

test("nor in any dialog or menu", async ({ app, page }) => {
  const { inspect, found } = await inspector(page);
  await app.open(scenes(SEED).find(({ name }) => name === "long ").link);
  await app.value(1).fill("1");
  const [press, choose] = [(name) => [name, () => app.button(name).click()], (name) => [name, () => app.command(name)]];
  for (const [name, open] of [
    ...["Examples", "Share", "Rename the elements", "More", "+ Add an operator"].map(press),
    ...["The paper", "Recent work", "Import", "Export", "Lesson"].map(choose),
    ["keys", () => page.keyboard.press("?")],
    ["preview", () => app.paste("1 2 3 4 5 6 7")],
  ]) {
    await open();
    await settle(page);
    await inspect(name);
    await page.keyboard.press("Escape");
  }
  expect(found.sort()).toEqual([]);
});

test("no slider moves under the pointer, whatever comes and goes", async ({ app, page }) => {
  const { inspect, found } = await inspector(page);
  async function moved(slider) {
    await slider.evaluate((own) => own.scrollIntoView({ block: "nearest" }));
    const start = await slider.boundingBox();
    const moveTo = (share) => page.mouse.move(start.x + share * start.width, start.y + start.height / 2);
    await moveTo(0.5);
    await page.mouse.down();
    const faults = [];
    for (const share of [0, 0.37, 1]) {
      await moveTo(share);
      await settle(page);
      const { x, y } = await slider.boundingBox();
      const distance = Math.round(Math.hypot(x - start.x, y - start.y));
      if (distance > 1) faults.push(`moved by ${distance} px`);
    }
    await page.mouse.up();
    return faults;
  }
  await app.open();
  for (const [link, slider] of [
    ["g=0,0,0,0&formula=|A|^p&params=p:1:0:2&entry=formula", ".parameters [type=range]"],
    ["g=0,1,2,7&own1=g(V)/p;g(i)&params=p:1:0:2&why=U1&compare=U1,C", ".parameters [type=range]"],
    ["g=0,0,0,1,0,1,1,3", ".value [type=range]"],
    ["g=0,0,0,1,0,1,1,3", ".gamma [type=range]"],
  ]) {
    await visit(page, `v=1&${link}`);
    await inspect(`${slider} in ${link}`, () => moved(page.locator(slider).last()));
  }
  expect(found).toEqual([]);
});

test("each “why?” brings its answer into sight", async ({ app, page }) => {
  const { inspect, found } = await inspector(page);
  const isInSight = (answer) => {
    const { x, y } = answer.getBoundingClientRect();
    return answer.contains(document.elementFromPoint(x + 8, y + 8));
  };
  await app.open();
  await inspect("why?", async () => {
    const faults = [];
    for (const position of [0, 1, 1]) {
      await page.locator(".place").scrollIntoViewIfNeeded();
      await page.locator(".ask-why").nth(position).click();
      await settle(page);
      if (!(await app.id("contrast").evaluate(isInSight))) faults.push(`answer ${position + 1} is out of sight`);
    }
    return faults;
  });
  expect(found).toEqual([]);
});

test("with plain values on a desktop, the page is one screen and the surfaces have most of it", async ({
  app,
  page,
}) => {
  await app.open();
  for (const [width, height] of [
    [1440, 900],
    [1366, 650],
    [1280, 720],
    [1024, 768],
    [1024, 650],
  ]) {
    await page.setViewportSize({ width, height });
    await frames(page);
    expect.soft((await app.id("surfaces").boundingBox()).height / height, `${width}`).toBeGreaterThanOrEqual(0.55);
    expect.soft(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
  }
});
