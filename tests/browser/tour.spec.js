import { expect, PAIR, test } from "./support/app.js";
import { atStep, expectAccessible, expectInSight, expectLargePictures, expectOneScreen } from "./support/slides.js";

const gap = (report, high, low) => {
  const pair = report.comparisons.find(
    ({ first, second }) => [first, second].sort().join() === [high, low].sort().join(),
  );
  return (pair.first === high ? pair.above : pair.below).gap;
};

const toNumber = (text) => {
  const [above, below = 1] = text.replace("−", "-").split("/");
  return above / below;
};
const reading = async (app, key) => toNumber(await app.id(`probe-${key}`).textContent());
const lead = async (app, high, low) => (await reading(app, high)) - (await reading(app, low));
const slider = (app, name) => app.page.getByRole("slider", { name });
const bounds = (app) => app.id("bounds-line");

async function meetGoal(app, answer) {
  await expect(app.id("goal")).toContainText("Still to do");
  await expect(app.id("goal")).toHaveAttribute("data-met", "false");
  await answer();
  await expect(app.id("goal")).toHaveAttribute("data-met", "true");
}

/**
 * The tour's steps. `claim` is what the text must say, given the report of the step's own function.
 * `control` is what "Try it" names, and `tryIt` answers it.
 */
const TOUR = {
  goal: {
    claim: ({ values }) =>
      `costs ${values[1]}, and b alone ${values[2]}. They compete, so both together cost ${values[3]}`,
    control: (app) => app.value(1),
    async tryIt(app, value) {
      await expect(bounds(app)).toContainText("at {b}");
      await meetGoal(app, () => value.fill("3"));
    },
  },
  extension: {
    claim: ({ values }) => `you end at ${values[1]} and never find ${values[2]}`,
    control: (app) => app.value(3),
    tryIt: (app, value) => meetGoal(app, () => value.fill("-4")),
  },
  closure: {
    claim: ({ operators }) => `Its bound is ${operators.C.minimum}`,
    control: (app) => app.value(1),
    async tryIt(app, value) {
      await value.fill("-3");
      await expect(bounds(app)).toContainText("−3, at {a}Bound from C: −3");
    },
  },
  planes: {
    claim: ({ properties }) => properties.supermodular && "supermodular, as our shops are",
    control: (app) => slider(app, "Planes"),
    async tryIt(app, planes) {
      const before = await app.picture("surfaces");
      await planes.fill("4");
      await expect(app.page.getByText("4 of 4, the newest through {a,b}")).toBeVisible();
      await expect.poll(() => app.picture("surfaces")).not.toBe(before);
    },
  },
  slack: {
    claim: (report) => gap(report, "S+", "S") === "0" && "A gentler tilt keeps a plane higher",
    control: (app) => app.value(1),
    async tryIt(app, value) {
      const middle = `at ${await app.id("probe-S").textContent()}, and S₊ at ${await app.id("probe-S+").textContent()}`;
      await expect(app.id("tour-text")).toContainText(middle);
      await meetGoal(app, () => value.fill("-1"));
      await expect(app.page.locator(".entry:visible .operator")).toHaveText(["S", "S₊†"]);
    },
  },
  margin: {
    claim: (report) => `Here the tilt is ${2 * report.inverse_gamma}`,
    control: (app) => slider(app, "γ"),
    async tryIt(app, gamma) {
      await expect(bounds(app)).toContainText("Mγ: −5/2");
      await meetGoal(app, () => gamma.fill("20"));
      await expect(bounds(app)).toHaveText(/g: −2, .*Mγ: −2$/);
      await gamma.fill("21");
      await expect(bounds(app)).toContainText("not an extension");
    },
  },
  cube: {
    control: (app) => slider(app, "Value of x(c)"),
    async tryIt(app, height) {
      await height.press("End");
      await expect(app.id("locator")).toHaveAccessibleName(/x\(c\) = 1\./);
    },
  },
  four: {
    control: (app) => app.id("locator"),
    async tryIt(app, locator) {
      await expect(locator).toHaveAccessibleName(/x\(a\) = s, x\(b\) = s, x\(c\) = t, x\(d\) = t/);
      const before = await app.picture("surfaces");
      await locator.press("ArrowUp");
      await locator.press("ArrowUp");
      await expect(app.id("corner-reason")).toContainText("Near {a}, S − Mγ =");
      await expect.poll(() => app.picture("surfaces")).not.toBe(before);
    },
  },
  tilts: {
    claim: (report) => `Mγ tilts by ${report.inverse_gamma} everywhere`,
    control: (app) => app.id("profile"),
    async tryIt(app, profile) {
      await app.drag(profile, [0.7, 0.7], [0.46, 0.7]);
      await expect.poll(() => lead(app, "S", "M")).toBeGreaterThan(0);
      await app.drag(profile, [0.46, 0.7], [0.57, 0.7]);
      await expect.poll(() => lead(app, "M", "S")).toBe(0);
      await app.drag(profile, [0.57, 0.7], [0.85, 0.7]);
      await expect.poll(() => lead(app, "M", "S")).toBeGreaterThan(0);
    },
  },
  crossing: {
    claim: (report) => `largest leads are ${gap(report, "S", "M")} and ${gap(report, "M", "S")}`,
    control: (app) => app.id("size-2"),
    async tryIt(app, pairs) {
      await expect(app.page.locator(".value .near")).toHaveText(["S", "S", "Mγ", "Mγ"]);
      await pairs.fill("-1");
      await meetGoal(app, () => app.id("size-3").fill("-3/2"));
    },
  },
};

