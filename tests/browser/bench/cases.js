// Seeded random functions on four elements, as their values in binary order.

let state = 2017;

/** A whole number from `low` to `high`. @type {(low: number, high: number) => number} */
function between(low, high) {
  state = (state * 48271) % 2147483647;
  return low + (state % (high - low + 1));
}

/** @type {<T>(count: number, make: (index: number) => T) => T[]} */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** @type {(weights: number[], subset: number) => number} */
const weigh = (weights, subset) =>
  weights.reduce((sum, weight, element) => sum + weight * ((subset >> element) & 1), 0);

const unstructured = () => times(16, (subset) => (subset ? between(-9, 9) : 0));

/** A modular function plus convex functions of weighted counts, within ±9. @returns {number[]} */
function supermodular() {
  const modular = times(4, () => between(-4, 1));
  const hinges = times(5, () => ({ weights: times(4, () => between(0, 2)), threshold: between(1, 3) }));
  /** @param {number} subset */
  const excess = (subset) =>
    hinges.reduce((sum, hinge) => sum + Math.max(0, weigh(hinge.weights, subset) - hinge.threshold), 0);
  const values = times(16, (subset) => weigh(modular, subset) + excess(subset));
  return values.every((value) => Math.abs(value) <= 9) ? values : supermodular();
}

export const INTEGERS = [...times(4, supermodular), ...times(4, unstructured)].map((values) => values.map(String));

const DECIMALS = INTEGERS.map((values) => values.map(() => times(59, () => between(1, 9)).join("")));

/** The same functions with random decimals, to so many digits in all. @param {number} digits */
export const withDigits = (digits) =>
  INTEGERS.map((values, index) =>
    values.map((value, subset) => (subset ? `${value}.${DECIMALS[index]?.[subset]?.slice(0, digits - 1)}` : value)),
  );

/** @param {number} digits */
const longNumber = (digits) => BigInt(times(digits, () => between(1, 9)).join(""));

/** The same functions, each value moved by a fraction with a denominator of its own, to 60 digits. */
export const UNRELATED = INTEGERS.map((values) =>
  values.map((value, subset) => {
    const denominator = longNumber(59);
    return subset ? `${BigInt(value) * denominator + longNumber(58)}/${denominator}` : value;
  }),
);
