import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";

export { expect };

export const PAIR = "v=1&g=0,1/2,3/2,4&at=1/2,1/3";
export const THREE = "v=1&g=0,0,0,1,0,1,1,3";

/** The page, in the words of someone who uses it. */
export class App {
  constructor(page) {
    this.page = page;
    this.verdict = page.getByTestId("verdict");
    this.notice = page.getByTestId("notice");
  }

  /** By default, the opening function with all its values. The bare address is `""`. */
  async open(fragment = "v=1") {
    await this.page.goto("about:blank");
    await this.page.goto(fragment ? `./#${fragment}` : "./");
    await this.settled();
  }

  async settled() {
    await expect(this.verdict).toHaveAttribute("aria-busy", "false");
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  id = (testId) => this.page.getByTestId(testId);
  value = (position) => this.id(`value-${position}`);
  button = (name) => this.page.getByRole("button", { name, exact: true });
  tab = (name) => this.page.getByRole("tab", { name });
  report = () => this.page.evaluate(() => window.convexExtensions.report());
  picture = (name) => this.id(name).evaluate((canvas) => canvas.toDataURL());
  linkKey = async (key) => (await this.page.evaluate(() => location.hash)).match(`[#&]${key}=([^&]*)`)?.[1];

  choose = (name, label) => this.page.getByLabel(name, { exact: true }).selectOption({ label });
  unfoldPlace = () => this.page.locator(".place > .fold").click();

  /** Presses an item of the header's menu. */
  async command(name) {
    await this.button("More").click();
    await this.button(name).click();
  }

  /** Presses an operator's value, in the legend or else in its menu. */
  async why(symbol) {
    const value = this.page.getByRole("button", { name: `Why this value of ${symbol}?` });
    if ((await value.count()) === 0) await this.button("+ Add an operator").click();
    await value.click();
  }

  /** How many of a canvas's pixels are the orange of S, the blue of Mγ, and any colour at all. */
  colours(name) {
    return this.id(name).evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const count = { orange: 0, blue: 0, any: 0 };
      for (let index = 0; index < data.length; index += 4) {
        const [red, green, blue] = data.subarray(index, index + 3);
        count.orange += red > green + 15 && green > blue + 40;
        count.blue += blue > green + 10 && green > red + 30;
        count.any += Math.max(red, green, blue) - Math.min(red, green, blue) > 25;
      }
      return count;
    });
  }

  /** The point at the given shares of an element's width and height. */
  async within(element, [across, down]) {
    await element.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await element.boundingBox();
    return { x: x + across * width, y: y + down * height };
  }

  async drag(element, from, to) {
    const [start, end] = [await this.within(element, from), await this.within(element, to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 6 });
    await this.page.mouse.up();
  }

  async openExample(title) {
    await this.button("Examples").click();
    await this.page.getByRole("link", { name: title, exact: true }).click();
    await this.settled();
  }

  paste(text, target = this.page.locator("body")) {
    return target.evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  async download(group, label) {
    await this.command("Export");
    const arriving = this.page.waitForEvent("download");
    await this.page.getByRole("group", { name: group, exact: true }).getByRole("button", { name: label }).click();
    const contents = await readFile(await (await arriving).path());
    await this.button("Close").click();
    return contents;
  }
}

/** Every test fails on a console error, and on a request to another host. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const problems = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1:|localhost:)/.test(request.url()) && problems.push(request.url()),
    );
    await use(new App(page));
    expect(problems).toEqual([]);
  },
});
