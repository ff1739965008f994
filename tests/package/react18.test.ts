import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { install, pack, withFolders } from "../support/install";
import { run } from "../support/shell";

const newFolder = withFolders();
const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

test("on React 18, no history leaves a trace in the markup", () => {
  const tools = ["fast-check", "jsdom"].map((name) => `${name}@${devDependencies[name]}`);
  const app = install(newFolder(), pack(newFolder()), "react@18", "react-dom@18", ...tools);
  const { outputText } = ts.transpileModule(readFileSync("tests/react/histories/model.jsx", "utf8"), {
    fileName: "model.tsx",
    compilerOptions: { module: "esnext", jsx: "react-jsx", target: "es2022" },
  });
  writeFileSync(join(app, "model.js"), outputText);
  cpSync("tests/package/histories.js", join(app, "histories.js"));
  expect(run("node", ["histories.js"], app)).toMatch(/^18\./);
});

test("on React 18, Hover shows its cards", () => {
  const app = install(
    newFolder(),
    pack(newFolder()),
    "react@18",
    "react-dom@18",
    `jsdom@${devDependencies.jsdom}`,
  );
  cpSync("tests/package/hover.js", join(app, "hover.js"));
  expect(run("node", ["hover.js"], app)).toBe("18\n2, y 4\n2, y 4\n");
});
