// Runs before the browser tests and the package tests, which all use what ships.
import { run } from "./shell";

export function setup() {
  run("npm", ["run", "build"]);
}
