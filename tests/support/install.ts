import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, vi } from "vitest";
import { run } from "./shell";

/** Returns a function that makes empty folders outside the checkout, which go when the test file ends. */
export function withFolders() {
  const root = mkdtempSync(join(tmpdir(), "react-pointless-"));
  // `next dev` leaves a process behind that still writes to its folder for a moment.
  afterAll(() =>
    vi.waitFor(() => rmSync(root, { recursive: true, force: true }), { timeout: 120_000, interval: 500 }),
  );
  return () => mkdtempSync(join(root, "folder-"));
}

/** Builds and packs the library into an empty folder, and returns the tarball's path. */
export function pack(folder) {
  run("npm", ["pack", "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]);
}

export function install(folder, ...packages) {
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages], folder);
  return folder;
}
