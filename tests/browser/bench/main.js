// Runs every benchmark and prints the table of docs/performance.md. Start it with scripts/bench.

import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../support/browser.js";
import { INTEGERS, UNRELATED, withDigits } from "./cases.js";
import { experimentRows } from "./experiment.js";
import { disagreement, ours, scipy, slowestProof } from "./native.js";
import {
  atlasTime,
  dragTime,
  editTime,
  memoryAfter,
  openApp,
  openLink,
  orderTab,
  PLOTLY,
  plotlyTime,
  proofTime,
  reportTime,
  sweepTime,
  verdictTime,
  workbenchTime,
} from "./page.js";
import { phoneDrag } from "./phone.js";
import { firstPictures } from "./startup.js";

/** @param {number[]} numbers */
const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
/** @param {{ milliseconds: number }[]} results */
const meanTime = (results) => mean(results.map((result) => result.milliseconds));
/** @param {number} time */
const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
/** @type {(larger: number, smaller: number) => string} */
const ratio = (larger, smaller) => `${(larger / smaller).toFixed(1)}×`;
/** @param {string[]} paths */
const gzipped = (paths) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(path), { level: 9 }).length, 0) / 1000;
/** @type {(what: string, figure: string, beside: string, outcome: string, target: string, isMet: boolean) => void} */
const row = (what, figure, beside, outcome, target, isMet) =>
  console.log(`| ${what} | ${figure} | ${beside} | ${outcome} | ${target}: ${isMet ? "met" : "**missed**"} |`);

const browser = await chromium.launch(launchOptions);

/** Opens each function in turn. @type {<T>(functions: string[][], measure: (page: import("@playwright/test").Page, values: string[]) => Promise<T>) => Promise<T[]>} */
async function inApp(functions, measure) {
  const results = [];
  for (const values of functions) {
    const page = await openApp(browser, values);
    results.push(await measure(page, values));
    await page.close();
  }
  return results;
}

/** One supermodular function and one that is not. @param {string[][]} functions */
const two = (functions) => functions.filter((_, index) => index % 4 === 0);

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Chromium ${browser.version()}\n`);
console.log("| What | Measured | Beside | Result | Target |\n|---|---|---|---|---|");

const [exact, floating] = [ours(INTEGERS), scipy(INTEGERS)];
const difference = disagreement(exact, floating);
if (!(difference < 1e-5)) throw new Error(`SciPy's figures differ from ours by ${difference}`);
const [native, baseline, worker] = [meanTime(exact), meanTime(floating), mean(await inApp(INTEGERS, reportTime))];
row(
  "The report, native",
  ms(native),
  `SciPy ${ms(baseline)}, agreeing to ${difference.toExponential(0)}`,
  `${ratio(baseline, native)} faster`,
  "298×",
  baseline >= 298 * native,
);
row(
  "The report, in the page",
  ms(worker),
  "the same",
  `${ratio(baseline, worker)} faster`,
  "40×",
  baseline >= 40 * worker,
);

const [edit, plotly] = [mean(await inApp(INTEGERS, editTime)), await plotlyTime(browser)];
row(
  "A committed edit, main-thread CPU",
  ms(edit),
  `plotly.js ${ms(plotly)}`,
  `${ratio(plotly, edit)} less`,
  "10×",
  plotly >= 10 * edit,
);

const rates = [];
for (let run = 0; run < 5; run++) rates.push(await phoneDrag(browser));
const [least, most] = [Math.min(...rates), Math.max(...rates)];
row(
  "Dragging a value on a phone",
  `${least.toFixed(0)} to ${most.toFixed(0)} pictures a second`,
  "",
  "five runs",
  "30 in each",
  least >= 30,
);

const atlasPage = await openLink(browser, "v=1&entry=size&layout=atlas");
const atlas = await atlasTime(atlasPage);
await atlasPage.close();
row("The opening function's atlas, after an edit", ms(atlas), "", "", "100 ms", atlas <= 100);

for (const [what, selector] of Object.entries({
  "Turning the camera": "[data-testid=surfaces]",
  "Dragging the probe": "[data-testid=map]",
  "Dragging a value": "[aria-label='Slider for {a,b}']",
})) {
  const drags = await inApp(two(INTEGERS), (page) => dragTime(page, selector));
  const each = mean(drags.map((drag) => drag.each));
  const longest = Math.max(...drags.map((drag) => drag.longest));
  row(
    what,
    `${ms(each)} CPU a move`,
    "a frame, 16 ms",
    `longest task ${ms(longest)}`,
    "16 ms, and no task over 50 ms",
    each < 16 && longest <= 50,
  );
}

