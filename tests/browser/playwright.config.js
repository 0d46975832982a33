import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/browser.js";

// Set once, so that the workers inherit it. Two checkouts can then test side by side.
process.env.TEST_PORT ??= String(20000 + (process.pid % 10000));
const origin = `http://127.0.0.1:${process.env.TEST_PORT}`;

export default defineConfig({
  testMatch: "*.spec.js",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "line",
  // Under a path, as on a shared host.
  use: { baseURL: `${origin}/dist/`, viewport: { width: 1440, height: 900 }, launchOptions },
  webServer: {
    command: `node ../../scripts/lib/static-server.mjs ../.. ${process.env.TEST_PORT}`,
    url: `${origin}/dist/`,
  },
});
