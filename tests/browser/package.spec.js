// The command as installed from the package, with the page inside. scripts/test installs it.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const { INSTALLED, PATH } = process.env;
test.skip(!INSTALLED, "INSTALLED names no folder with the installed command");

/** Runs a program in an empty folder, which is also its cache. */
function run(program, words, path) {
  const cwd = test.info().outputPath("a folder #1");
  mkdirSync(cwd, { recursive: true });
  const env = { ...process.env, PATH: path, XDG_CACHE_HOME: cwd };
  return execFileSync(program, words, { cwd, env, encoding: "utf8", maxBuffer: 1e8 }).trim();
}

test("open shows the app on its input, with no network and no other tool", async ({ page, context }) => {
  await context.setOffline(true);
  const address = run("convex-extensions", ["open", "#g=0,0,0,1,0,1,1,3", "--no-browser"], INSTALLED);
  // Some systems drop the fragment on its way to the browser.
  for (const arrived of [address, address.split("#")[0]]) {
    await page.goto("about:blank");
    await page.goto(arrived);
    await expect(page.getByTestId("verdict")).toContainText("Mγ is up to 6/7 higher");
  }
});

test("the manual's notebook cell shows the app", async ({ page }) => {
  const manual = readFileSync(new URL("../../docs/command.md", import.meta.url), "utf8");
  const cell = manual.match(/## In a notebook.*?```python\n(.*?)```/s)[1];
  // A notebook shows the HTML of a cell's last value.
  const script = cell.replace(/(.+)\n$/, "print($1._repr_html_())");
  await page.setContent(run("python3", ["-X", "utf8", "-c", script], `${INSTALLED}:${PATH}`));
  await expect(page.frameLocator("iframe").getByTestId("verdict")).toContainText("Mγ is up to 6/7 higher");
});
