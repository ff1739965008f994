import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";

const SECTIONS = ["server", "wrappers", "statistics", "browser", "scaling", "sizes", "release"];
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SECTIONS.includes(name));
if (unknown) throw new Error(`There is no section "${unknown}". Use any of ${SECTIONS.join(", ")}.`);

const version = (folder, name) =>
  `${name} ${JSON.parse(readFileSync(new URL(`${folder}/node_modules/${name}/package.json`, import.meta.url))).version}`;
const peers = [
  "@visx/shape",
  "@observablehq/plot",
  "linkedom",
  "@tanstack/charts",
  "echarts",
  "victory",
  "recharts",
  "uplot",
  "react-sparklines",
  "vega",
].map((name) => version(".", name));
console.log(
  `${cpus().length} cores of ${cpus()[0].model}; Node ${process.version}; ${[version("..", "react"), ...peers].join(", ")}`,
);

// A process for each section, so that none inherits another's heap or compiled code.
for (const section of asked.length ? asked : SECTIONS) {
  execFileSync(
    process.execPath,
    ["--expose-gc", "--max-old-space-size=8192", `${import.meta.dirname}/${section}.js`],
    {
      stdio: "inherit",
      env: { ...process.env, NODE_ENV: "production" },
    },
  );
}
