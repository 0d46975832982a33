import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/app.js";

const data = (name) => readFile(new URL(`../data/${name}`, import.meta.url));
const REFERENCE = JSON.parse(await data("experiment.json")).budgets;
const VILLAGE = await data("formats/points-1.csv");

const finished = (app) => expect(app.id("experiment")).toHaveAttribute("aria-busy", "false", { timeout: 100_000 });

async function open(app, keys = "") {
  await app.page.goto(`./#v=1&g=0,1,2,7&tab=experiment${keys}`);
  await finished(app);
}

const load = (app, name, contents) =>
  app.id("points-file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(contents) });

async function figures(app) {
  const arriving = app.page.waitForEvent("download");
  await app.button("Figures as CSV").click();
  return readFile(await (await arriving).path(), "utf8");
}

function rows(csv) {
  const [names, ...lines] = csv
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
}

test("the digits run to the end, and give the reference figures", async ({ app, page }) => {
  await open(app);
  await expect(app.id("experiment-progress")).toContainText("Done: 160 of 160 budgets");
  await expect(app.id("points-notes")).toContainText(/paper used photographs.*Alpaydin.*CC BY 4\.0/);
  await expect(page.getByText("floating point")).toBeVisible();
  await expect(app.id("experiment-eps")).toHaveText("10%, ε = 37.78");
  const found = rows(await figures(app));
  for (const { budget, margin_bound, greedy, optimum, bound } of REFERENCE) {
    const row = found[budget - 1];
    expect([Number(row.margin_bound), Number(row.greedy), row.status]).toEqual([margin_bound, greedy, "complete"]);
    expect(Number(row.bound)).toBeLessThanOrEqual(optimum);
    expect(Math.abs(row.bound / bound - 1)).toBeLessThan(0.05);
  }
  expect((await app.colours("experiment-chart")).blue).toBeGreaterThan(500);
  const chart = String(await app.download("Chart", "SVG"));
  expect(chart).toContain("−7110");
  expect(chart).toContain("Handwritten digits: 400 points, ε = 37.78 at the quantile 10%");
  expect(chart).toContain("Cuts from Mγ, S, J₁, J₂");
});

test("a budget is pointed at by mouse and by keyboard, and the link holds the settings", async ({ app, page }) => {
  await open(app, "&cuts=");
  const [sentence, chart] = [app.id("experiment-sentence"), app.id("experiment-chart")];
  await expect(app.id("experiment-progress")).toContainText("closed form");
  await expect(sentence).toContainText("covers 299 of the 400 digits, and no set of 5 covers more than 400.");
  await expect(app.id("experiment-exemplars").locator(".exemplar")).toHaveCount(5);

  const left = await app.within(chart, [0.02, 0.5]);
  await page.mouse.move(left.x, left.y);
  await expect(sentence).toContainText("covers 95 of the 400 digits, and no set of 1 covers more than 95.");
  await page.mouse.move(0, 0);
  await expect(sentence).toContainText("no set of 5");
  await page.mouse.click(left.x, left.y);
  await chart.press("ArrowRight");
  await expect(sentence).toContainText("covers 169 of the 400 digits, and no set of 2 covers more than 183.");

  await page.getByRole("slider", { name: "Quantile of ε" }).fill("50");
  await page.getByRole("checkbox", { name: "J₂" }).check();
  await page.getByRole("checkbox", { name: "J₁" }).check();
  await expect(app.id("experiment-progress")).toContainText("Done: 160 of 160");
  await expect
    .poll(() => Promise.all(["quantile", "exemplars", "cuts"].map(app.linkKey)))
    .toEqual(["1/2", "2", "J1,J2"]);
  const before = await figures(app);
  await page.reload();
  await finished(app);
  expect(await figures(app)).toBe(before);
});

test("a stopped run keeps its bounds, and marks them", async ({ app, page }) => {
  await page.goto("./#v=1&g=0,1,2,7&tab=experiment&quantile=1/100&exemplars=150");
  const progress = app.id("experiment-progress");
  await expect(progress).toContainText(/Running: [1-9]/);
  await app.button("Stop").click();
  await expect(progress).toContainText(/Cut short: \d+ of 160 budgets/);
  await expect(app.id("experiment-sentence")).toContainText("cut short: the bound is valid");
  const found = rows(await figures(app));
  expect([found[0].status, found[159].status]).toEqual(["complete", "not reached"]);
  for (const row of found.filter(({ bound }) => bound))
    expect(Number(row.bound)).toBeLessThanOrEqual(Number(row.greedy));
  expect(String(await app.download("Chart", "SVG"))).toContain("cut short");
  await app.button("Run again").click();
  await expect(progress).toContainText("Running");
});

test("a CSV in the plane gives a scatter, and survives bad files and other tabs", async ({ app, page }) => {
  await open(app, "&quantile=1/5&exemplars=2");
  await load(app, "village.csv", VILLAGE);
  const sentence = app.id("experiment-sentence");
  await expect(sentence).toContainText("covers 9 of the 12 points, and no set of 2 covers more than 9.");
  await expect(app.id("points-notes")).toHaveText(
    "Row 1 is the header. Column 1 (“name”) holds labels, not coordinates.",
  );
  await expect(app.id("experiment-scatter")).toHaveAccessibleName(/Exemplars: bakery, /);
  await finished(app);
  expect(await figures(app)).toBe(String(await data("formats/experiment-1-with-cuts.csv")));

  for (const [contents, cause] of [
    ["x,y\n1,2\n3,<b>\n5,6", "row 3, column 2: “<b>” is not a number"],
    ["1,2\n".repeat(4001), "2 to 4,000 points, not 4001"],
    [`${"1,".repeat(4096)}1\n`.repeat(2), "1 to 4,096 coordinates, not 4097"],
  ]) {
    await load(app, "bad.csv", contents);
    await expect(app.notice).toContainText(cause);
    await expect(sentence).toContainText("9 of the 12 points");
  }
  await load(app, "bad.csv", "x,y\n1,2\n3,?\n5,6");
  await app.button("Back to your data").click();
  await expect(app.id("points-preview")).toContainText("village.csv, as it is read");
  await app.tab("Explore").click();
  await app.tab("Experiment").click();
  await expect(page.getByRole("heading", { name: "village.csv: 12 points with 2 coordinates" })).toBeVisible();
  await expect(sentence).toContainText("9 of the 12 points");
  await app.button("Back to the digits").click();
  await expect(sentence).toContainText("of the 400 digits");
});

test("pasted points go to the experiment, and a column of numbers can be made the labels", async ({ app, page }) => {
  await open(app, "&cuts=");
  await app.paste("0,0,7\n0,1,7\n5,5,8\n5,6,8\n9,0,9");
  await expect(page.getByRole("heading", { name: "5 points with 3 coordinates" })).toBeVisible();
  await page.getByRole("combobox", { name: "Role of column 3" }).selectOption("label");
  await expect(app.id("experiment-scatter")).toBeVisible();
  await page.getByRole("combobox", { name: "What the first row is" }).selectOption("is a header");
  await expect(page.getByRole("heading", { name: "4 points with 2 coordinates" })).toBeVisible();
  await app.tab("Explore").click();
  await expect(app.value(3)).toHaveValue("7");
});

test("the first rows show each column's role, and lead past a refusal", async ({ app, page }) => {
  await open(app, "&cuts=");
  const points = [1, 2, 3, 4, 5, 6].map((number) => `${number},${(number * 7) % 5}.5,${number === 6 ? "NA" : "0.25"}`);
  await load(app, "shop.csv", ["2024,7,7", "id,<b>,score", ...points].join("\n"));
  const preview = app.id("points-preview");
  await expect(preview).toContainText("shop.csv is not loaded: try another first row");
  await preview.getByRole("spinbutton", { name: "First row" }).fill("2");
  await page.keyboard.press("Enter");
  await expect(app.notice).toContainText("row 8, column 3: “NA” is not a number");
  await expect(preview.locator("[data-part=refused]")).toContainText("NA");
  await preview.getByRole("checkbox", { name: "Leave out rows with gaps" }).check();
  await expect(page.getByRole("heading", { name: "shop.csv: 5 points with 2 coordinates" })).toBeVisible();
  await expect(app.id("points-notes")).toContainText("Rows with gaps are left out: 8.");
  await expect(preview.getByRole("cell", { name: "<b>" })).toBeVisible();

  const role = preview.getByRole("combobox", { name: "Role of column 3" });
  await role.focus();
  await role.selectOption("left out");
  await expect(page.getByRole("heading", { name: "6 points with 1 coordinate" })).toBeVisible();
  await expect(role).toBeFocused();

  await load(app, "square.csv", "0,1,2\n1,0,3\n2,3,0");
  await expect(app.notice).toContainText("matrix of distances");
  await app.button("Take these roles").click();
  await expect(page.getByRole("heading", { name: "3 points with 3 coordinates" })).toBeVisible();
});

test("an image is averaged over all its pixels, whatever its size", async ({ app, page }) => {
  await open(app, "&cuts=&quantile=1");
  await page.evaluate(async () => {
    const dataTransfer = new DataTransfer();
    // A clear image, and one in which every fifth row is black. That one is read in several strips.
    for (const [width, height, stripes] of [
      [7, 3, 0],
      [1500, 1600, 320],
    ]) {
      const context = new OffscreenCanvas(width, height).getContext("2d");
      for (let stripe = 0; stripe < stripes; stripe++) context.fillRect(0, 5 * stripe, width, 1);
      dataTransfer.items.add(new File([await context.canvas.convertToBlob()], `${width}.png`, { type: "image/png" }));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(app.id("experiment-sentence")).toContainText("of the 2 images");
  expect(Number(rows(await figures(app))[0].eps)).toBeCloseTo(51 * Math.sqrt(3 * 32 * 32), 9);
});

test("dropped images are scaled and compared", async ({ app, page }) => {
  await open(app, "&cuts=&quantile=2/5&exemplars=2");
  const drop = (colours) =>
    page.evaluate(async (colours) => {
      const dataTransfer = new DataTransfer();
      for (const [index, colour] of colours.entries()) {
        const context = new OffscreenCanvas(40 + 30 * index, 50).getContext("2d");
        context.fillStyle = colour;
        context.fillRect(0, 0, 500, 500);
        const contents = colour ? await context.canvas.convertToBlob() : "no picture";
        dataTransfer.items.add(new File([contents], `${index}.png`, { type: "image/png" }));
      }
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, colours);
  await drop(["#f00", "#e00", "#d00", "#00f", "#00e"]);
  await expect(app.id("experiment-sentence")).toContainText("covers 5 of the 5 images");
  await expect(app.id("experiment-exemplars").getByRole("img", { name: "3.png, 4.png" })).toBeVisible();
  // 32 × 32 pixels that differ by 0x22 in one colour.
  await expect(app.id("experiment-eps")).toContainText("ε = 1088");
  await drop(["#f00", ""]);
  await expect(app.notice).toContainText("“1.png” is not an image");
  await expect(app.id("experiment-sentence")).toContainText("of the 5 images");
});

test("an operator of one's own gives cuts only if it is proved to be an extension", async ({ app, page }) => {
  await open(app, `&own1=${encodeURIComponent("g(A)-g(A-i);g(A+i)-g(A)")}&cuts=U1`);
  await expect(page.getByText("Not from U1")).toBeVisible();
  await expect(app.id("experiment-progress")).toContainText("closed form");
  await page.evaluate(() => location.assign("#v=1&tab=experiment&own1=g(A)-g(A-i);g(i)&cuts=U1"));
  await expect(page.getByRole("checkbox", { name: "U1" })).toBeChecked();
  await expect(app.id("experiment-progress")).toContainText(/\d cuts/);
});

for (const [width, height, colorScheme, keys] of [
  [1024, 650, "light", ""],
  [1280, 720, "dark", "&present=1"],
  [390, 844, "dark", ""],
]) {
  test(`at ${width}×${height} it fits and passes axe, with the digits and with a CSV`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await open(app, keys);
    for (const noun of ["digits", "points"]) {
      await expect(app.id("experiment-sentence")).toContainText(noun);
      await finished(app);
      const axe = new AxeBuilder({ page }).options({ rules: { "target-size": { enabled: true } } });
      const { violations } = await axe.analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      const overflow = (element) => [
        element.scrollWidth - element.clientWidth,
        element.scrollHeight - element.clientHeight,
      ];
      for (const selector of ["html", "#tab-panel"]) {
        const [across, down] = await page.locator(selector).evaluate(overflow);
        expect([across, width < 1024 ? 0 : down], selector).toEqual([0, 0]);
      }
      await load(app, "village.csv", VILLAGE);
    }
  });
}
