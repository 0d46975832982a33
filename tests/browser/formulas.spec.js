import { expect, PAIR, THREE, test } from "./support/app.js";

test("a formula fills the table as it is typed, and an error leaves the function as it was", async ({ app, page }) => {
  await app.open(THREE);
  await app.choose("Numbers in the table", "Formula");
  await app.id("formula").pressSequentially("|A|^2");
  await expect(app.value(7)).toHaveValue("9");
  await app.id("formula").pressSequentially(" + q");
  await expect(app.value(7)).toHaveValue("3");
  await expect(app.id("formula")).toHaveAccessibleDescription(/At character 9, “q” is unknown/);
  await expect(page.locator(".formula-entry mark")).toHaveText("q");
  await app.id("formula").fill("9^9^9");
  await expect(app.id("formula")).toHaveAccessibleDescription(/exponent passes the limit of 100/);
  await app.id("formula").fill("sqrt(|A|)");
  await expect(app.value(3)).toHaveValue("1.414214");
  await expect(app.id("formula-notes")).toContainText("rounded");
  await app.choose("Number of elements", "4 elements");
  await expect.poll(() => app.linkKey("g")).toMatch(/,2$/);
  await page.reload();
  await expect(app.id("formula")).toHaveValue("sqrt(|A|)");
  await app.value(15).fill("3");
  await expect(app.id("formula")).toHaveValue("");
});

test("an operator of one's own is made, edited, named, minimised and undone", async ({ app, page }) => {
  await app.open(THREE);
  await app.button("+ Add an operator").click();
  await page.getByRole("group", { name: "Start from a copy of" }).getByRole("button", { name: "J₂" }).click();
  await expect(app.verdict).toContainText("U1 and J₂ are equal");
  await app.id("own-inside").fill("g(i) + h(V)");
  await app.id("own-name").fill("<b>Low");
  await expect(app.verdict).toContainText("J₂ dominates <b>Low");
  await expect(app.id("probe-U1")).toHaveText("6/5");
  await expect(app.id("map")).toHaveAccessibleName(/J₂ higher/);
  await app.tab("Minimise").click();
  await expect(app.id("minimum-U1")).toHaveText("0");
  expect(String(await app.download("Proofs", "Verdict"))).toContain("has the slopes $g(i) + h(V)$");
  await app.why("<b>Low");
  await app.button("Remove it").click();
  await expect(app.id("probe-U1")).toHaveCount(0);
  await app.button("Undo").click();
  await expect(app.verdict).toContainText("J₂ dominates <b>Low");
});

test("nothing is proved of a rule that has an error", async ({ app }) => {
  await app.open(`${THREE}&own1=g(V)-g(V-i);g(i)&why=U1&compare=U1,M&extends=1`);
  await app.id("own-inside").fill("g(V)-g(V-i)-(h(A)-h(A-i)/2");
  await app.tab("Prove").click();
  await expect(app.id("proof-status")).toContainText(/^Refused.*at character/);
});

test("a division by zero names the subset, in every tab", async ({ app }) => {
  const own = encodeURIComponent("g(V)/g(A);0");
  await app.open(`${PAIR}&own1=${own}&compare=U1,M&max=S,U1&show=U1,Max&cuts=U1&why=U1&minimise=U1`);
  await expect(app.id("probe-U1")).toHaveText("17/6");
  await app.value(2).fill("0");
  await expect(app.id("own-inside")).toHaveAccessibleDescription(/division by zero for A = \{b\} and i = b/);
  for (const tab of ["Order", "Minimise", "Prove", "Explore"]) {
    await app.tab(tab).click();
    await app.settled();
    await expect(app.verdict).toContainText(/^U1 is undefined for this g.*A = \{b\}/);
  }
  await app.value(2).fill("3/2");
  await expect(app.id("probe-U1")).toHaveText("17/6");
});

test("the concave closure compares like the rest, and the multilinear extension is exact", async ({ app, page }) => {
  await app.open(PAIR);
  await expect(page.locator("[data-testid=probe-ML], [data-testid=probe-CC]")).toHaveCount(0);
  await app.button("+ Add an operator").click();
  await page.getByLabel("concave closure", { exact: false }).and(page.getByRole("checkbox")).check();
  await page.getByLabel("multilinear extension").and(page.getByRole("checkbox")).check();
  await expect(page.locator(".entry .hint")).toHaveAttribute("data-hint", /it gets no map or verdict/);
  await expect(app.id("probe-ML")).toHaveText("13/12");
  await expect(app.id("probe-CC")).toHaveText("17/12");
  await app.open(`${PAIR}&compare=CC,L`);
  await expect(app.verdict).toContainText("CC and L are equal");
});

test("an unknown letter gets a slider on request, in a formula and in a rule", async ({ app, page }) => {
  await app.open(`${THREE}&entry=formula&own1=${encodeURIComponent("g(i)+k;g(i)")}&compare=U1,M&why=U1`);
  await app.id("formula").fill("ab + p*abc");
  await app.button("Add a slider for p").click();
  await expect(app.value(7)).toHaveValue("2");
  await page.getByRole("slider", { name: "Slider for p" }).press("End");
  await expect(app.id("param-p")).toHaveValue("3");
  await expect(app.value(7)).toHaveValue("4");
  await app.id("own-inside").fill("g(i)+2q*k");
  await app.button("Add a slider for q").click();
  await expect(app.verdict).toContainText("U1 and Mγ are equal");
  await page.getByRole("group", { name: "Your operator" }).getByTestId("param-q").fill("1");
  await expect(app.verdict).toContainText("Mγ dominates U1");
  await app.tab("Prove").click();
  await expect(app.id("proof-parameters")).toContainText("q = 1");
  await expect(app.id("proof-status")).toContainText("Refuted");
  await app.id("param-q").fill("1/2");
  await expect(app.id("proof-status")).toContainText("Proved");
  await expect.poll(() => app.linkKey("params")).toBe("p:3:0:3,q:1/2:0:1");
});
