import { readFile } from "node:fs/promises";
import { expect, test } from "./support/app.js";

const svg = async (app, picture) => String(await app.download(picture, "SVG"));

/** Sets an option of the Export dialog, which keeps it. */
async function choose(app, option) {
  await app.command("Export");
  await option.click();
  await app.button("Close").click();
}

test("a picture exports for a slide or a paper, light or dark, with or without the probe", async ({ app, page }) => {
  const fontSize = (image) => Number(image.match(/font-size="([\d.]+)"/)[1]);
  const width = (image) => Number(image.match(/<svg width="([\d.]+)mm"/)[1]);
  const circles = (image) => image.match(/<circle/g).length;
  await app.open();
  const paper = await svg(app, "Map");
  expect(paper).toContain('fill="#FFFFFF"');

  await choose(app, app.button("Slide"));
  const slide = await svg(app, "Map");
  expect(fontSize(slide) / fontSize(paper)).toBeCloseTo(1.25);
  expect([width(paper), width(slide)]).toEqual([115, 107]);

  await choose(app, app.button("Dark"));
  expect(await svg(app, "Map")).not.toContain('fill="#FFFFFF"');

  await choose(app, page.getByLabel("With the probe"));
  expect(circles(await svg(app, "Map"))).toBeLessThan(circles(slide));
});

test("the layout on the screen and the bounds chart are what is exported", async ({ app }) => {
  await app.open("v=1&layout=gap&tab=minimise&budget=2");
  await expect(app.id("bounds")).toHaveAttribute("aria-label", /S: 0, 1\/3, 13\/21, 13\/21/);
  expect(await svg(app, "Surfaces")).toContain("Mγ +4/5");
  expect(String(await app.download("Bounds", "TikZ"))).toContain("best set");
});

test("the verdict exports from a tab that does not show it", async ({ app, page }) => {
  await page.goto("#v=1&tab=experiment");
  expect(String(await app.download("Proofs", "Verdict"))).toContain("Then neither");
});

test("the verdict takes the corners on request, and a theorem is offered where there is one", async ({ app, page }) => {
  await app.open("v=1&compare=J2,S");
  expect(String(await app.download("Proofs", "Verdict"))).not.toContain("Near the corners");
  expect(String(await app.download("Proofs", "Theorem"))).toContain("begin{theorem}");
  await app.command("Export");
  await page.getByLabel("Verdict near the corners too").check();
  const arriving = page.waitForEvent("download");
  await app.button("Verdict as LaTeX").click();
  expect(String(await readFile(await (await arriving).path()))).toContain("Near the corners");
});

test("the dialog previews a figure at its width, and warns of names that pdfLaTeX lacks", async ({ app, page }) => {
  await app.open("v=1&names=дождь,b");
  await app.command("Export");
  const preview = app.id("figure-preview");
  await expect(preview).toHaveAccessibleName(/11\.5 × /);
  await expect(app.id("latex-note")).toContainText("“a” for “дождь”");
  await page.getByLabel("Figure to preview").selectOption({ label: "Map" });
  await app.button("Half").click();
  await expect(preview).toHaveAccessibleName(/5\.7 × /);
  await expect.poll(async () => (await app.colours("figure-preview")).any).toBeGreaterThan(100);
  await app.button("Greyscale").click();
  await expect.poll(async () => (await app.colours("figure-preview")).any).toBe(0);
});

test("a figure in any format opens the view that it was made from", async ({ app, page }) => {
  for (const [format, tab] of Object.entries({ SVG: "Explore", PNG: "Experiment", TikZ: "Order" })) {
    await app.open("v=1&g=0,1,1,3&layout=gap");
    const bytes = [...(await app.download("Surfaces", format))];
    await app.open("v=1");
    await app.tab(tab).click();
    await page.evaluate((bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "figure"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, bytes);
    await expect.poll(() => app.linkKey("layout"), { message: format }).toBe("gap");
    expect(await app.linkKey("g")).toBe("0,1,1,3");
  }
});
