// @ts-check
// Tells a browser that it is too old, and shows the loading screen in any other. This is ES5, and apart
// from boot.js, so that browsers that cannot parse that script still run this one.

/** Why this browser cannot run the app, or null. boot.js reads it too. */
var browserProblem = findBrowserProblem();

function findBrowserProblem() {
  if (!hasModernCss()) return "this browser is too old. It takes Chrome or Edge 120, Firefox 121, Safari 17.2 or later";
  if (typeof WebAssembly !== "object") return "this browser has no WebAssembly, or has it turned off";
  return null;
}

/** The newest features that the app uses: `:has()`, and nested rules that begin with an element's name. */
function hasModernCss() {
  var sheet;
  try {
    sheet = new CSSStyleSheet();
    sheet.replaceSync("p { a { color: red } }");
    return CSS.supports("selector(:has(a))") && /** @type {CSSStyleRule} */ (sheet.cssRules[0]).cssRules.length === 1;
  } catch (_missing) {
    return false;
  }
}

/** @param {string} name */
function splashPart(name) {
  // biome-ignore lint/style/useTemplate: ES5
  return /** @type {HTMLElement} */ (document.getElementById("splash-" + name));
}

function chosenTheme() {
  try {
    return localStorage.getItem("convex-extensions:theme");
  } catch (_blocked) {
    return null;
  }
}

/** A link or a saved page leads to another view. */
function showOpeningView() {
  var opening = document.getElementById("opening");
  var isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.setAttribute("data-theme", chosenTheme() || (isDark ? "dark" : "light"));
  if (opening) opening.hidden = location.hash !== "" || !!document.querySelector("meta[name=convex-extensions-state]");
}

if (browserProblem) {
  // biome-ignore lint/style/useTemplate: ES5
  splashPart("message").textContent = "The explorer cannot start: " + browserProblem + ".";
  splashPart("save").hidden = true;
} else {
  splashPart("failure").hidden = true;
  splashPart("loading").hidden = false;
  showOpeningView();
}
