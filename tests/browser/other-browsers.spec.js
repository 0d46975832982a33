import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import { BROWSERS, inBrowser } from "./support/webdriver.js";

const id = (name) => `[data-testid="${name}"]`;
const button = (label) => `//button[normalize-space()="${label}"]`;
const hash = () => location.hash;

function colouredPixels(selector) {
  const canvas = document.querySelector(selector);
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, index) => index % 4 === 0 && Math.abs(red - data[index + 2]) > 40).length;
}

for (const [name, browser] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    test.skip(!browser.program, `${name} is not installed`);

    test("the main path: see, edit, undo, drag, chart, prove, and run the experiment", ({ baseURL }) =>
      inBrowser(browser, async (page) => {
        const expectText = (selector, text) => expect.poll(() => page.text(selector)).toContain(text);
        await page.open(baseURL);
        await expectText(id("verdict"), "Neither dominates. S is up to 2/9 higher");
        for (const picture of ["surfaces", "map", "profile"])
          await expect.poll(() => page.run(colouredPixels, id(picture))).toBeGreaterThan(500);

        await page.click(id("size-4"));
        await page.run(() => document.activeElement.select());
        await page.type(id("size-4"), "-9\uE004");
        await expectText(id("verdict"), "is not an extension");
        await page.click("[aria-label=Undo]");
        await expectText(id("verdict"), "Neither dominates");

        await page.drag(id("surfaces"), button("Examples"));
        await expect.poll(() => page.run(hash)).toContain("camera=");
        expect(await page.run(() => document.querySelector("dialog[open]"))).toBe(null);

        await page.click(".ask-why");
        await expectText(id("contrast"), "S is 2/9 higher than Mγ");
        await page.click(button("Chart the gaps along γ"));
        await expectText(id("sweep-places"), "Mγ is still an extension, and just beyond it is not");

        await page.open(`${baseURL}#v=1&compare=J2,S&upto=all&tab=search`);
        await expectText("[data-result=proved]", "any number of elements");
        await page.click("#tab-experiment");
        await expect.poll(() => page.run(colouredPixels, ".experiment canvas").catch(() => 0)).toBeGreaterThan(200);

        await page.open(`${new URL("../../dist/convex-extensions.html", import.meta.url)}#v=1&g=0,1/2,3/2,4`);
        await expectText(id("verdict"), "S and Mγ are equal");
      }));

    test("a policy that forbids WebAssembly is named", async () => {
      const html = await readFile(new URL("../../dist/convex-extensions.html", import.meta.url));
      const headers = { "content-type": "text/html", "content-security-policy": "script-src 'unsafe-inline' blob:" };
      const server = createServer((_, response) => response.writeHead(200, headers).end(html));
      await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
      await inBrowser(browser, async (page) => {
        await page.open(`http://127.0.0.1:${server.address().port}/`);
        await expect.poll(() => page.text("#splash-message")).toContain("script-src 'wasm-unsafe-eval'");
      }).finally(() => server.close());
    });
  });
}
