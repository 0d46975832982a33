import { expect, PAIR, test } from "./support/app.js";

test("opens on the counterexample, with its regions painted in proportion", async ({ app, page }) => {
  await app.open();
  await expect(app.verdict).toContainText(/Neither dominates\. S is up to 2\/9 higher.*Mγ is up to 4\/5 higher/);
  await expect(app.id("map")).toHaveAttribute("aria-label", /S higher on 1\/3, equal on 1\/4, Mγ higher on 5\/12/);
  await expect(app.id("probe-S")).toHaveText("−6/5");
  await expect(app.id("probe-M")).toHaveText("−2/5");
  const map = await app.colours("map");
  expect(map.orange / map.blue).toBeCloseTo(1 / 3 / (5 / 12), 1);
  for (const name of ["surfaces", "profile"]) {
    const { orange, blue } = await app.colours(name);
    expect(Math.min(orange, blue), name).toBeGreaterThan(500);
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(900);
});

test("turning shows the other side, an edit keeps the camera, and reset returns", async ({ app }) => {
  await app.open();
  const [opening, above] = [await app.picture("surfaces"), await app.colours("surfaces")];
  await app.drag(app.id("surfaces"), [0.5, 0.9], [0.5, 0.3]);
  await app.settled();
  const below = await app.colours("surfaces");
  // From below, the lower surface is the one in view.
  expect(above.blue).toBeGreaterThan(above.orange);
  expect(below.orange).toBeGreaterThan(below.blue);
  const camera = await app.linkKey("camera");
  await app.value(15).fill("1");
  await expect.poll(() => app.linkKey("g")).toMatch(/,1$/);
  expect(await app.linkKey("camera")).toBe(camera);
  await app.value(15).fill("0");
  await app.button("View").click();
  await app.button("Reset the camera").click();
  await expect.poll(() => app.picture("surfaces")).toBe(opening);
});

test("the wheel scrolls the page, and zooms only with Ctrl", async ({ app, page }) => {
  await page.setViewportSize({ width: 700, height: 700 });
  await app.open();
  await app.id("surfaces").hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(() => app.linkKey("camera")).toMatch(/,1\.\d+$/);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("the probe is dragged or typed, and all three pictures follow", async ({ app }) => {
  await app.open();
  await app.unfoldPlace();
  const pictures = () => Promise.all(["surfaces", "map", "profile"].map(app.picture));
  const before = await pictures();
  await app.drag(app.id("map"), [0.5, 0.5], [0.01, 0.99]);
  await expect(app.id("at-0")).toHaveValue("0");
  await expect(app.id("probe-S")).toHaveText("0");
  await app.settled();
  expect((await pictures()).filter((picture) => before.includes(picture))).toHaveLength(0);
  await app.drag(app.id("profile"), [0.5, 0.5], [0.99, 0.5]);
  await expect(app.id("probe-C")).toHaveText("−2/3");
  await app.id("at-0").fill("1/3");
  await expect.poll(() => app.linkKey("at")).toBe("1/3,0,1,1");
  await app.id("at-0").fill("2");
  await expect(app.page.getByText("a coordinate lies between 0 and 1")).toBeVisible();
});

test("a slice can be a face, and a profile can join two corners", async ({ app, page }) => {
  await app.open();
  await app.unfoldPlace();
  await page.getByLabel("x(b) on the slice").selectOption({ label: "fixed" });
  await page.getByLabel("Value of x(b)").fill("60");
  await expect.poll(() => app.linkKey("slice")).toBe("s,1,t,t");
  await expect(app.verdict).toContainText("only part of the story");
  await page.getByLabel("Line of the profile").selectOption({ label: "corners" });
  await expect(app.id("profile")).toHaveAttribute("aria-label", /from ∅ to \{a,b,c,d\}/);
});

test("surfaces go apart, regions become solids, and the map shows the highest", async ({ app, page }) => {
  await app.open("v=1&show=C,S,M");
  const seen = new Set([await app.picture("surfaces")]);
  for (const change of [
    () => app.choose("Layout", "Apart"),
    () => app.choose("Layout", "Solids"),
    () => page.getByLabel("Value of x(d)").fill("12"),
  ]) {
    await change();
    await app.settled();
    seen.add(await app.picture("surfaces"));
    const { orange, blue } = await app.colours("surfaces");
    expect(Math.min(orange, blue)).toBeGreaterThan(300);
  }
  expect(seen.size).toBe(4);
  await app.button("All drawn").click();
  await expect(app.id("map")).toHaveAttribute("aria-label", /C = S = Mγ on/);
});

test("every example opens with its own verdict and paints all three pictures", async ({ app, page }) => {
  await app.open();
  await app.button("Examples").click();
  const titles = await page.getByRole("dialog").getByRole("link").allTextContents();
  await app.button("Close").click();
  const verdicts = {
    "Slack versus margin": "Neither",
    "Slack versus margin, three elements": "Neither",
    "Two elements, positive values": "S dominates S₊",
    "Two elements, negative singletons": "S₊ is not an extension of this g",
    "S and J₁ cross": "Neither",
    "J₁ and J₂ cross": "Neither",
    "A modular function": "are equal",
    "A submodular function": "Mγ is not an extension of this g",
    "Exemplar selection": "J₁ dominates Mγ",
  };
  expect(titles).toEqual(expect.arrayContaining(Object.keys(verdicts)));
  const seen = new Set();
  for (const [title, verdict] of Object.entries(verdicts)) {
    await app.openExample(title);
    await expect(app.verdict).toContainText(verdict);
    // Surfaces that coincide have their colours only in the stripes.
    if (verdict === "are equal") {
      await app.button("View").click();
      await page.getByLabel("Stripes where surfaces coincide").check();
      await page.keyboard.press("Escape");
      await app.settled();
    }
    expect((await app.colours("surfaces")).any, title).toBeGreaterThan(2000);
    expect((await app.colours("profile")).any, title).toBeGreaterThan(200);
    seen.add(await app.picture("map"));
  }
  expect(seen.size).toBe(Object.keys(verdicts).length);
});

test("the gap is one surface in the colours of both", async ({ app }) => {
  await app.open();
  await app.choose("Layout", "Gap");
  await expect(app.id("surfaces")).toHaveAttribute("aria-label", /The gap between S and Mγ .* up to 2\/9 higher/);
  await expect.poll(() => app.linkKey("layout")).toBe("gap");
  const { orange, blue } = await app.colours("surfaces");
  expect(Math.min(orange, blue)).toBeGreaterThan(5000);
});

test("four more surfaces leave the pair in sight, and pointing at a name brings one forward", async ({ app, page }) => {
  await app.open("v=1&show=C,S,S%2B,M,J1,J2");
  const six = await app.colours("surfaces");
  expect(Math.min(six.orange, six.blue)).toBeGreaterThan(10000);
  const profile = await app.picture("profile");
  await page.locator(".entry").getByText("J₁", { exact: true }).hover();
  await expect.poll(async () => (await app.colours("surfaces")).blue).toBeLessThan(six.blue / 2);
  expect(await app.picture("profile")).not.toBe(profile);
});

/** Records the words of each painting of each canvas, by its test id. */
async function recordPaintings(page) {
  await page.addInitScript(() => {
    const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
    const paintings = {};
    Object.assign(window, { paintings });
    Object.assign(CanvasRenderingContext2D.prototype, {
      clearRect(...given) {
        paintings[this.canvas.dataset.testid] ??= [];
        paintings[this.canvas.dataset.testid].push([]);
        clearRect.apply(this, given);
      },
      fillText(words, x, y) {
        paintings[this.canvas.dataset.testid].at(-1).push({ words, y });
        fillText.call(this, words, x, y);
      },
    });
  });
  return (name) => page.evaluate((name) => Reflect.get(window, "paintings")[name], name);
}

test("the scale holds still while a value is dragged", async ({ app, page }) => {
  const paintings = await recordPaintings(page);
  const tick = async () => (await paintings("surfaces")).at(-1).find(({ words }) => words === "2")?.y;
  await app.open(PAIR);
  const before = await tick();
  expect(before).toBeDefined();
  const thumb = await app.within(page.getByLabel("Slider for {a,b}"), [0.6, 0.5]);
  await page.mouse.move(thumb.x, thumb.y);
  await page.mouse.down();
  await page.mouse.move(thumb.x + 1, thumb.y);
  await expect(app.value(3)).not.toHaveValue("4");
  await app.settled();
  expect(await tick()).toBe(before);
  await page.mouse.up();
  await expect.poll(tick).not.toBe(before);
});

test("turning paints only the surfaces, and once a frame", async ({ app, page }) => {
  const paintings = await recordPaintings(page);
  const counts = () => Promise.all(["surfaces", "map", "profile"].map(async (name) => (await paintings(name)).length));
  await app.open();
  const [surfaces, map, profile] = await counts();
  await app.id("surfaces").evaluate(async (canvas) => {
    for (const key of ["ArrowLeft", "ArrowUp", "+"]) {
      canvas.dispatchEvent(new KeyboardEvent("keydown", { key }));
      await Promise.resolve();
    }
  });
  await app.settled();
  expect(await counts()).toEqual([surfaces + 1, map, profile]);
});

test("an edit paints each picture once, and the verdict's return paints none", async ({ app, page }) => {
  const paintings = await recordPaintings(page);
  const counts = () => Promise.all(["surfaces", "map", "profile"].map(async (name) => (await paintings(name)).length));
  await app.open("v=1&entry=size");
  const edit = async (value) => {
    await app.id("size-4").fill(value);
    await app.id("size-4").blur();
    await expect(app.id("surfaces")).toHaveAttribute("aria-label", new RegExp(`= ${value}\\. Turned`));
    await app.settled();
  };
  await edit("1");
  const before = await counts();
  await edit("2");
  expect(await counts()).toEqual(before.map((count) => count + 1));
});

test("one press shows all six apart, and another only the pair", async ({ app }) => {
  await app.open();
  await app.button("All six").click();
  await expect(app.id("surfaces")).toHaveAttribute("aria-label", /J₁ sags 1\/3.*J₂ sags.*Mγ sags.*S sags 4\/5/);
  await app.button("Only the pair").click();
  await expect.poll(() => app.linkKey("show")).toBe("S,M");
});

test("as a loss, the probe leaves the cube, and the verdict is about the box", async ({ app, page }) => {
  await app.open("v=1&g=0,1,1,3&compare=J2,C&why=J2");
  await app.choose("Layout", "As a loss");
  await expect(app.verdict).toContainText("For margins from −1 to 2, both are convex and never below the true loss");
  await expect(page.locator(".findings")).toContainText(/C has no form as a loss.*J₂ is our reading/);
  await expect(page.getByText(/Higher is tighter|the better it bounds/)).toHaveCount(0);
  await app.unfoldPlace();
  await app.id("at-0").fill("2");
  await app.id("at-1").fill("3/2");
  await expect(app.id("probe-S+")).toHaveText("15/2");
  await expect(app.id("probe-loss")).toHaveText("3");
  await app.button("Move the probe into the cube").click();
  await expect(app.id("probe-J2")).toHaveText("3");
  await expect(page.locator(".why")).toBeVisible();
});

test("a function that is no loss says so, and offers one", async ({ app }) => {
  await app.open("v=1&layout=loss");
  await expect(app.verdict).toContainText("This g is no loss");
  await app.button("Open the Jaccard loss").click();
  await expect(app.id("surfaces")).toHaveAttribute("aria-label", /SVM slack.*SVM margin.*Lovász hinge/);
});

test("a change of the pixel ratio alone redraws every device pixel", async ({ app, page, context }) => {
  await app.open();
  const session = await context.newCDPSession(page);
  const metrics = { width: 1440, height: 900, deviceScaleFactor: 1.25, mobile: false };
  await session.send("Emulation.setDeviceMetricsOverride", metrics);
  const missing = () => app.id("map").evaluate((canvas) => Math.abs(canvas.width - 1.25 * canvas.clientWidth));
  await expect.poll(missing).toBeLessThanOrEqual(1);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a swipe from a corner's dot scrolls, and moves it only after a tap", async ({ app, page, context }) => {
    await page.setViewportSize({ width: 390, height: 664 });
    await page.addInitScript(() => {
      const { arc } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.arc = function (x, y, ...rest) {
        this.canvas.dots = [...(this.canvas.dots ?? []), this.getTransform().transformPoint({ x, y }).toJSON()];
        arc.call(this, x, y, ...rest);
      };
    });
    await app.open(PAIR);
    const session = await context.newCDPSession(page);
    const highestDot = async () => {
      const [box, dots] = [await app.id("surfaces").boundingBox(), await app.id("surfaces").evaluate((it) => it.dots)];
      const { x, y } = dots.slice(-16).sort((a, b) => a.y - b.y)[0];
      return { x: box.x + x, y: box.y + y };
    };
    const swipe = async ({ x, y }, down) => {
      const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", [{ x, y }]);
      for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", [{ x, y: y + share * down }]);
      await touch("touchEnd", []);
    };
    await swipe(await highestDot(), -60);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect(app.value(3)).toHaveValue("4");
    await app.open(PAIR);
    const dot = await highestDot();
    await page.touchscreen.tap(dot.x, dot.y);
    await expect(page.locator(".corner-hint")).toContainText("{a,b}: 4");
    await swipe(dot, 40);
    await expect(app.value(3)).not.toHaveValue("4");
  });
});

test("with one element the profile is the picture", async ({ app }) => {
  await app.open("v=1&g=0,-2&at=1/4");
  await expect(app.id("probe-C")).toHaveText("−1/2");
  await expect(app.page.locator("canvas")).toHaveCount(1);
  expect((await app.colours("profile")).any).toBeGreaterThan(500);
});

test("a canvas is exactly as large as its box, so that nothing is resampled", async ({ app }) => {
  await app.open();
  for (const name of ["surfaces", "map", "profile"]) {
    const { width, height } = await app.id(name).boundingBox();
    expect(await app.id(name).evaluate((canvas) => [canvas.width, canvas.height])).toEqual([width, height]);
  }
});

test.describe("on a dense, dark screen", () => {
  test.use({ deviceScaleFactor: 2, colorScheme: "dark" });

  test("canvases use every device pixel and follow the theme", async ({ app, page }) => {
    await app.open(PAIR);
    const corner = () => app.id("map").evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0]);
    expect(await app.id("map").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBeCloseTo(2, 1);
    expect(await corner()).toBeLessThan(60);
    await page.emulateMedia({ colorScheme: "light" });
    await expect.poll(corner).toBe(255);
  });
});
