// The whole-cube comparisons outside the browser: ours, and SciPy's.

import { execFileSync } from "node:child_process";

/** @typedef {Record<"gap" | "volume", string | number>} Lead */
/** @typedef {{ milliseconds: number, comparisons: Record<"above" | "below", Lead>[] }} Result */

/** @type {(command: string, options: string[], functions: string[][]) => Result[]} */
function run(command, options, functions) {
  return JSON.parse(
    execFileSync(command, options, {
      env: { ...process.env, FUNCTIONS: JSON.stringify(functions) },
      encoding: "utf8",
      maxBuffer: 1 << 28,
    }),
  );
}

/** @param {string[][]} functions */
export const ours = (functions) =>
  run("cargo", ["bench", "--quiet", "--no-default-features", "--bench", "whole_cube"], functions);

/** @param {string[][]} functions */
export const scipy = (functions) => run(process.env.PYTHON ?? "python3", ["benches/scipy_baseline.py"], functions);

/** The slowest of the claims of the paper's Figure 1, for every number of elements, in ms. */
export function slowestProof() {
  /** @type {{ figure_one: boolean, milliseconds: number }[]} */
  const claims = JSON.parse(
    execFileSync("cargo", ["bench", "--quiet", "--no-default-features", "--bench", "proofs"], { encoding: "utf8" }),
  );
  return Math.max(...claims.filter((claim) => claim.figure_one).map(({ milliseconds }) => milliseconds));
}

/** @param {string | number} exact */
function toFloat(exact) {
  const [numerator = "0", denominator = "1"] = String(exact).replace("~", "").split("/");
  return denominator === "1"
    ? Number(numerator)
    : Number((BigInt(numerator) * 10n ** 15n) / BigInt(denominator)) / 1e15;
}

/** The largest difference in any gap or volume. @type {(first: Result[], second: Result[]) => number} */
export function disagreement(first, second) {
  /** @param {Result[]} results */
  const figures = (results) =>
    results
      .flatMap((result) => result.comparisons)
      .flatMap(({ above, below }) => [above.gap, above.volume, below.gap, below.volume].map(toFloat));
  const others = figures(second);
  return Math.max(...figures(first).map((figure, index) => Math.abs(figure - (others[index] ?? Number.NaN))));
}
