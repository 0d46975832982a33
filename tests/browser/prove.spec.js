import { readFile } from "node:fs/promises";
import { expect, PAIR, THREE, test } from "./support/app.js";

const own = (rules) => `own1=${encodeURIComponent(rules)}`;

/** The text of the file that a button saves. */
async function saved(app, page, button) {
  const arriving = page.waitForEvent("download");
  await app.button(button).click();
  return readFile(await (await arriving).path(), "utf8");
}

test("a typed operator is proved above Mγ, and survives a reload", async ({ app, page }) => {
  await app.open(THREE);
  await app.button("+ Add an operator").click();
  await app.button("J₂").click();
  await app.id("own-name").fill("Price");
  await app.id("own-inside").fill("g(V)-g(V-i)");
  await app.id("own-outside").fill("g(i)");
  await app.tab("Prove").click();
  await page.getByLabel("Second operator of the claim").selectOption({ label: "Mγ · margin rescaling" });
  const proved = "Proved. Price ≥ Mγ for every supermodular function on up to 4 elements.";
  await expect(app.id("proof-status")).toHaveText(proved);
  await expect(app.id("proof-steps")).toContainText("= k − h(V) + h(V−i) ≥ 0, by the definition of k");
  await expect(app.id("claim-rules")).toContainText("Price");
  await expect.poll(() => app.linkKey("tab")).toBe("search");
  await page.reload();
  await expect(app.id("proof-status")).toHaveText(proved);
});

test("a proof opens into its inequalities, and saves as LaTeX", async ({ app, page }) => {
  await app.open(`v=1&tab=search&compare=U1,M&${own("g(i)+h(A)/3;g(i)")}`);
  await page.getByText("Check them yourself").click();
  await page.getByRole("group", { name: "Elements of the generator", exact: true }).getByText("4").click();
  await expect(app.id("proof-steps")).toContainText("1 of 92");
  await expect(app.id("proof-steps").getByRole("row")).toHaveCount(64);
  expect(await saved(app, page, "Save as LaTeX")).toContain("The generators of the parts for $|V| = 4$");
});

test("a new claim is about every size, and its proof saves as a theorem and a certificate", async ({ app, page }) => {
  await app.open("");
  await app.tab("Prove").click();
  await page.getByLabel("First operator of the claim").selectOption({ label: "J₂ · second modular bound" });
  await expect(app.id("proof-status")).toHaveText(
    "Proved. J₂ ≥ Mγ for every supermodular function on any number of elements.",
  );
  await expect.poll(() => app.linkKey("upto")).toBe("all");
  const theorem = await saved(app, page, "Save as LaTeX");
  expect(theorem).toContain("$J_2 \\ge M_\\gamma$");
  const { claim } = JSON.parse(await saved(app, page, "Save the certificate"));
  expect(claim).toEqual({ first: "J2", second: "M", class: "supermodular" });
  await app.command("Export");
  expect(await saved(app, page, "Theorem as LaTeX")).toBe(theorem);
});

test("the workbench follows the rules, and leads to a counterexample beyond the table", async ({ app }) => {
  await app.open(`${THREE}&why=U1&compare=U1,M&${own("g(V)-g(V-i);g(i)")}`);
  for (const answer of ["U1 is an extension: proved", "U1 ≥ Mγ: proved", "J₁ ≥ U1: proved", "U1 ≥ S: refuted"]) {
    await expect(app.button(answer)).toBeVisible();
  }
  await app.id("own-inside").fill("g(A)-g(A-i)+(4-n)*h(A)");
  await app.button("U1 is an extension: refuted").click();
  await expect(app.id("proof-status")).toContainText("g(A) = max(0, |A| − 1), on 5 elements");
  await expect(app.id("proof-status")).toBeInViewport();
  await expect(app.button("Show it")).toHaveCount(0);
});

