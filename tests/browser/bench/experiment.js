// The experiment natively, in the page and with SciPy.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** @import { Browser } from "@playwright/test" */
/** @typedef {{ path: string, quantile: string, budget: number }} Case */
/** @typedef {Record<"margin_bound" | "bound" | "greedy" | "cuts", number>} Figures */
/** @typedef {{ milliseconds: number, megabytes?: number, budgets: Figures[] }} Run */
/** @typedef {[what: string, figure: string, beside: string, outcome: string, target: string, isMet: boolean]} Row */

const DIGITS = "assets/digits.csv";
const PAPER = { path: DIGITS, quantile: "0.1", budget: 160 };
const SPARSE = { path: DIGITS, quantile: "0.02", budget: 160 };
const LARGE = { path: "target/digits-4000.csv", quantile: "0.1", budget: 20 };

/** @param {number} milliseconds */
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;

/** Ten copies of each digit, with every pixel moved by up to 2. */
function writeLargeCase() {
  const digits = readFileSync(DIGITS, "utf8").match(/^\d.*\n/gm) ?? [];
  let seed = 1;
  const noisy = digits
    .join("")
    .repeat(10)
    .replace(/\d+/g, (pixel) => {
      seed = (seed * 48271) % 2147483647;
      return String(Math.min(16, Math.max(0, Number(pixel) + (seed % 5) - 2)));
    });
  writeFileSync(LARGE.path, noisy);
}

/** @type {(command: string, options: string[], job: Case) => Run} */
function run(command, options, { path, quantile, budget }) {
  const env = { ...process.env, POINTS: path, QUANTILE: quantile, BUDGET: String(budget) };
  return JSON.parse(execFileSync(command, options, { env, encoding: "utf8" }));
}

/** @param {Case} job */
const ours = (job) => run("cargo", ["bench", "--quiet", "--no-default-features", "--bench", "experiment"], job);
/** @param {Case} job */
const scipy = (job) => run(process.env.PYTHON ?? "python3", ["benches/experiment_baseline.py"], job);

/** The cases in which many points cover nearly the same, and the time's growth, natively. @type {() => Row[]} */
function nativeRows() {
  const output = execFileSync("cargo", ["bench", "--quiet", "--no-default-features", "--bench", "experiment"], {
    encoding: "utf8",
  });
  /** @type {{ name: string, points: number, milliseconds: number, ratio: number }[]} */
  const ties = JSON.parse(output).ties;
  /** @type {{ points: number, milliseconds: number, ratio: number, target: number }[]} */
  const scaling = JSON.parse(output).scaling;
  /** @type {Row[]} */
  const growth = scaling.map(({ points, milliseconds, ratio, target }) => [
    `The experiment on ${points.toLocaleString("en")} Gaussian points in 16 dimensions`,
    `native ${seconds(milliseconds)}`,
    "400 of them",
    `${ratio.toFixed(0)}× as long`,
    `${target}×`,
    ratio <= target,
  ]);
  /** @type {Row[]} */
  const tied = ties.map(({ name, points, milliseconds, ratio }) => [
    `The experiment on ${name}`,
    `native ${milliseconds.toFixed(0)} ms`,
    "the digits at 0.1",
    `${ratio.toFixed(2)}× as long`,
    points > 400 ? "a minute" : "20×",
    points > 400 ? milliseconds <= 60_000 : ratio <= 20,
  ]);
  return [...growth, ...tied];
}

/** The cutting planes end a few percent apart, by how ties fall. @type {(first: Run, second: Run) => void} */
function checkAgreement(first, second) {
  for (const [index, own] of first.budgets.entries()) {
    const other = second.budgets[index];
    const agrees =
      other?.greedy === own.greedy &&
      Math.abs(other.margin_bound - own.margin_bound) < 1e-6 &&
      Math.abs(other.bound / own.bound - 1) < 0.05;
    if (!agrees) throw new Error(`SciPy's figures differ from ours under the budget ${index + 1}`);
  }
}

/**
 * From the click on the tab, or the choice of the file, to the last budget wanted. The start of the
 * worker and the drawing are included. Memory is WebAssembly's, in the page and its workers.
 * @type {(browser: Browser, job: Case) => Promise<{ milliseconds: number, megabytes: number }>}
 */
async function inPage(browser, { path, quantile, budget }) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${pathToFileURL("dist/convex-extensions.html")}#v=1&g=0,1,2,7&quantile=${quantile}`);
  await page.waitForSelector("[data-testid=verdict][aria-busy=false]");
  /** @param {number[]} goal The budgets done, and the least number of budgets in all. */
  const reach = (goal) =>
    page.waitForFunction(
      ([done = 0, all = 0]) => {
        const progress = document.querySelector("[data-testid=experiment-progress]")?.textContent;
        const counts = progress?.match(/(\d+) of (\d+) budgets/);
        return counts && Number(counts[1]) >= done && Number(counts[2]) >= all;
      },
      goal,
      { timeout: 0 },
    );
  let start = performance.now();
  await page.getByRole("tab", { name: "Experiment" }).dispatchEvent("click");
  await reach([PAPER.budget, PAPER.budget]);
  if (path !== DIGITS) {
    start = performance.now();
    await page.getByTestId("points-file").setInputFiles(path);
    await reach([budget, PAPER.budget + 1]);
  }
  const milliseconds = performance.now() - start;
  const linear = () => wasm_bindgen.initSync({}).memory.buffer.byteLength;
  const sizes = await Promise.all([page.evaluate(linear), ...page.workers().map((worker) => worker.evaluate(linear))]);
  await page.close();
  return { milliseconds, megabytes: sizes.reduce((sum, size) => sum + size) / 1e6 };
}

/** Rows for the table of `main.js`. @type {(browser: Browser) => Promise<Row[]>} */
export async function experimentRows(browser) {
  const [native, baseline] = [ours(PAPER), scipy(PAPER)];
  checkAgreement(native, baseline);
  /** @type {(where: string, milliseconds: number, factor: number) => Row} */
  const race = (where, milliseconds, factor) => [
    `The experiment's 160 budgets, ${where}`,
    seconds(milliseconds),
    `SciPy ${seconds(baseline.milliseconds)}`,
    `${(baseline.milliseconds / milliseconds).toFixed(1)}× faster`,
    `${factor}×`,
    baseline.milliseconds >= factor * milliseconds,
  ];
  /** @type {(what: string, job: Case) => Promise<Row>} */
  const strain = async (what, job) => {
    const [{ milliseconds, megabytes, budgets }, page] = [ours(job), await inPage(browser, job)];
    return [
      what,
      `native ${seconds(milliseconds)}, ${megabytes?.toFixed(0) ?? "?"} MB`,
      `in the page ${seconds(page.milliseconds)}, ${page.megabytes.toFixed(0)} MB`,
      `${budgets.at(-1)?.cuts} cuts`,
      "every budget ends",
      budgets.length === job.budget,
    ];
  };
  writeLargeCase();
  return [
    race("native", native.milliseconds, 22),
    race("in the page", (await inPage(browser, PAPER)).milliseconds, 5),
    await strain("The experiment on 4,000 points, budgets up to 20", LARGE),
    await strain("The experiment at the quantile 0.02, 160 budgets", SPARSE),
    ...nativeRows(),
  ];
}
