// @ts-check
// Starts the app, from its separate files or from the one-file page, and is its way to what only
// JavaScript can reach. `src/ui/browser/host.rs` declares the other side.

(() => {
  const ONE_FILE = "convex-extensions.html";
  const STATE_META = "convex-extensions-state";

  /** @typedef {(text: string, options: unknown) => Promise<void>} Load */
  /** @typedef {(first: string, second: string) => Promise<unknown>} Compare */
  /** @typedef {(operator: string, point: string) => string} Evaluate */
  /** @typedef {{ load: Load, report: () => Promise<unknown>, compare: Compare, evaluate: Evaluate }} App */
  /** @typedef {"save" | "open" | "recovery" | "none"} Advice Which line of the splash follows a failure's message. */

  /** @type {(id: string, page?: Document) => HTMLElement} */
  const element = (id, page = document) => /** @type {HTMLElement} */ (page.getElementById(id));

  /** The addresses of the script and the WebAssembly. The one-file page holds both, and has none. */
  const files = document.getElementById("files")?.dataset;
  const parsed = new Promise((done) => addEventListener("DOMContentLoaded", done));
  const splash = parsed.then(() => element("splash"));

  /** A reason why the app cannot start here, for which there is better advice than to reload. */
  class Obstacle extends Error {
    /** @param {string} message @param {Advice} advice */
    constructor(message, advice) {
      super(message);
      this.advice = advice;
    }
  }

  /** @param {string} what @param {string} permission */
  const forbidden = (what, permission) =>
    new Obstacle(`the host’s Content-Security-Policy forbids ${what}. It must allow ${permission}`, "save");

  /** @param {string} message @param {Advice} advice */
  async function showFailure(message, advice) {
    const screen = await splash;
    for (const app of Array.from(document.querySelectorAll(".app"))) app.remove();
    document.body.prepend(screen);
    element("splash-loading").hidden = true;
    element("splash-failure").hidden = false;
    element("splash-message").textContent = message;
    for (const line of ["save", "open", "recovery"]) element(`splash-${line}`).hidden = line !== advice;
    element("splash-one-file").setAttribute("href", ONE_FILE + location.hash);
    element("splash-afresh").setAttribute("href", location.href.split("#")[0] ?? "");
    element("splash-restore").setAttribute("href", location.href);
    // A link to the page's own address would not load it again.
    element("splash-restore").onclick = () => location.reload();
  }

  let hasCrashed = false;

  /** A panic is followed by a trap, which says less. @param {string} cause */
  function crashed(cause) {
    if (hasCrashed) return;
    hasCrashed = true;
    showFailure(`The explorer has stopped: ${cause}. Your work is in the page's address.`, "recovery");
  }

  async function checkPage() {
    await parsed;
    if (browserProblem) throw new Obstacle(browserProblem, "none");
    try {
      const emptyModule = new TextEncoder().encode("\0asm\x01\0\0\0");
      // WebKit refuses only the instance.
      new WebAssembly.Instance(new WebAssembly.Module(emptyModule));
    } catch {
      throw forbidden("WebAssembly", "script-src 'wasm-unsafe-eval'");
    }
    if (!document.querySelector("style")?.sheet) throw forbidden("the page’s styles", "style-src 'unsafe-inline'");
  }

  let isFetchForbidden = false;
  addEventListener("securitypolicyviolation", ({ effectiveDirective, disposition }) => {
    isFetchForbidden ||= effectiveDirective === "connect-src" && disposition === "enforce";
  });

  /** Browsers give one and the same error for each of these. @param {string} url */
  async function explainFailedFetch(url) {
    // A violation is reported in a task of its own.
    await new Promise((done) => setTimeout(done));
    if (isFetchForbidden) return forbidden("the page to load its code", "connect-src 'self'");
    if (location.protocol === "file:") return new Obstacle("a page at a file: address may not load its code", "open");
    if (origin === "null") return new Obstacle("a sandbox without allow-same-origin keeps it from its code", "open");
    return new Error(`${url} could not be loaded (the connection failed)`);
  }

  /** @param {string} url */
  async function download(url) {
    const response = await fetch(url).catch(async () => Promise.reject(await explainFailedFetch(url)));
    if (!response.ok) throw new Error(`${url} could not be loaded (${response.status})`);
    return response;
  }

  /** @param {string} id */
  const embedded = (id) => parsed.then(() => element(id).textContent ?? "");

  /** @typedef {{ script: string | undefined, wasm: string | undefined, idPrefix: string }} Program */
  /** The page, and the workers that its verdicts need. @type {Program} */
  const FIRST = { script: files?.script, wasm: files?.wasm, idPrefix: "" };
  /** The workers for proofs, the search and the experiment. @type {Program} */
  const SECOND = { script: files?.secondScript, wasm: files?.secondWasm, idPrefix: "second-" };

  /** @param {Program} program */
  async function loadScript({ script, idPrefix }) {
    return script ? (await download(script)).text() : embedded(`${idPrefix}glue`);
  }

  /** @param {Response} response */
  async function showProgress(response) {
    const reader = response.body?.getReader();
    let bytes = 0;
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      bytes += chunk.value.length;
      document.getElementById("splash-progress")?.setAttribute("value", String(bytes / Number(files?.size)));
    }
  }

  /** @param {Program} program */
  async function loadModule(program) {
    if (!program.wasm) {
      const binary = atob(await embedded(`${program.idPrefix}wasm`));
      return WebAssembly.compile(new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index)));
    }
    const response = await download(program.wasm);
    // A broken download is reported by the compilation.
    if (program === FIRST) showProgress(response.clone()).catch(() => {});
    // Browsers compile during the download only under this very media type.
    const canStream = response.headers.get("Content-Type") === "application/wasm";
    return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  }

  /**
   * Returns a source of workers that await their module. The first is started during the download,
   * which also finds out a host that forbids workers.
   * @param {string} script
   * @returns {Promise<() => Worker>}
   */
  async function prepareWorkers(script) {
    const starter = "onmessage = ({ data }) => (data ? wasm_bindgen.initSync({ module: data }) : postMessage(null));";
    // From a Blob, so that it also starts on a page that was opened from a file.
    const url = URL.createObjectURL(new Blob([script, "\n", starter], { type: "text/javascript" }));
    /** @type {Worker[]} */
    const spare = [];
    await new Promise((onmessage, onerror) => {
      spare.push(Object.assign(new Worker(url), { onmessage, onerror }));
      spare[0]?.postMessage(null);
    }).catch((failure) => {
      if (failure instanceof ErrorEvent && failure.message)
        throw new Error(`its script is damaged (${failure.message})`);
      throw forbidden("the worker that computes the proofs", "worker-src blob:");
    });
    return () => spare.pop() ?? new Worker(url);
  }

  /** A program's script and module, and a source of workers that run it. @param {Program} program */
  async function loadProgram(program) {
    const text = loadScript(program);
    const [script, newWorker, module] = await Promise.all([text, text.then(prepareWorkers), loadModule(program)]);
    const startWorker = () => {
      const worker = newWorker();
      worker.postMessage(module);
      return worker;
    };
    // One worker is always started ahead of need.
    let warm = startWorker();
    const spawnWorker = () => {
      const worker = warm;
      warm = startWorker();
      return worker;
    };
    return { script, module, spawnWorker };
  }

  /** Keeps the opening view over the app until that has drawn its own, or for a second at most. */
  async function uncover() {
    const opening = document.getElementById("opening");
    opening?.classList.add("covering");
    const [deadline, parts] = [performance.now() + 1000, ["[data-testid=verdict][aria-busy=false]", "canvas[width]"]];
    while (performance.now() < deadline && !parts.every((part) => document.querySelector(part)))
      await new Promise((done) => setTimeout(done, 10));
    opening?.remove();
  }

  /** The one-file page's own text, as it was before any script changed it. */
  function ownHtml() {
    const page = /** @type {Document} */ (document.cloneNode(true));
    element("splash-loading", page).hidden = true;
    element("splash-failure", page).hidden = false;
    page.getElementById("opening")?.setAttribute("hidden", "");
    page.documentElement.removeAttribute("data-theme");
    return `<!doctype html>\n${page.documentElement.outerHTML}`;
  }

  /**
   * @param {() => Worker} spawnFirst
   * @param {(app: App) => void} onReady
   */
  function host(spawnFirst, onReady) {
    const html = files ? null : ownHtml();
    /** @type {Promise<unknown> | undefined} */
    let second;
    /** @type {(() => Worker) | undefined} */
    let spawnSecond;
    function secondProgram() {
      second ??= loadProgram(SECOND).then((program) => {
        spawnSecond = program.spawnWorker;
      });
      second.catch(() => {
        second = undefined;
      });
      return second;
    }
    return {
      crashed,
      secondProgram,
      /** @param {boolean} isApart */
      spawnWorker: (isApart) => (isApart ? spawnSecond?.() : spawnFirst()),
      /** @param {string} fragment */
      async standalone(fragment) {
        const page = new DOMParser().parseFromString(html ?? (await (await download(ONE_FILE)).text()), "text/html");
        page.querySelector(`meta[name=${STATE_META}]`)?.remove();
        page.head.append(Object.assign(page.createElement("meta"), { name: STATE_META, content: fragment }));
        return `<!doctype html>\n${page.documentElement.outerHTML}`;
      },
      savedFragment: () => document.querySelector(`meta[name=${STATE_META}]`)?.getAttribute("content"),
      /** @param {string} text */
      copy: async (text) => navigator.clipboard.writeText(text),
      /** @param {HTMLElement} target */
      focusInPlace: (target) => target.focus({ preventScroll: true }),
      /** @param {string} family @param {Uint8Array} bytes */
      addFont: (family, bytes) => document.fonts.add(new FontFace(family, bytes.slice())),
      /** @param {boolean} isOn */
      fillScreen(isOn) {
        const change = isOn ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.();
        // Presenting works in a window too.
        change?.catch(() => {});
      },
      /** @type {(load: Load, report: App["report"], compare: Compare, evaluate: Evaluate) => void} */
      connect(load, report, compare, evaluate) {
        element("splash").remove();
        // Fetched before it is needed, so that an open page does not depend on its host.
        uncover()
          .then(secondProgram)
          .catch(() => {});
        onReady({ load, report, compare, evaluate });
      },
      /** @param {string} link */
      changed(link) {
        // Later, so that no listener runs inside the app's own update.
        queueMicrotask(() => handle.dispatchEvent(new CustomEvent("change", { detail: { link: `#${link}` } })));
      },
    };
  }

  /**
   * Runs wasm-bindgen's script where it cannot see its own element. Otherwise it looks for its
   * address, and throws on a page that has none, as in a frame's `srcdoc`.
   * @param {string} text
   */
  function run(text) {
    const holder = document.body.appendChild(document.createElement("div"));
    holder.attachShadow({ mode: "closed" }).append(Object.assign(document.createElement("script"), { text }));
    holder.remove();
  }

  /** @param {(app: App) => void} onReady */
  async function start(onReady) {
    const code = loadProgram(FIRST);
    // What is wrong with the page explains a failure to load, so it is told first.
    code.catch(() => {});
    await checkPage();
    const { script, module, spawnWorker } = await code;
    Object.assign(window, { convexExtensionsHost: host(spawnWorker, onReady) });
    run(script);
    await wasm_bindgen({ module_or_path: module });
  }

  /** @type {Promise<App>} */
  const ready = new Promise((resolve, reject) => start(resolve).catch(reject));
  ready.catch((error) => showFailure(`The explorer cannot start: ${error.message}.`, error.advice ?? "recovery"));
  addEventListener("error", (event) => {
    if (event.error?.name === "RuntimeError" && !document.getElementById("splash")) crashed(event.message);
  });

  /** The app, once the calls of `load` so far have ended: each call sees what those before it did. */
  let loaded = ready;

  const handle = Object.assign(new EventTarget(), {
    /**
     * @param {unknown} text
     * @param {unknown} [options]
     */
    async load(text, options) {
      if (typeof text !== "string") throw new TypeError("load takes a function or a lesson as a string");
      const loading = loaded.then((app) => app.load(text, options));
      loaded = loading.catch(() => {}).then(() => ready);
      await loading;
    },
    report: async () => (await loaded).report(),
    /** @param {unknown} first @param {unknown} second */
    async compare(first, second) {
      if (typeof first !== "string" || typeof second !== "string")
        throw new TypeError("compare takes two operators as strings");
      return (await loaded).compare(first, second);
    },
    /** @param {unknown} operator @param {unknown} point */
    async evaluate(operator, point) {
      if (typeof operator !== "string" || !Array.isArray(point))
        throw new TypeError("evaluate takes an operator as a string, and a point as an array");
      return (await loaded).evaluate(operator, point.join());
    },
  });
  Object.assign(window, { convexExtensions: handle });

  /** Where the page that holds the frame wants to hear of changes, once it has asked. @type {string | undefined} */
  let watcher;
  handle.addEventListener("change", (event) => {
    if (watcher) parent.postMessage({ event: "change", .../** @type {CustomEvent} */ (event).detail }, watcher);
  });

  /** @type {Record<string, (data: Record<string, unknown>, origin: string) => unknown>} */
  const methods = {
    load: (data) => handle.load(data.text, data),
    report: handle.report,
    compare: ({ first, second }) => handle.compare(first, second),
    evaluate: ({ operator, point }) => handle.evaluate(operator, point),
    watch(_, origin) {
      watcher = origin;
    },
  };

  // Only the page that holds the frame may ask: no other window gets to see the function.
  addEventListener("message", async ({ source, origin, data }) => {
    if (source !== parent || parent === window || !Object.keys(methods).includes(data?.method)) return;
    const target = origin === "null" ? "*" : origin;
    /** @param {object} outcome */
    const reply = (outcome) => parent.postMessage({ id: data.id, ...outcome }, target);
    try {
      reply({ result: (await methods[data.method]?.(data, target)) ?? null });
    } catch (error) {
      reply({ error: error instanceof Error ? error.message : String(error) });
    }
  });
})();
