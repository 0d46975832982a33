// @ts-check
// Starts the app, from its separate files or from the one-file page, and is its way to what only
// JavaScript can reach. `src/ui/browser/host.rs` declares the other side.

(() => {
  const ONE_FILE = "convex-extensions.html";
  const STATE_META = "convex-extensions-state";

  /** @typedef {(text: string, order?: string) => void} Load */
  /** @typedef {{ load: Load, report: () => Promise<unknown> }} App */

  /** @param {string} id */
  const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  const glue = /** @type {HTMLScriptElement} */ (element("glue"));
  const embeddedWasm = document.getElementById("wasm");
  // Taken before the app mounts. This script comes last, so the whole file is here.
  const ownHtml = embeddedWasm && `<!doctype html>\n${document.documentElement.outerHTML}`;
  const splash = element("splash");

  /** @param {string} url */
  async function download(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} could not be loaded (${response.status})`);
    return response;
  }

  /** @returns {Promise<[string, WebAssembly.Module]>} */
  async function loadCode() {
    if (typeof WebAssembly !== "object") throw new Error("this browser has no WebAssembly, or has it turned off");
    if (embeddedWasm) {
      const bytes = Uint8Array.from(atob(embeddedWasm.textContent ?? ""), (byte) => byte.charCodeAt(0));
      return [glue.text, await WebAssembly.compile(bytes)];
    }
    // Streaming would need the host to know WebAssembly's media type.
    const bytes = download(glue.dataset.wasm ?? "").then((response) => response.arrayBuffer());
    return Promise.all([download(glue.src).then((response) => response.text()), bytes.then(WebAssembly.compile)]);
  }

  /** @param {string} message */
  function showFailure(message) {
    document.querySelector(".app")?.remove();
    document.body.prepend(splash);
    element("splash-message").textContent = message;
    element("splash-recovery").hidden = false;
    element("splash-afresh").setAttribute("href", location.href.split("#")[0] ?? "");
    element("splash-restore").setAttribute("href", location.href);
    // A link to the page's own address would not load it again.
    element("splash-restore").onclick = () => location.reload();
  }

  /** @param {string} cause */
  function crashed(cause) {
    showFailure(`The explorer has stopped: ${cause}. Your work is in the page's address.`);
  }

  /**
   * @param {string} script
   * @param {WebAssembly.Module} module
   * @param {(app: App) => void} onReady
   */
  function host(script, module, onReady) {
    // From a Blob, so that it also starts on a page that was opened from a file.
    const starter = "onmessage = (event) => wasm_bindgen.initSync({ module: event.data });";
    const workerUrl = URL.createObjectURL(new Blob([script, "\n", starter], { type: "text/javascript" }));
    return {
      crashed,
      spawnWorker() {
        const worker = new Worker(workerUrl);
        worker.postMessage(module);
        return worker;
      },
      /** @param {string} fragment */
      async standalone(fragment) {
        const page = new DOMParser().parseFromString(ownHtml ?? (await (await download(ONE_FILE)).text()), "text/html");
        page.querySelector(`meta[name=${STATE_META}]`)?.remove();
        page.head.append(Object.assign(page.createElement("meta"), { name: STATE_META, content: fragment }));
        return `<!doctype html>\n${page.documentElement.outerHTML}`;
      },
      savedFragment: () => document.querySelector(`meta[name=${STATE_META}]`)?.getAttribute("content"),
      /** @param {string} text */
      copy: async (text) => navigator.clipboard.writeText(text),
      /** @param {boolean} isOn */
      fillScreen(isOn) {
        const change = isOn ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.();
        // Presenting works in a window too.
        change?.catch(() => {});
      },
      /** @type {(load: App["load"], report: App["report"]) => void} */
      connect(load, report) {
        splash.remove();
        onReady({ load, report });
      },
    };
  }

  /** @type {Promise<App>} */
  const ready = new Promise((resolve, reject) => {
    loadCode()
      .then(([script, module]) => {
        Object.assign(window, { convexExtensionsHost: host(script, module, resolve) });
        return wasm_bindgen({ module_or_path: module });
      })
      .catch(reject);
  });
  ready.catch((error) => showFailure(`The explorer cannot start: ${error.message}.`));
  addEventListener("error", (event) => {
    if (event.error?.name === "RuntimeError" && !splash.isConnected) crashed(event.message);
  });

  const handle = {
    /**
     * @param {unknown} text
     * @param {{ order?: unknown }} [options]
     */
    async load(text, options) {
      if (typeof text !== "string") throw new TypeError("load takes the function as a string");
      (await ready).load(text, options?.order == null ? undefined : String(options.order));
    },
    report: async () => (await ready).report(),
  };
  Object.assign(window, { convexExtensions: handle });

  // Only the page that holds the frame may ask: no other window gets to see the function.
  addEventListener("message", async ({ source, origin, data }) => {
    if (source !== parent || parent === window || !["load", "report"].includes(data?.method)) return;
    /** @param {object} outcome */
    const reply = (outcome) => parent.postMessage({ id: data.id, ...outcome }, origin === "null" ? "*" : origin);
    try {
      reply({ result: (await (data.method === "load" ? handle.load(data.text, data) : handle.report())) ?? null });
    } catch (error) {
      reply({ error: error instanceof Error ? error.message : String(error) });
    }
  });
})();