test("the gentler slope is proved by cases, above Max, in the class that is chosen", async ({ app, page }) => {
  await app.open(`${THREE}&why=U1&compare=U1,M&${own("min(g(i)+h(A),g(V)-g(V-i));g(i)")}`);
  await expect(app.button("U1 ≥ Max: proved")).toBeVisible();
  await app.id("workbench").getByLabel("Class of the claim").selectOption({ label: "increasing" });
  await expect(app.button("U1 is an extension: refuted")).toBeVisible();
  await app.id("workbench").getByLabel("Class of the claim").selectOption({ label: "supermodular" });
  await app.button("U1 is an extension: proved").click();
  await expect(app.id("proof-steps")).toContainText("in 2 cases");
  expect(JSON.parse(await saved(app, page, "Save the certificate")).format).toBe(2);
});

test("a refuted extension names its plane, and the profile runs along it", async ({ app }) => {
  await app.open(`${THREE}&tab=search&extends=1&compare=U1,M&${own("g(A)-g(A-i);g(A+i)-g(A)")}`);
  await expect(app.id("proof-status")).toContainText("corner {a}, where g is 0: the plane of {b} passes above it");
  await app.button("Show it").click();
  await expect.poll(() => app.linkKey("line")).toBe("1,0,0,1");
  await expect(app.id("probe-U1")).toHaveText("1");
});

test("where Mγ does not extend an increasing g, the page points to the plain rescalings", async ({ app }) => {
  await app.open("v=1&g=0,1,1,1");
  await app.button("use S₊ and M₊").click();
  await expect(app.verdict).toContainText("S₊ and M₊ are equal");
  await expect(app.button("use S₊ and M₊")).toHaveCount(0);
});

test("a counterexample is one click from its witness, and Another gives the next", async ({ app, page }) => {
  await app.open(`${PAIR}&tab=search`);
  await expect(app.id("proof-status")).toContainText(/^Refuted.*3 elements, S = 1\/2 is below Mγ = 5\/4/);
  await page.getByText("Check it by hand").click();
  await expect(app.id("proof-steps").getByRole("table")).toBeVisible();
  expect(await saved(app, page, "Save as LaTeX")).toContain("\\begin{proposition}");
  await app.button("Show it").click();
  await expect(app.id("probe-S")).toHaveText("1/2");
  await expect(app.id("probe-M")).toHaveText("5/4");
  const first = (await app.report()).values;
  await app.button("Another").click();
  await expect(app.id("proof-status")).not.toContainText("S = 1/2 is below Mγ = 5/4");
  await app.button("Show it").click();
  expect((await app.report()).values).not.toEqual(first);
});

test("the answer follows the claim and the rules", async ({ app, page }) => {
  const status = app.id("proof-status");
  await app.open(`${THREE}&tab=search&compare=U1,M&${own("g(i)+2*h(A)/|A|;g(i)")}`);
  await page.getByLabel("What is claimed").selectOption({ label: "is an extension" });
  await expect(status).toContainText(/^Refuted.*3 elements, U1 is .* at the corner/);
  await page.getByLabel("Most elements of the claim").selectOption({ label: "2" });
  await expect(status).toHaveText("Proved. U1 is an extension for every supermodular function on up to 2 elements.");
  for (const [rules, answer] of [
    ["g(i)+k+k*k;g(i)", /^Open.*not linear in g.*That is not a proof/],
    ["g(i);g(A)/|A|", /^Refused.*division by zero for A = ∅ and i = a/],
  ]) {
    await page.evaluate(
      (fragment) => location.assign(`#${fragment}`),
      `${THREE}&tab=search&compare=U1,M&extends=1&upto=2&${own(rules)}`,
    );
    await expect(status).toContainText(answer);
  }
});

