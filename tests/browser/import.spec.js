import AxeBuilder from "@axe-core/playwright";
import { expect, PAIR, test } from "./support/app.js";

const values = async (app) => (await app.report()).values.join();

async function expectImported(app, expected) {
  await expect(app.notice).toContainText("Imported");
  expect(await values(app)).toBe(expected);
}

test("a clean text loads in one step, with a note for what was changed", async ({ app, page }) => {
  await app.open();
  await app.paste("v = -[0 1 1 3]");
  await expect(app.value(3)).toHaveValue("−3");
  await expect(app.notice).toContainText("multiplied by −1");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a refused text shows its fault, and can be mended in place", async ({ app, page }) => {
  await app.open(PAIR);
  await app.paste("np.sqrt([0, 1, 1, 4])");
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("alert")).toContainText("line 1: cannot evaluate “np.sqrt”");
  await expect(dialog.locator("pre .as-fault")).toHaveText("np.sqrt");
  await expect(app.button("Import this table")).toBeDisabled();
  expect(await values(app)).toBe("0,1/2,3/2,4");
  await app.button("Edit the text").click();
  await dialog.getByLabel("The function as text").fill("[0, 1, 1, 2]");
  await app.button("Show the reading").click();
  await expect(dialog.locator("pre")).toHaveText("[0, 1, 1, 2]");
  await app.button("Import this table").click();
  await expectImported(app, "0,1,1,2");
});

test("the column, the decimal mark and a missing value are the user's to give", async ({ app, page }) => {
  await app.open();
  await app.paste("set\tp\tq\nrain\t1,200\t1\nwind\t750\t2");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Values from").selectOption({ label: "column 2 (“p”)" });
  await expect(dialog.getByRole("alert")).toContainText("“1,200” could be 1200 or 1.2;");
  await app.button("Comma").click();
  await expect(dialog.getByRole("alert")).toContainText("missing a value for {rain,wind}");
  await dialog.getByLabel("Missing number for {rain,wind}").pressSequentially("5/2");
  await expect(dialog.locator("pre .as-value")).toHaveText(["1,200", "750"]);
  await app.button("Import this table").click();
  await expectImported(app, "0,6/5,750,5/2");
  await expect(app.notice).toContainText("Filled in by hand: {rain,wind}");
});

test("any text can be previewed, taken as Möbius coefficients and negated", async ({ app, page }) => {
  await app.open();
  await app.command("Import");
  await page.getByLabel("The function as text").fill("a 1\nb 2\nab 4");
  await app.button("Preview").click();
  await app.button("Möbius coefficients").click();
  await page.getByLabel("Negate").check();
  await expect(page.getByRole("dialog").getByRole("row", { name: /^\{a,b\} 4 [-−]7$/ })).toBeVisible();
  await app.button("Import this table").click();
  await expectImported(app, "0,-1,-2,-7");
});

test("two readings stand side by side, and a polynomial is offered as the formula", async ({ app, page }) => {
  await app.open();
  await app.paste("Q = {('x','x'): -3, ('y','y'): -2, ('x','y'): 4}");
  await expect(page.getByRole("dialog").getByRole("row", { name: /^\{x,y\} 4 [-−]1$/ })).toBeVisible();
  await app.button("As coefficients").click();
  await expectImported(app, "0,-3,-2,-1");
  await app.paste("y = -4x1 - 2x2 + 3x1x2");
  await app.button("Use it as the formula").click();
  await expect(app.id("formula")).toHaveValue("-4x1 - 2x2 + 3x1x2");
});

test("the preview fits a phone, and passes axe", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await app.paste("Week 3\nset\tvalue\tyear\nrain\t1,200\t2024\nwind\t750\t2024");
  await app.button("Point").click();
  await app.button("Fill the gaps with 0").click();
  await expect(app.button("Import this table")).toBeInViewport();
  expect(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await app.button("Import this table").click();
  await expectImported(app, "0,1200,750,0");
});

test("every column of a wide table of points can be chosen, and an open one is asked", async ({ app, page }) => {
  await app.open("v=1&cuts=");
  await app.tab("Experiment").click();
  const cells = (row) => Array.from({ length: 39 }, (_, column) => ((row * row * 7 + column * 3) % 11) + 0.5);
  await app.paste(Array.from({ length: 6 }, (_, row) => [row + 1, ...cells(row)].join()).join("\n"));
  await expect(app.id("points-preview")).toContainText("is not loaded");
  const role = (column) => page.getByRole("combobox", { name: `Role of column ${column}`, exact: true });
  await role(1).selectOption("label");
  await expect(page.getByRole("heading", { name: "6 points with 39 coordinates" })).toBeVisible();
  await role(11).selectOption("left out");
  await expect(page.getByRole("heading", { name: "6 points with 38 coordinates" })).toBeVisible();
  await page.getByRole("combobox", { name: "Columns shown" }).selectOption("Columns 33 to 40");
  await role(36).selectOption("left out");
  await expect(page.getByRole("heading", { name: "6 points with 37 coordinates" })).toBeVisible();
});
