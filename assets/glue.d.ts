/** The loader that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

/** Why this browser cannot run the app. browser-check.js sets it. */
declare const browserProblem: string | null;
