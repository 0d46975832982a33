import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { PAIR } from "./support/app.js";

/** The policy that docs/hosting.md gives. */
const manual = await readFile(new URL("../../docs/hosting.md", import.meta.url), "utf8");
const POLICY = manual
  .match(/Content-Security-Policy: (default-src[^`]+)/)[1]
  .replace(/\s+/g, " ")
  .trim();

const status = (page) => page.locator("#splash").getByRole("status");
const expectToRun = (page) => expect(page.getByTestId("verdict")).toContainText("S and Mγ are equal");

/** Serves whatever matches `address` with `headers` added. */
const addHeaders = (page, address, headers) =>
  page.route(address, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), ...headers } });
  });

async function openUnder(page, policy) {
  await addHeaders(page, "**/dist/", { "content-security-policy": policy });
  await page.goto(`./#${PAIR}`);
}

async function openInSandbox(page, address, sandbox) {
  await page.goto("../tests/browser/support/course.html");
  await page.locator("iframe").evaluate(
    (frame, attributes) => {
      for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
    },
    { sandbox, src: address },
  );
  return page.frameLocator("iframe");
}

test("the documented policy allows all that the app does", async ({ page }) => {
  const refusals = [];
  page.on("console", (message) => message.type() === "error" && refusals.push(message.text()));
  await openUnder(page, POLICY);
  await expectToRun(page);
  expect((await page.evaluate(() => window.convexExtensions.report())).values).toHaveLength(4);
  expect(refusals).toEqual([]);
});

for (const [permission, withdrawn] of [
  ["script-src 'unsafe-inline'", POLICY.replace("script-src 'unsafe-inline'", "script-src 'self'")],
  ["script-src 'wasm-unsafe-eval'", POLICY.replace("'wasm-unsafe-eval'", "")],
  ["style-src 'unsafe-inline'", POLICY.replace("style-src 'unsafe-inline'", "style-src 'self'")],
  ["connect-src 'self'", POLICY.replace("connect-src 'self'", "connect-src 'none'")],
  ["worker-src blob:", POLICY.replace("worker-src blob:", "worker-src 'self'")],
]) {
  test(`a policy without ${permission} is told so`, async ({ page }) => {
    await openUnder(page, withdrawn);
    await expect(status(page)).toContainText("Content-Security-Policy");
    await expect(status(page)).toContainText(permission);
    await expect(page.getByText("Loading…")).toBeHidden();
    await expect(page.getByRole("link")).toHaveText(["Save the one-file app"]);
  });
}

test("under the strictest policy, the one-file app can be saved and then runs", async ({ page }, testInfo) => {
  await openUnder(page, "default-src 'none'");
  const arriving = page.waitForEvent("download");
  await page.getByRole("link", { name: "Save the one-file app" }).click();
  await (await arriving).saveAs(testInfo.outputPath("app.html"));
  await page.goto(`file://${testInfo.outputPath("app.html")}#${PAIR}`);
  await expectToRun(page);
});

test("a file: address leads to the one-file app, with the work in the address", async ({ page }) => {
  await page.goto(new URL(`../../dist/index.html#${PAIR}`, import.meta.url).href);
  await expect(status(page)).toContainText("a page at a file: address");
  await page.getByRole("link", { name: "Open the one-file app" }).click();
  await expectToRun(page);
});

test("a sandboxed frame leads to the one-file app, which runs in it", async ({ page, baseURL }) => {
  const frame = await openInSandbox(page, `${baseURL}#${PAIR}`, "allow-scripts");
  await expect(status(frame)).toContainText("without allow-same-origin");
  await frame.getByRole("link", { name: "Open the one-file app" }).click();
  await expectToRun(frame);
});

test("the one-file app runs as a frame's srcdoc, where Share gives a bare link", async ({ page }) => {
  const html = await readFile(new URL("../../dist/convex-extensions.html", import.meta.url), "utf8");
  await page.goto("../tests/browser/support/course.html");
  await page.locator("iframe").evaluate((frame, html) => frame.setAttribute("srcdoc", html), html);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("verdict")).toContainText("Neither dominates");
  await frame.getByTestId("size-4").fill("3");
  await frame.getByRole("button", { name: "Share" }).click();
  await expect(frame.getByRole("textbox", { name: "Link" })).toHaveValue(/^#v=1&.*g=[^&]*,3(&|$)/);
  await expect(frame.getByRole("dialog")).toContainText("no address of its own");
});

test("a frame that may run no script is told so", async ({ page, baseURL }) => {
  const frame = await openInSandbox(page, baseURL, "");
  await expect(status(frame)).toContainText("sandbox lacks allow-scripts");
  await expect(frame.getByText("Loading…")).toBeHidden();
});

for (const [lack, remove] of [
  [":has()", () => Object.assign(CSS, { supports: () => false })],
  ["nested rules", () => Object.defineProperty(CSSStyleRule.prototype, "cssRules", { value: [] })],
  ["constructed style sheets", () => delete window.CSSStyleSheet],
]) {
  test(`a browser without ${lack} is told that it is too old`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto("./");
    await expect(status(page)).toContainText(/too old.*120.*Firefox 121.*Safari 17\.2/);
    const refusal = await page.evaluate(() => window.convexExtensions.report().catch((error) => error.message));
    expect(refusal).toContain("too old");
  });
}

test("a browser that cannot parse the loader is still told", async ({ page }) => {
  await page.addInitScript(() => delete window.CSSStyleSheet);
  await page.route("**/dist/", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace("<script>", "<script>unknown syntax") });
  });
  await page.goto("./");
  await expect(status(page)).toContainText("too old");
  expect(await page.evaluate(() => "convexExtensions" in window)).toBe(false);
});

