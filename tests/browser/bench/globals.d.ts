// What the benchmarks find in the pages that they drive.

declare const convexExtensions: {
  load(text: string, options?: { order: string }): Promise<void>;
  report(): Promise<unknown>;
};
declare const Plotly: Record<
  "newPlot" | "react",
  (element: Element, traces: object[], layout: object) => Promise<unknown>
>;
declare namespace wasm_bindgen {
  function initSync(options: object): { memory: WebAssembly.Memory };
}
declare var longestTask: number;
declare var updatePlot: (count: number) => Promise<unknown>;