test("the proved order takes in the operators in use, and leads to proofs and counterexamples", async ({ app }) => {
  await app.open(`${THREE}&tab=order&compare=U1,L&${own("g(V)-g(V-i);g(i)")}`);
  const order = app.id("proved-order");
  await expect(order).toHaveAttribute("aria-busy", "false", { timeout: 30_000 });
  await expect(order.getByRole("img", { name: /is above/ })).toHaveAccessibleName(
    /S is above S₊ if g ≥ 0.*J₁ is above U1.*L is above C.*U1 is above Mγ.*S and Mγ are unordered/,
  );
  await order.locator('[data-pair="S,S+"]').dispatchEvent("click");
  await expect(app.id("proof-status")).toContainText(
    "Proved. S ≥ S₊ for every non-negative supermodular function on any number",
  );
  await app.tab("Order").click();
  await order.locator('[data-pair="J1,J2"]').dispatchEvent("click");
  await expect(app.id("proof-status")).toContainText(/^Refuted.*J₁ = .* is below J₂/);
  await app.tab("Order").click();
  await app.button("J₂ is an extension: proved").click();
  await expect(app.id("proof-status")).toContainText("Proved. J₂ is an extension");
});

test("a γ that is not the best is mentioned, and blamed", async ({ app }) => {
  await app.open(`${THREE}&tab=search`);
  await expect(app.id("best-gamma")).toHaveCount(0);
  await app.open(`${THREE}&tab=search&gamma=2`);
  await expect(app.id("best-gamma")).toContainText("use the best γ");
  await app.tab("Order").click();
  await expect(app.id("order-notes")).toContainText("J₂ ≥ Mγ fail here, because γ is past its best value");
});

test("“Found one” does not outlast an undo", async ({ app }) => {
  await app.open(`${PAIR}&tab=search`);
  await app.button("Find").click();
  await expect(app.id("search-status")).toContainText("Found one");
  await app.button("Undo").click();
  await expect(app.id("search-status")).not.toContainText("Found one");
});

test("a search that ends after an edit leaves the function alone until asked", async ({ app, page }) => {
  await app.open(`${PAIR}&tab=search`);
  // In one task, so that the edit is sure to come before the worker's answer.
  await app.button("Find").evaluate((find) => {
    find.click();
    const field = document.querySelector("[data-testid=value-3]");
    field.value = "7";
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await expect(app.notice).toContainText("The search has a result");
  expect((await app.report()).values).toEqual(["0", "1/2", "3/2", "7"]);
  await app.button("Load it").click();
  await expect(app.verdict).toContainText("Neither dominates");
  await page.getByLabel("Kind of function").selectOption({ label: "submodular" });
  await expect(app.id("search-status")).not.toContainText("Found one");
});

test("the gallery steps through the 5 and the 37, and the table follows once one is loaded", async ({ app }) => {
  await app.open(`${PAIR}&tab=search`);
  const gallery = app.id("gallery");
  await gallery.getByText("The generators").click();
  await expect(gallery).toContainText("1 of 5");
  await app.button("Load").click();
  expect((await app.report()).values).toEqual([..."00000001"]);
  await app.button("|V| = 4").click();
  await gallery.getByRole("button", { name: "Previous generator" }).click();
  await expect(gallery).toContainText("37 of 37");
  const { values, properties } = await app.report();
  expect([values.length, properties.supermodular]).toEqual([16, true]);
});

test("the whole claim is in the link, and a proof for a non-extension says what it is worth", async ({ app, page }) => {
  await app.open(`v=1&tab=search&${own("g(A)-g(A-i);g(A+i)-g(A)")}&compare=U1,M`);
  await expect(page.locator(".answer")).toContainText(/Proved.*But U1 is not an extension/);
  await page.getByLabel("Class of the claim").selectOption({ label: "non-negative supermodular" });
  await page.getByLabel("Most elements of the claim").selectOption({ label: "1" });
  await expect.poll(() => app.linkKey("upto")).toBe("1");
  await page.reload();
  await expect(app.id("proof-status")).toContainText("non-negative supermodular function on 1 element");
  await expect(page.locator(".answer")).not.toContainText("But");
});
