/**
 * How the page, as it is now, breaks the laws of layout. It runs in the page, so it stands alone.
 * @returns {string[]}
 */
export function brokenLaws() {
  const SMALLEST_TYPE = 12;
  const SMALLEST_ON_SLIDE = 18;
  /** iOS zooms in on a field with smaller type. */
  const SMALLEST_IN_PHONE_FIELD = 16;
  const SMALLEST_PICTURE = 100;
  /** A box that scrolls in less height hides its text more than it shows it. */
  const SMALLEST_SCROLLER = 150;
  /** Their lines cannot wrap: a user's own rows, and long formulas. */
  const SCROLLS_SIDEWAYS = ".first-rows, .inequalities, .display";
  const CONTROLS = "a[href], button, input, select, textarea, summary";

  /** @type {Set<string>} */
  const faults = new Set();
  const root = document.querySelector("dialog[open], .menu:not([hidden])") ?? document.body;
  const isPhone = matchMedia("(pointer: coarse)").matches;

  /** @param {Element} element */
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) &&
    ancestors(element).every((own) => getComputedStyle(own).clipPath === "none");
  /** @param {string} selector */
  const shown = (selector) => [...root.querySelectorAll(selector)].filter(isShown);

  /** @param {Element | null} element @returns {Element[]} */
  function ancestors(element) {
    return element && element !== root.parentElement ? [element, ...ancestors(element.parentElement)] : [];
  }

  /** @param {Element | null} element */
  const nameOf = (element) =>
    `${element?.localName} in .${element?.closest("[class]:not([class=''])")?.classList[0] ?? "page"}`;
  /** @param {string} law @param {Element} element */
  const report = (law, element) => faults.add(`${law}: ${nameOf(element)}`);

  /** What lies over the middle of an element. For one that is outside the window, the whole page. @param {Element} element */
  function coverOf(element) {
    const box = element.getClientRects()[0] ?? new DOMRect();
    const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) ?? document.body;
    return element.contains(top) || top.closest(".notice, .working") ? null : top;
  }

  /** @param {Element} owner @param {DOMRect} line */
  function checkUncut(owner, line) {
    let [mayBeBeside, mayBeBelow] = [false, false];
    for (const box of ancestors(owner)) {
      const { overflowX, overflowY, contain, position } = getComputedStyle(box);
      const { left, right, top, bottom, height } = box.getBoundingClientRect();
      const clips = overflowX !== "visible" || contain === "strict";
      mayBeBeside ||= box.matches(SCROLLS_SIDEWAYS);
      mayBeBelow ||= ["auto", "scroll"].includes(overflowY) && height >= SMALLEST_SCROLLER;
      // A space may hang over the line's end, and then widens nothing.
      const isBeside = line.left < left - 1 || (line.right > right + 1 && box.scrollWidth > box.clientWidth);
      // A line's box is higher than its letters.
      const isBelow = line.top < top - line.height / 4 || line.bottom > bottom + line.height / 4;
      if (!mayBeBeside && isBeside && (clips || box.matches("button, td, th, body"))) report("cut at the side", box);
      if (!mayBeBelow && isBelow && clips) report("cut at the foot", box);
      if (position === "fixed") break;
    }
  }

  function noTextIsCutOrSmall() {
    const isOnSlide = innerWidth >= 1280 && document.querySelector(".slide") !== null;
    const [texts, range] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), new Range()];
    for (let text = texts.nextNode(); text; text = texts.nextNode()) {
      const owner = text.parentElement;
      // A style sheet draws these two as rules.
      if (!owner || !text.textContent?.trim() || !isShown(owner) || owner.matches(".bar, .fraction > :nth-child(2)"))
        continue;
      range.selectNode(text);
      checkUncut(owner, range.getBoundingClientRect());
      const scale = owner instanceof SVGGraphicsElement ? (owner.getScreenCTM()?.a ?? 1) : 1;
      const size =
        scale * Number.parseFloat(getComputedStyle(owner.closest("math, .maths, .operator") ?? owner).fontSize);
      const floor = isOnSlide && owner.closest(".step") ? SMALLEST_ON_SLIDE : SMALLEST_TYPE;
      if (size < floor - 0.05) report(`type under ${floor} px`, owner);
    }
    for (const field of shown(".number-field:not([data-shortened]) input"))
      if (field.scrollWidth > field.clientWidth + 1) report("cut at the side", field);
    for (const field of isPhone ? shown("select, textarea, input[type=text]") : [])
      if (Number.parseFloat(getComputedStyle(field).fontSize) < SMALLEST_IN_PHONE_FIELD) report("small field", field);
  }

  function noPictureIsSqueezed() {
    for (const { clientWidth, clientHeight, parentElement } of shown(".canvas"))
      if (Math.min(clientWidth, clientHeight) < SMALLEST_PICTURE) report("squeezed picture", parentElement ?? root);
  }

  /** Each control is brought into view as Tab would bring it. A goal that it serves must then be in sight too. */
  function noControlIsCovered() {
    const steps = innerWidth < innerHeight ? shown(".lesson nav button") : [];
    const goals = shown(".goal");
    for (const control of shown(CONTROLS)) {
      // A card that sticks does not move as far as the page does.
      if (control.closest(".banners")) scrollTo(0, 0);
      control.scrollIntoView({ block: "nearest" });
      const cover = coverOf(control);
      if (cover) report(`covered by ${nameOf(cover)}`, control);
      for (const button of steps.filter(coverOf)) report("out of reach", button);
      if (control.matches(":is(.value, .gamma) input") && goals.some(coverOf)) report("goal out of sight", control);
    }
  }

  function theProbeIsNearItsValues() {
    const [legend, fields] = [shown(".legend .reading").at(-1), shown(".coordinates")[0]];
    if (!legend || !fields || document.documentElement.scrollHeight <= innerHeight) return;
    const distance = fields.getBoundingClientRect().top - legend.getBoundingClientRect().bottom;
    if (Math.abs(distance) > innerHeight) report("far from the legend", fields);
  }

  scrollTo(0, 0);
  if (document.documentElement.scrollWidth > innerWidth) report("scrolls sideways", document.body);
  noTextIsCutOrSmall();
  noPictureIsSqueezed();
  theProbeIsNearItsValues();
  noControlIsCovered();
  return [...faults];
}
