import puppeteer from "puppeteer-core";
import { chromiumOptions, findOnPath } from "../chromium.js";

/** No updates, no telemetry, and no other call home. */
const QUIET_FIREFOX = {
  "app.update.disabledForTesting": true,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.remote.enabled": false,
  "browser.safebrowsing.provider.mozilla.updateURL": "",
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
  "toolkit.telemetry.unified": false,
};

async function drive(options) {
  const browser = await puppeteer.launch({ defaultViewport: { width: 1000, height: 760 }, ...options });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (fn, ...args) => page.evaluate(fn, ...args),
    move: ({ x, y }) => page.mouse.move(Math.round(x), Math.round(y)),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    tap: ({ x, y }) => page.touchscreen.tap(Math.round(x), Math.round(y)),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot({ encoding: "base64" }),
    close: () => browser.close(),
  };
}

export function launchChromium(env) {
  const { executablePath, args } = chromiumOptions();
  // As Playwright starts it for the other tests; its sandbox does not run in a container.
  return drive({ executablePath, args: [...args, "--no-sandbox"], env });
}

export function launchFirefox(env) {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath(["firefox-esr", "firefox"]);
  if (!executablePath) throw new Error("No Firefox found. Install firefox-esr, or set FIREFOX_PATH.");
  return drive({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: QUIET_FIREFOX,
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", MOZ_CRASHREPORTER_DISABLE: "1" },
  });
}
