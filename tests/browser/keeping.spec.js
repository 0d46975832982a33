import { readFile } from "node:fs/promises";
import { App, expect, PAIR, test } from "./support/app.js";

test("a reload brings back the whole view", async ({ app, page }) => {
  await app.open();
  await app.value(3).fill("1/7");
  await app.drag(app.id("surfaces"), [0.5, 0.5], [0.7, 0.6]);
  await app.choose("Layout", "Apart");
  await app.settled();
  const before = await app.picture("surfaces");
  await page.reload();
  await expect(app.value(3)).toHaveValue("1/7");
  await expect.poll(() => app.picture("surfaces")).toBe(before);
});

test("the address is current the moment that a long drag ends", async ({ app, page, context }) => {
  await app.open();
  const { x, y } = await app.within(app.id("surfaces"), [0.3, 0.5]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 180, y, { steps: 90 });
  await page.mouse.up();
  const address = await page.evaluate(() => location.href);
  const other = new App(await context.newPage());
  await other.open(address.split("#")[1]);
  const description = await other.id("surfaces").getAttribute("aria-label");
  await expect(app.id("surfaces")).toHaveAttribute("aria-label", description);
});

test("a new fragment loads, and a broken one opens the default with a message", async ({ app, page }) => {
  await app.open("v=1&g=0,1,2");
  await expect(app.notice).toContainText("in “g”");
  await expect(app.value(3)).toHaveValue("−2/3");
  await page.evaluate(() => {
    location.hash = "v=1&g=0,1/2,3/2,4&compare=S%2B,C&at=1/2,1/3&unknown=1";
  });
  await expect(app.verdict).toContainText("C dominates S₊");
  await expect(app.id("probe-S")).toHaveText("3/4");
  await expect(app.notice).toBeEmpty();
});

test("the bare address offers to resume the last work", async ({ app }) => {
  await app.open(PAIR);
  await app.value(3).fill("11");
  await expect.poll(() => app.linkKey("g")).toContain("11");
  await app.open("");
  await app.button("View").click();
  await app.button("Zoom in").click();
  await app.open("");
  await expect(app.id("size-2")).toHaveValue("−2/3");
  await app.button("Resume it").click();
  await expect(app.value(3)).toHaveValue("11");
});

test("another tab's work is listed as it is made, and opens in one press", async ({ app, context }) => {
  await app.open();
  await app.command("Recent work");
  const other = new App(await context.newPage());
  await other.open(PAIR);
  await other.value(3).fill("11");
  await other.value(3).press("Enter");
  await app.button(/^g = 1\/2, 3\/2 \| 11.*just now/).click();
  await expect(app.value(3)).toHaveValue("11");
});

test("a double click removes one piece, and a backup brings all back", async ({ app, page }) => {
  await app.open(PAIR);
  for (const value of ["11", "12"]) {
    await app.open(PAIR);
    await app.value(3).fill(value);
    await app.value(3).press("Enter");
  }
  await app.command("Recent work");
  const arriving = page.waitForEvent("download");
  await app.button("Save a backup").click();
  const backup = await readFile(await (await arriving).path(), "utf8");
  const count = () => page.evaluate(() => localStorage.length);
  await app.button("Remove from this browser").first().dblclick();
  await expect(app.button("Put it back")).toBeVisible();
  expect(await count()).toBe(1);
  await page.evaluate(() => localStorage.clear());
  await app.open();
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "backup.json"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, backup);
  await expect(app.button(/^g = 1\/2, 3\/2 \| 1[12]/)).toHaveCount(2);
  expect(await count()).toBe(2);
});

test("Esc takes a slider's drag back, and Redo is as it was", async ({ app, page }) => {
  await app.open(PAIR);
  await app.value(1).fill("2");
  await app.value(1).press("Enter");
  await app.button("Undo").click();
  const { x, y } = await app.within(page.getByLabel("Slider for {a,b}"), [0.3, 0.5]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await expect(app.value(3)).not.toHaveValue("4");
  await page.keyboard.press("Escape");
  await page.mouse.move(x - 10, y);
  await page.mouse.up();
  await app.button("Redo").click();
  await expect(app.value(1)).toHaveValue("2");
  await expect(app.value(3)).toHaveValue("4");
});

test("blocked storage is said, and breaks nothing", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    });
  });
  await app.open();
  await app.value(15).fill("3");
  await expect.poll(() => app.linkKey("g")).toMatch(/,3$/);
  await app.value(15).press("Enter");
  await expect(app.notice).toContainText("will not store your work");
  await page.reload();
  await expect(app.value(15)).toHaveValue("3");
});

test("Share copies the link", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(`${PAIR}&camera=10,20,2`);
  await app.button("Share").click();
  await expect(page.getByText("The link is copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/g=0,1\/2,3\/2,4.*camera=10,20,2/);
});

test("without WebAssembly the page says so", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("./");
  await expect(app.page.getByRole("status")).toContainText("this browser has no WebAssembly");
});

test("after a crash, a link restores the work", async ({ app, page }) => {
  await app.open(PAIR);
  await page.evaluate(() => window.convexExtensionsHost.crashed("a test"));
  await page.getByRole("link", { name: "Reload with your work" }).click();
  await expect(app.value(3)).toHaveValue("4");
});
