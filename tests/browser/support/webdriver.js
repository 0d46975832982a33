// Firefox and WebKit, which Playwright drives only in builds of its own. These speak plain WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

/** scripts/test sets each variable to a browser's program, if it could install that. */
export const BROWSERS = {
  Firefox: {
    program: process.env.FIREFOX,
    driver: (port) => ["geckodriver", "--port", port, "--websocket-port", "0"],
    capabilities: (binary) => ({ "moz:firefoxOptions": { binary, args: ["-headless"] } }),
  },
  WebKit: {
    program: process.env.WEBKIT,
    driver: (port) => [
      "xvfb-run",
      "-a",
      "-s",
      "-screen 0 1600x1200x24",
      "dbus-run-session",
      "WebKitWebDriver",
      `--port=${port}`,
    ],
    capabilities: (binary) => ({ "webkitgtk:browserOptions": { binary, args: ["--automation"] } }),
  },
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return String(port);
}

class Session {
  constructor(address) {
    this.address = address;
  }

  async send(path, body, method = "POST") {
    const response = await fetch(this.address + path, {
      method,
      headers: { "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}, ${value.message}`);
    return value;
  }

  async open(url) {
    await this.send("/url", { url: "about:blank" });
    await this.send("/url", { url });
  }

  run = (job, ...args) => this.send("/execute/sync", { script: `return (${job})(...arguments)`, args });
  text = (selector) => this.run((selector) => document.querySelector(selector)?.textContent ?? "", selector);
  find = (value) => this.send("/element", { using: value.startsWith("/") ? "xpath" : "css selector", value });

  async act(selector, action, body = {}) {
    await this.send(`/element/${Object.values(await this.find(selector))[0]}/${action}`, body);
  }

  click = (selector) => this.act(selector, "click");
  type = (selector, text) => this.act(selector, "value", { text });

  /** From the middle of one element to the middle of another. */
  async drag(from, to) {
    const move = async (selector) => ({
      type: "pointerMove",
      origin: await this.find(selector),
      x: 0,
      y: 0,
      duration: 100,
    });
    const actions = [
      await move(from),
      { type: "pointerDown", button: 0 },
      await move(to),
      { type: "pointerUp", button: 0 },
    ];
    await this.send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }
}

/** Runs `job` with a new window of a browser. */
export async function inBrowser({ program, driver, capabilities }, job) {
  const port = await freePort();
  const [command, ...parameters] = driver(port);
  // In a group of its own, so that its display and its browser end with it.
  const child = spawn(command, parameters, { stdio: "ignore", detached: true });
  try {
    const root = new Session(`http://127.0.0.1:${port}`);
    await expect(() => root.send("/status", undefined, "GET")).toPass({ timeout: 30_000 });
    const { sessionId } = await root.send("/session", { capabilities: { alwaysMatch: capabilities(program) } });
    const session = new Session(`${root.address}/session/${sessionId}`);
    await session.send("/window/rect", { width: 1440, height: 1000 });
    await job(session).finally(() => session.send("", undefined, "DELETE"));
  } finally {
    process.kill(-child.pid);
  }
}
