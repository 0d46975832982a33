import { expect, PAIR, test } from "./support/app.js";

test("the page handle compares, evaluates, and tells of a change", async ({ app, page }) => {
  await app.open(`${PAIR}&own1=g(A);0`);
  const call = (method, ...given) =>
    page.evaluate(
      ([method, given]) => convexExtensions[method](...given).catch((error) => error.message),
      [method, given],
    );
  const { above } = (await app.report()).comparisons.find(({ first, second }) => first === "S" && second === "S+");
  expect(await call("compare", "S", "U1")).toMatchObject({ first: "S", second: "U1", above });
  expect(await call("evaluate", "g(A);0", ["1/2", 0.5])).toBe("3/4");
  expect(await call("evaluate", "S", [0, 2])).toContain("not between 0 and 1");
  expect(await call("compare", "S", "U2")).toContain("U2 is not defined");

  await page.evaluate(() => {
    window.links = [];
    convexExtensions.addEventListener("change", ({ detail }) => window.links.push(detail.link));
  });
  await app.value(3).fill("5");
  await expect.poll(() => page.evaluate(() => window.links)).toEqual([expect.stringContaining("g=0,1/2,3/2,5")]);
});
