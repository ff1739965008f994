// WebKitGTK's MiniBrowser, over WebDriver. It has no headless mode, so it gets a display of its own. It has no updater or telemetry.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findOnPath } from "../chromium.js";

/** WebDriver's codes for keys that write nothing. */
const KEYS = {
  Tab: "\ue004",
  Enter: "\ue007",
  Escape: "\ue00c",
  End: "\ue010",
  Home: "\ue011",
  ArrowLeft: "\ue012",
  ArrowUp: "\ue013",
  ArrowRight: "\ue014",
  ArrowDown: "\ue015",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function findMiniBrowser() {
  const paths = readdirSync("/usr/lib").map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  const found = process.env.WEBKIT_PATH ?? paths.find(existsSync);
  if (found && findOnPath(["WebKitWebDriver"]) && findOnPath(["xvfb-run"])) return found;
  throw new Error("No WebKit found. Install webkit2gtk-driver, xvfb and xauth.");
}

export async function launchWebKit(env) {
  const [binary, port] = [findMiniBrowser(), await freePort()];
  const command = [
    "-a",
    "-s",
    "-screen 0 1280x1024x24",
    "WebKitWebDriver",
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  const stop = () => process.kill(-driver.pid);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    for (let tries = 0; tries < 100 && !(await send("GET", "/status").catch(() => false)); tries++)
      await sleep(200);
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
    session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
    await send("POST", `${session}/window/rect`, { width: 1000, height: 800 });
  } catch (error) {
    stop();
    throw error;
  }
  const act = (type, ...actions) =>
    send("POST", `${session}/actions`, { actions: [{ id: type, type, actions }] });
  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    run: (fn, ...args) =>
      send("POST", `${session}/execute/sync`, { script: `return (${fn})(...arguments)`, args }),
    move: ({ x, y }) => act("pointer", { type: "pointerMove", x: Math.round(x), y: Math.round(y) }),
    down: () => act("pointer", { type: "pointerDown", button: 0 }),
    up: () => act("pointer", { type: "pointerUp", button: 0 }),
    tap: ({ x, y }) =>
      send("POST", `${session}/actions`, {
        actions: [
          {
            id: "finger",
            type: "pointer",
            parameters: { pointerType: "touch" },
            actions: [
              { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
              { type: "pointerDown", button: 0 },
              { type: "pointerUp", button: 0 },
            ],
          },
        ],
      }),
    press: (key) => act("key", ...["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }))),
    screenshot: () => send("GET", `${session}/screenshot`),
    close: () => send("DELETE", session).finally(stop),
  };
}