for (const [fault, file, answer, message] of [
  ["a missing module", "**/*.wasm", (route) => route.fulfill({ status: 404 }), ".wasm could not be loaded (404)"],
  ["a lost connection", "**/*.js", (route) => route.abort(), ".js could not be loaded (the connection failed)"],
  ["a page in the script's place", "**/*.js", (route) => route.fulfill({ body: "<p>Sign in" }), "script is damaged"],
]) {
  test(`${fault} is named`, async ({ page }) => {
    await page.route(file, answer);
    await page.goto("./");
    await expect(status(page)).toContainText(message);
    await expect(page.getByRole("link", { name: "Reload with your work" })).toBeVisible();
  });
}

for (const [type, streams] of [
  ["application/wasm", 2],
  ["application/octet-stream", 0],
]) {
  test(`a module served as ${type} ${streams ? "compiles as it arrives" : "runs too"}`, async ({ page }) => {
    const requested = [];
    page.on("request", (request) => requested.push(...(request.url().match(/\.(js|wasm)$/g) ?? [])));
    await page.addInitScript(() => {
      const compile = WebAssembly.compileStreaming;
      window.streams = 0;
      WebAssembly.compileStreaming = (response) => ++window.streams && compile(response);
    });
    await addHeaders(page, "**/*.wasm", { "content-type": type });
    await page.goto(`./#${PAIR}`);
    await expectToRun(page);
    await expect.poll(() => requested.toSorted()).toEqual([".js", ".js", ".wasm", ".wasm"]);
    await expect.poll(() => page.evaluate(() => window.streams)).toBe(streams);
  });
}

test("a link shows the progress alone until its module arrives", async ({ page }) => {
  const held = new Promise((hold) => page.route("**/*_bg.wasm", hold));
  await page.goto(`./#${PAIR}`);
  await expect(status(page)).toContainText("Loading…");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.locator("#opening")).toBeHidden();
  await (await held).continue();
  await expectToRun(page);
});

for (const [width, height] of [
  [1440, 900],
  [390, 664],
]) {
  test(`at ${width}×${height}, the opening view needs no program, and the live one takes its place`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    const held = new Promise((hold) => page.route("**/*_bg.wasm", hold));
    await page.goto("./");
    const early = [page.locator("#opening .sentence"), page.locator("#opening svg:visible")];
    const [sentence, boxes] = [
      await early[0].textContent(),
      await Promise.all(early.map((part) => part.boundingBox())),
    ];
    await (await held).continue();
    await expect(page.locator("#opening")).toHaveCount(0);
    await expect(page.getByTestId("verdict")).toHaveText(sentence);
    for (const [index, id] of ["verdict", "surfaces"].entries()) {
      const live = await page.getByTestId(id).boundingBox();
      for (const [measure, value] of Object.entries(boxes[index]))
        expect(Math.abs(live[measure] - value), `${id}'s ${measure}`).toBeLessThan(2);
    }
  });
}

test("an open page proves without its host, and a second program that failed to arrive is named", async ({
  page,
  context,
}) => {
  const second = page.waitForEvent("requestfinished", (request) => /worker-\d+\.wasm/.test(request.url()));
  await page.goto("./#v=1&compare=J2,S");
  await second;
  await context.setOffline(true);
  await page.getByRole("tab", { name: "Prove" }).click();
  await expect(page.locator("[data-result=proved]").first()).toBeVisible();

  await context.setOffline(false);
  await page.route("**/worker-*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await expect(page.getByTestId("notice")).toContainText("could not be loaded (404)");
  await page.unroute("**/worker-*.wasm");
  await page.getByLabel("First operator", { exact: true }).selectOption({ index: 0 });
  await expect(page.locator("[data-result=proved]").first()).toBeVisible();
});
