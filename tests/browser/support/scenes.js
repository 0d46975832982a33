// Seeded links for the laws of layout: every panel, plain and with long names and numbers, alone and in lessons.

const PANELS = [
  "",
  "contrast=1&at=2/7,3/11,5/7,9/11&compare=J1,M&gamma=9/10",
  "why=J1",
  "why=U1&compare=U1,M",
  "sweep=gamma&gamma=3/4&show=S,M,L,Max",
  "tab=order&compare=U1,S",
  "tab=minimise&steps=4:2",
  "tab=search&upto=3",
  "show=C,S,S%2B,M,J1,J2&slice=s,t,0,1/3&entry=mobius",
  "layout=atlas&compare=U1,M",
  "layout=loss&compare=S%2B,M%2B&g=0,1/2,3/2,4",
  "layout=solids&formula=p*|A|^2&params=p:1/2:0:3&entry=formula",
];
const CONTROLS = "values verdict legend gamma layout tools locator probe bound chart minima cuts".split(" ");
const NAMES = ["Temperature", "annual_household_income", "Wind speed at noon", "Niederschlagswahrscheinlichkeit"];
const SENTENCES = [
  "Each set is a corner of the cube, with its cost as the height.",
  "Make **the two** cross, and keep $g$ supermodular.",
  "Here $S(x) = m(x) + \\max_A h(A)(1 - \\sum_{i \\in A}(1 - x_i))$.",
  "So \\(\\sqrt[3]{x} \\le \\binom{n}{2}\\) on $\\overline{A \\cup B}$.",
];
const LONG_TITLE = "Why neither of the two rescalings is the higher one, and what a third element has to do with it";

/** @param {object[]} steps */
export const lessonLink = (...steps) => `step=1&lesson=${encodeURIComponent(JSON.stringify({ format: 2, steps }))}`;

/**
 * @param {number} seed
 * @returns {{ name: string, link: string }[]}
 */
export function scenes(seed) {
  let state = seed;
  /** @param {number} count */
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  /** @type {<T>(items: T[]) => T} */
  const oneOf = (items) => /** @type {(typeof items)[number]} */ (items[below(items.length)]);

  /** @param {string} panel @param {boolean} isLong */
  function view(panel, isLong) {
    const own = panel.includes("U1") ? `&own1=g(V)-g(V-i);g(i)&name1=${isLong ? "Marginal%20pricing" : "Price"}` : "";
    if (!isLong) return `v=1&${panel}${own}`;
    const value = oneOf([
      (/** @type {number} */ size) => `${size * size * 1234567 + below(9999)}/7919`,
      (/** @type {number} */ size) => `${size * size - 3}.${1e8 + below(1e8)}3333333`,
      (/** @type {number} */ size) => `${size * size * 40 + below(9)}e15`,
    ]);
    const values = Array.from({ length: 16 }, (_, set) =>
      set ? value(set.toString(2).replaceAll("0", "").length) : 0,
    );
    return `v=1&${panel}${own}&names=${NAMES.map(encodeURIComponent)}${/formula=|g=/.test(panel) ? "" : `&g=${values}`}`;
  }

  /** @param {string} link @param {boolean} isLong */
  const step = (link, isLong) => ({
    link,
    title: isLong ? LONG_TITLE : "Crossing",
    text: `${Array.from({ length: isLong ? 9 : 2 }, () => oneOf(SENTENCES)).join(" ")}\nTry it. Raise $x_{a_j}$`,
    goal: isLong ? ["supermodular", "non-negative", "equal"] : ["equal"],
    hint: "Lower the value of the whole set, and watch what the two planes at the pair do. ".repeat(isLong ? 2 : 1),
  });

  /** @type {Record<string, (link: string, isLong: boolean) => string>} */
  const settings = {
    lesson: (link, isLong) => lessonLink(step(link, isLong)),
    presented: (link, isLong) => `present=1&${lessonLink(step(link, isLong))}`,
    embedded: (link, isLong) => `embed=1&${lessonLink(step(link, isLong))}`,
    slide: (link, isLong) => lessonLink({ ...step(link, isLong), controls: CONTROLS.filter(() => below(2)) }),
  };
  const ways = Object.entries(settings);
  return PANELS.flatMap((panel, index) =>
    [false, true].flatMap((isLong) => {
      const [way, wrap] = /** @type {(typeof ways)[number]} */ (ways[(seed + index + (isLong ? 2 : 0)) % ways.length]);
      const [name, link] = [`${isLong ? "long" : "plain"} ${panel}`, view(panel, isLong)];
      return [
        { name, link },
        { name: `${way} ${name}`, link: wrap(link, isLong) },
      ];
    }),
  );
}
