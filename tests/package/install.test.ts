import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { install, pack, withFolders } from "../support/install";
import { run } from "../support/shell";
import { bundle } from "../support/bundle";

const newFolder = withFolders();
const tarball = pack(newFolder());

/** A repository of the working tree as it is now, committed or not. */
function repository() {
  const folder = newFolder();
  const deleted = run("git", ["ls-files", "--deleted"]).split("\n");
  for (const path of run("git", ["ls-files", "--cached", "--others", "--exclude-standard"]).split("\n")) {
    if (!deleted.includes(path)) cpSync(path, join(folder, path));
  }
  run("git", ["init"], folder);
  run("git", ["add", "."], folder);
  run(
    "git",
    ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Snapshot"],
    folder,
  );
  return `git+file://${folder}`;
}

const CHART = `
const data = [{ x: 1, y: 1 }, { x: 2, y: 3 }];
const svg = renderToSvg(h(Plot, { data, mapping: { x: "x", y: "y" } }, h(Catenary), h(Pointless)));
console.log(/data-layer="catenary".*data-location="last"/.test(svg), statCatenary(data, { sag: 1 }).spans[0].yMin);`;

const IMPORTS = [
  ["createElement as h", "react"],
  ["Plot, Catenary, Pointless", "react-pointless"],
  ["statCatenary", "react-pointless/core"],
  ["renderToSvg", "react-pointless/server"],
];

describe.each([
  ["the tarball, with React 18", () => tarball, "18"],
  ["a git URL, with React 19", repository, "19"],
])("installed from %s", (_, source, react) => {
  let app;
  beforeAll(() => {
    app = install(
      newFolder(),
      source(),
      ...["react", "react-dom", "@types/react"].map((name) => `${name}@${react}`),
    );
  });

  test("it renders in plain Node, by import and by require", () => {
    writeFileSync(
      join(app, "chart.mjs"),
      IMPORTS.map(([names, from]) => `import { ${names} } from "${from}";`).join("") + CHART,
    );
    writeFileSync(
      join(app, "chart.cjs"),
      IMPORTS.map(([names, from]) => `const { ${names.replace(" as", ":")} } = require("${from}");`).join(
        "",
      ) + CHART,
    );
    expect([run("node", ["chart.mjs"], app), run("node", ["chart.cjs"], app)]).toEqual([
      "true 0\n",
      "true 0\n",
    ]);
  });

  test("import and require give one copy, in Node and in a bundler", async () => {
    writeFileSync(join(app, "required.cjs"), 'module.exports = require("react-pointless");');
    writeFileSync(
      join(app, "both.js"),
      'import { Plot } from "react-pointless"; import required from "./required.cjs"; console.log(Plot === required.Plot);',
    );
    expect(run("node", ["both.js"], app)).toBe("true\n");
    const { modules } = await bundle(join(app, "both.js"), { root: app });
    expect(modules.filter((path) => path.endsWith("/react/Plot.js"))).toEqual([
      expect.stringContaining("dist/react/"),
    ]);
  });

  test.each(react === "18" ? ["node"] : ["node", "react-server"])(
    "the static entry works under the condition %s",
    (condition) => {
      cpSync("tests/package/static.js", join(app, "static.js"));
      expect(run("node", [`--conditions=${condition}`, "static.js"], app).split("\n")).toEqual([
        `${condition === "node"} true`,
        expect.stringMatching(/^PlotError Counter: .* uses useState\./),
        expect.stringMatching(/^PlotError Loader: .* async/),
        "",
      ]);
    },
  );

  test.each(["nodenext", "preserve"])("it type-checks in a strict project with module %s", (module) => {
    cpSync("tests/types", app, { recursive: true });
    writeFileSync(
      join(app, "rest.ts"),
      'export * from "react-pointless/core"; export * from "react-pointless/server"; export * from "react-pointless/hover"; export * from "react-pointless/hover/dom";',
    );
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      skipLibCheck: false,
      jsx: "react-jsx",
      target: "es2022",
      module,
      types: [],
    };
    writeFileSync(
      join(app, "tsconfig.json"),
      JSON.stringify({ compilerOptions, files: ["props.tsx", "static.tsx", "released.tsx", "rest.ts"] }),
    );
    expect(run(resolve("node_modules/.bin/tsc"), [], app)).toBe("");
  });
});

test("its dependencies are the packages that it imports", () => {
  const texts = readdirSync("dist", { recursive: true })
    .filter((path) => /\.(js|ts)$/.test(path))
    .map((path) => readFileSync(join("dist", path), "utf8"));
  const imported = texts.flatMap((text) =>
    [
      ...text.matchAll(/^(?:import|export|let|const|var) .*(?:from |require\()"((?:@[\w-]+\/)?\w[\w-]*)/gm),
    ].map(([, name]) => name),
  );
  const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  expect([...new Set(imported)].sort()).toEqual(Object.keys({ ...dependencies, ...peerDependencies }).sort());
});

test.each(["29", "30"])("Jest %s loads it with no configuration, in Node and in jsdom", (jest) => {
  const app = install(
    newFolder(),
    tarball,
    "react@19",
    "react-dom@19",
    `jest@${jest}`,
    `jest-environment-jsdom@${jest}`,
    "@testing-library/react@16",
  );
  cpSync("tests/package/jest", app, { recursive: true });
  expect(JSON.parse(run("npx", ["jest", "--json"], app))).toMatchObject({ success: true, numPassedTests: 3 });
});

test("publint and are-the-types-wrong find nothing", () => {
  expect(run("npx", ["publint", "run", tarball, "--strict"])).toContain("All good");
  expect(run("npx", ["attw", tarball])).toContain("node16 (from ESM)");
});
