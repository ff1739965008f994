import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The Chromium that CHROMIUM_PATH names, or else the first on PATH, and how to start it quietly. */
export function chromiumOptions() {
  const executablePath = process.env.CHROMIUM_PATH ?? findOnPath(NAMES);
  if (!executablePath) throw new Error("No Chromium found. Install one, or set CHROMIUM_PATH.");
  return {
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}

export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
}

export function launchChromium() {
  return chromium.launch(chromiumOptions());
}