const FURTHER = {
  bowl: {
    control: (app) => app.value(1),
    async tryIt(app, value) {
      await expect(app.id("tour-text")).toContainText("at −15/4");
      await expect(bounds(app)).toContainText("Bowl: −15/4");
      await value.fill("-3");
      await expect(bounds(app)).toContainText("−3, at {a}Bound from Bowl: −24/5");
    },
  },
  names: {
    claim: ({ values }) => `its loss: ${values[1]} for a, ${values[2]} for b, ${values[3]} for both`,
    control: (app) => app.value(3),
    async tryIt(app, value) {
      await value.fill("6");
      const { values, operators } = await app.report();
      expect([values[3], operators["S+"].is_extension]).toEqual(["6", true]);
      await expect.poll(() => app.linkKey("layout")).toBe("loss");
    },
  },
  marginals: {
    claim: (report) =>
      `J₁ is up to ${gap(report, "J1", "J2")} higher in one place, and J₂ up to ${gap(report, "J2", "J1")}`,
    control: (app) => app.verdict,
    async tryIt(app, verdict) {
      await verdict.getByRole("button").first().click();
      await expect.poll(() => lead(app, "J1", "J2")).toBeCloseTo(1 / 3);
      await verdict.getByRole("button").last().click();
      await expect.poll(() => lead(app, "J2", "J1")).toBeCloseTo(2 / 5);
    },
  },
  order: {
    claim: (report) => gap(report, "S", "J2") === "0" && `J₂ is above S by up to ${gap(report, "J2", "S")}`,
    control: (app) => app.id("order"),
    async tryIt(app, diagram) {
      await app.drag(diagram.locator('[data-pair="J1,M"]'), [0.5, 0.5], [0.5, 0.5]);
      await expect(app.verdict).toContainText("J₁ dominates Mγ");
    },
  },
  bounds: {
    claim: ({ operators }) => `below ${operators.S.minimum}. Mγ proves ${operators.M.minimum}`,
    control: (app) => app.page.getByRole("group", { name: "Budget" }).getByRole("button", { name: "1" }),
    async tryIt(app, one) {
      await expect(bounds(app)).toContainText("S: −9/7Bound from Mγ: −1");
      await one.click();
      await expect(bounds(app)).toContainText("−1/2, at {a}Bound from S: −1/2Bound from Mγ: −1/2");
    },
  },
  cuts: {
    control: (app) => app.button("Step"),
    async tryIt(app, step) {
      let presses = 0;
      while (await step.isEnabled()) {
        await step.click();
        await expect(app.id("cut")).toContainText(`Step ${++presses}.`);
      }
      await expect(app.id("cut")).toContainText("the method ends");
      // The last step adds no cut.
      expect(presses).toBe(3 + 1);
      const { operators } = await app.report();
      const ends = `${operators.C.minimum} \\(ended\\). With Mγ alone: .*${operators.M.minimum}`;
      await expect(app.id("race")).toContainText(new RegExp(ends.replaceAll("-", "−")));
    },
  },
  experiment: {
    control: (app) => slider(app, "Budget"),
    async tryIt(app, budget) {
      await expect(app.id("experiment-sentence")).toContainText("covers 299 of the 400");
      await budget.fill("10");
      await expect(app.id("experiment-sentence")).toContainText(/covers 3\d\d of the 400 digits, and no set of 10/);
    },
  },
  invent: {
    control: (app) => app.id("own-outside"),
    async tryIt(app, rule) {
      await meetGoal(app, () => rule.fill("g(A+i)-g(A)"));
      await expect.poll(() => lead(app, "U1", "J1")).toBe(0);
    },
  },
};
const NAMES = Object.keys(TOUR);

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 } });

  for (const lesson of [TOUR, FURTHER]) {
    for (const [index, [name, { claim, control, tryIt }]] of Object.entries(lesson).entries()) {
      test(`“${name}” is true, has large pictures, and can be tried`, async ({ app, page }) => {
        await page.goto(`./#tour=${name}`);
        await atStep(app, index + 1);
        if (claim) await expect(app.id("tour-text")).toContainText(claim(await app.report()).replaceAll("-", "−"));
        await expectLargePictures(page, name);
        await tryIt(app, control(app));
        await expectInSight(app.button(/^(Next|Finish)$/));
        if (await page.locator(".values").isVisible()) {
          const last = page.locator(".values .number").last();
          await last.focus();
          await expectInSight(last, app.id("lesson-text"), page.locator("canvas").first());
        }
      });
    }
  }
});

