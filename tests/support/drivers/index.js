// One small way to drive three browsers. Each function starts one, in `BROWSER_ZONE`, and gives:
//   goto(url), run(fn, ...args), move({ x, y }), down(), up(), tap({ x, y }), press(key), screenshot() as base64 PNG, close()
import { launchChromium, launchFirefox } from "./puppeteer.js";
import { launchWebKit } from "./webkit.js";

/** Not the zone that the server renders in. */
const BROWSER_ZONE = "America/Los_Angeles";

const env = { ...process.env, TZ: BROWSER_ZONE };

export const DRIVERS = {
  Chromium: () => launchChromium(env),
  Firefox: () => launchFirefox(env),
  WebKit: () => launchWebKit(env),
};