/** @type {Record<string, (functions: string[][]) => Promise<number>>} */
const byDigits = {
  "the report, native": async (functions) => meanTime(ours(functions)),
  "the report, in the page": async (functions) => mean(await inApp(functions, reportTime)),
  "an edit": async (functions) => mean(await inApp(two(functions), editTime)),
};
for (const [what, measure] of Object.entries(byDigits)) {
  const [short, long] = [await measure(withDigits(2)), await measure(withDigits(17))];
  row(
    `17 digits: ${what}`,
    ms(long),
    `2 digits ${ms(short)}`,
    `${ratio(long, short)} the time`,
    "20×",
    long <= 20 * short,
  );
}
const longest = await inApp(two(withDigits(60)), async (page) => ({
  report: await reportTime(page),
  ...(await orderTab(page)),
}));
const [stall, messages] = [
  Math.max(...longest.map((run) => run.longest)),
  Math.min(...longest.map((run) => run.messages)),
];
row(
  "60 digits: the report, in the page",
  ms(mean(longest.map((run) => run.report))),
  "",
  `longest task ${ms(stall)}, ${messages} progress messages`,
  "answers, with progress",
  messages > 1,
);

const verdicts = [];
for (const values of two(UNRELATED))
  verdicts.push(...(await inApp(INTEGERS.slice(0, 1), (page) => verdictTime(page, values))));
const gaps = Math.max(...verdicts.map((verdict) => verdict.gaps));
row(
  "Unrelated 60-digit denominators: the pair's gaps",
  ms(gaps),
  `with their volumes ${ms(Math.max(...verdicts.map((verdict) => verdict.volumes)))}`,
  "gaps first",
  "1 s",
  gaps <= 1000,
);

const first = await firstPictures(browser);
for (const [what, time, target] of /** @type {const} */ ([
  ["The first picture", first.app, 0.15],
  ["The first edit possible", first.edit, 0.5],
])) {
  const share = time / first.plotly;
  row(
    `${what}, at 10 Mbit/s`,
    ms(time),
    `plotly.js ${ms(first.plotly)}`,
    `${share.toFixed(2)} of its time`,
    String(target),
    share <= target,
  );
}

const download = gzipped(
  readdirSync("dist")
    .filter((name) => name === "index.html" || name.startsWith("convex-extensions-"))
    .map((name) => `dist/${name}`),
);
row(
  "Fetched before that, gzipped",
  `${download.toFixed(0)} kB`,
  `plotly.js's 3D bundle ${gzipped([PLOTLY]).toFixed(0)} kB`,
  ratio(download, gzipped([PLOTLY])),
  "1,300 kB",
  download <= 1300,
);

const [[early = 0, middle = 0, late = 0] = []] = await inApp(INTEGERS.slice(0, 1), (page) =>
  memoryAfter(page, [100, 1000, 2000]),
);
row(
  "Memory after 2,000 edits and turns",
  `${late.toFixed(1)} MB`,
  `${early.toFixed(1)} MB after 100, ${middle.toFixed(1)} after 1,000`,
  ratio(late, early),
  "flat, under 100 MB",
  late < 100 && late < 1.1 * middle,
);

const prover = await openApp(browser, INTEGERS[0] ?? [], "&compare=J1,M&upto=all");
const proof = await proofTime(prover);
await prover.close();
row("A proof for every size, in the page", ms(proof), "", "", "100 ms", proof <= 100);
const slowest = slowestProof();
row("The slowest claim of Figure 1, native", ms(slowest), "", "", "5 ms", slowest <= 5);

const editor = await openApp(browser, INTEGERS[0] ?? [], "&own1=g(A)-g(A-i);g(i)&compare=U1,M&why=U1");
const workbench = await workbenchTime(editor, "min(g(i)+h(A),g(V)-g(V-i))");
await editor.close();
row("The workbench's answers, for a rule with min", ms(workbench), "", "", "200 ms", workbench <= 200);

const formula = encodeURIComponent("|A|^2 + ab + 2bcd + p*abc*(1+d)");
const family = await openApp(browser, INTEGERS[0] ?? [], `&params=p:1:0:3&formula=${formula}`);
const sweep = await sweepTime(family);
await family.close();
row("The chart of gaps on four elements, 61 samples or more", ms(sweep), "", "", "1 s", sweep <= 1000);

for (const cells of await experimentRows(browser)) row(...cells);

await browser.close();