test("the user's work comes back after the last step, with its history", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(3).fill("9");
  await expect(app.id("tour-text")).toHaveCount(0);
  await app.button("Tour").click();
  for (const [index, name] of NAMES.entries()) {
    await expect(page.getByRole("heading", { name: `${index + 1} of ${NAMES.length}:` })).toBeVisible();
    await expect.poll(() => app.linkKey("tour")).toBe(name);
    await app.button(index + 1 < NAMES.length ? "Next" : "Finish").click();
  }
  await expect(app.value(3)).toHaveValue("9");
  await app.button("Undo").click();
  await expect(app.value(3)).toHaveValue("4");
});

test("a released link opens its step, which stays live and keeps the user's work over a reload", async ({
  app,
  page,
}) => {
  await app.open("v=1&g=0,1,1,9");
  await page.evaluate(() => {
    location.hash = "tour=4";
  });
  await expect(page.getByText("2 of 4, the newest through {a}")).toBeVisible();
  await app.settled();
  await TOUR.planes.tryIt(app, TOUR.planes.control(app));
  await page.reload();
  await app.button("Leave the tour").click();
  await expect(app.value(3)).toHaveValue("9");
});

test("someone looking for Prop. 3.14 finds the counterexample", async ({ app, page }) => {
  await app.open(PAIR);
  await app.command("The paper");
  await expect(page.getByText("arXiv:1606.05918")).toBeVisible();
  await page.getByRole("listitem").filter({ hasText: "Prop. 3.14" }).getByRole("link").click();
  await expect(app.verdict).toContainText("S is up to 2/9 higher");
});

test("a clicker steps through the tour at a projector", async ({ app, page }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open();
  await app.button("Tour").click();
  await app.button("Present").click();
  for (const lesson of [TOUR, FURTHER]) {
    for (const [index, [name, { control }]] of Object.entries(lesson).entries()) {
      await atStep(app, index + 1);
      await expectOneScreen(page, name);
      await expect(control(app)).toBeInViewport({ ratio: 0.99 });
      if (["bowl", "slack", "cube", "bounds", "invent"].includes(name)) await expectAccessible(page, name);
      await page.keyboard.press(index % 2 ? "PageDown" : "ArrowRight");
    }
    if (lesson === TOUR) await app.button("Go further").click();
  }
  await page.keyboard.press("PageUp");
  await atStep(app, Object.keys(FURTHER).length - 1);
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
});
