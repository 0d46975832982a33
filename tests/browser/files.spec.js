import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, PAIR, test } from "./support/app.js";

const sample = (name) => new URL(`../data/inputs/${name}`, import.meta.url).pathname;

test("a table pasted anywhere is imported, and can be undone", async ({ app }) => {
  await app.open(PAIR);
  await app.paste("set\tloss\n∅\t10\nrain\t11\nwind\t12\nrain,wind\t17", app.value(1));
  await expect(app.value(3)).toHaveAccessibleName("Value of {rain,wind}");
  await expect(app.value(3)).toHaveValue("7");
  await expect(app.notice).toContainText("g(∅) was 10");
  expect((await app.report()).notes).toHaveLength(1);
  await app.button("Undo").click();
  await expect(app.value(3)).toHaveValue("4");
});

test("a bare list is previewed in both orders, and long decimals can be snapped", async ({ app, page }) => {
  await app.open();
  await app.paste("0.3333333333333333 3 2 9 8 7 15");
  await expect(page.getByRole("dialog").getByRole("row", { name: "{c} 2 9" })).toBeVisible();
  await app.button("Size order").click();
  await expect(app.value(4)).toHaveValue("2");
  await expect(app.value(1)).toHaveValue("0.3333333333333333");
  await app.button("Snap to fractions").click();
  await expect(app.value(1)).toHaveValue("1/3");
});

test("a dropped file is read, and a refused one leaves the function alone", async ({ app, page }) => {
  await app.open();
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "saved.txt"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...(await readFile(sample("excel-unicode.txt")))],
  );
  await expect(app.value(3)).toHaveValue("4");
  await app.command("Import");
  await page.getByLabel("Or a file").setInputFiles(sample("conflicting-rows.csv"));
  await expect(page.getByRole("alert")).toContainText("conflicting-rows.csv was not imported: line 5");
  await expect(app.value(3)).toHaveValue("4");
});

test("what is downloaded opens again unchanged", async ({ app, page }) => {
  const fragment = "v=1&g=0,-2/3,1/4,4&names=%3Db,%C3%BC";
  for (const [group, label] of [
    ["Function", "CSV"],
    ["Function", "JSON"],
    ["Function", "LaTeX table"],
    ["Proofs", "Report as JSON"],
  ]) {
    await app.open(fragment);
    const [expected, buffer] = [await app.report(), await app.download(group, label)];
    await app.open();
    await app.command("Import");
    await page.getByLabel("Or a file").setInputFiles({ name: "saved", mimeType: "text/plain", buffer });
    await expect(app.notice).toContainText("Imported");
    expect(await app.report(), label).toEqual(expected);
  }
});

test("figures and the verdict download ready for a paper", async ({ app, page }) => {
  await app.open("v=1&names=%3Cb%3E");
  for (const picture of ["Surfaces", "Map", "Profile"]) {
    const svg = String(await app.download(picture, "SVG"));
    const parsed = await page.evaluate((svg) => {
      const image = new DOMParser().parseFromString(svg, "image/svg+xml");
      return ["polygon", "text", "parsererror, image, b"].map(
        (selector) => image.querySelectorAll(selector).length > 0,
      );
    }, svg);
    expect(parsed, picture).toEqual([true, true, false]);
    expect((await app.download(picture, "PNG")).readUInt32BE(16), picture).toBeGreaterThan(1500);
  }
  expect(String(await app.download("Map", "TikZ"))).toContain("{S higher: $\\frac{1}{3}$}");
  expect(String(await app.download("Proofs", "Verdict"))).toContain("S(x) - M_\\gamma(x) = \\frac{1}{9} > 0");
});

test("the one-file app runs alone from a file, and saves itself as it is", async ({ app, page, context }, testInfo) => {
  const [folder, saved] = [testInfo.outputPath("stick"), testInfo.outputPath("saved.html")];
  await app.open(PAIR);
  await writeFile(saved, await app.download("Whole app", "This page"));
  await mkdir(folder);
  await copyFile(new URL("../../dist/convex-extensions.html", import.meta.url), `${folder}/app.html`);
  await context.setOffline(true);

  await page.goto(pathToFileURL(saved).href);
  await expect(app.verdict).toContainText("S and Mγ are equal");
  await page.goto(pathToFileURL(`${folder}/app.html`).href);
  await expect(app.verdict).toContainText("Neither dominates");
  await app.id("size-4").fill("5");
  await writeFile(saved, await app.download("Whole app", "This page"));
  await page.goto(pathToFileURL(saved).href);
  await expect(app.id("size-4")).toHaveValue("5");
  expect((await app.report()).values[15]).toBe("5");
});

test("the page handle loads, and rejects with the reader's message", async ({ app, page }) => {
  await app.open();
  const load = (...given) =>
    page.evaluate((given) => window.convexExtensions.load(...given).catch((error) => error.message), given);
  expect(await load("4 3 2 9 8 7 15")).toContain("order");
  expect(await load("1 2 3", { order: "sideways" })).toContain("not an order");
  expect(await load("4 3 2 9 8 7 15", { order: "size" })).toBeUndefined();
  expect((await app.report()).values.join()).toBe("0,4,3,9,2,8,7,15");
  expect(await load("a;1,200")).toContain("decimalMark");
  // A call sees the load before it, even one that was not awaited.
  const report = await page.evaluate(() => {
    window.convexExtensions.load("a;1,200", { decimalMark: "point" });
    return window.convexExtensions.report();
  });
  expect(report.values).toEqual(["0", "1200"]);
});

test("a page in another origin drives an embedded frame", async ({ app, page, baseURL }) => {
  await page.goto(new URL("../tests/browser/support/course.html", baseURL.replace("127.0.0.1", "localhost")).href);
  await page
    .locator("iframe")
    .evaluate((frame, source) => Object.assign(frame, { src: source }) && null, `${baseURL}#v=1&embed=1`);
  const frame = app.page.frameLocator("iframe");
  await expect(frame.getByTestId("verdict")).toContainText("Neither dominates");
  await expect(frame.getByRole("button", { name: "Import" })).toBeHidden();
  const ask = (message) =>
    page.evaluate((message) => {
      frames[0].postMessage(message, "*");
      return new Promise((done) => addEventListener("message", ({ data }) => done(data), { once: true }));
    }, message);
  expect(await ask({ id: 1, method: "load", text: "a 1\nb 2\nab 5" })).toEqual({ id: 1, result: null });
  await expect(frame.getByTestId("verdict")).toContainText("are equal");
  expect((await ask({ id: 2, method: "report" })).result.values).toEqual(["0", "1", "2", "5"]);
  expect((await ask({ id: 3, method: "load", text: "a 1\nb 2" })).error).toContain("missing");
});
