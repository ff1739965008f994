import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** One file per module keeps each "use client" where it was written, and lets bundlers drop whole layers. */
const modules = (format: "es" | "cjs", dir: string) => ({
  format,
  dir,
  exports: "named" as const,
  preserveModules: true,
  preserveModulesRoot: "src",
  // npm leaves any folder called node_modules out of a package.
  entryFileNames: ({ name }: { name: string }) => `${name.replace("node_modules/", "vendor/")}.js`,
});

/** Jest takes neither an ES module nor the conditions that Node and bundlers follow, so it has a CommonJS copy. */
const commonJsFolder: Plugin = {
  name: "commonjs-folder",
  apply: "build",
  generateBundle({ format }) {
    const source = '{ "type": "commonjs", "sideEffects": false }\n';
    if (format === "cjs") this.emitFile({ type: "asset", fileName: "package.json", source });
  },
};

/** Points the package's name at its source or at its build. Tests import it by name, as its users do. */
export const packageIn = (folder: "src" | "dist") => {
  const index = (entry: string): string =>
    fileURLToPath(new URL(`${folder}/${entry}index.${folder === "src" ? "ts" : "js"}`, import.meta.url));
  return {
    alias: [
      { find: /^react-pointless$/, replacement: index("") },
      { find: /^react-pointless\/(core|server|static|hover|hover\/dom)$/, replacement: index("$1/") },
    ],
  };
};

/** A worker starts anew when its next file needs another environment, so the files that need a DOM run together. */
class ByEnvironment extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const needsDom = ({ moduleId }: TestSpecification): number =>
      Number(readFileSync(moduleId, "utf8").includes("@vitest-environment jsdom"));
    return (await super.sort(files)).sort((a, b) => needsDom(b) - needsDom(a));
  }
}

export default defineConfig({
  plugins: [commonJsFolder],
  build: {
    target: "es2022",
    minify: false,
    sourcemap: true,
    license: { fileName: "vendor/LICENSES.md" },
    lib: {
      entry: ["", "core/", "server/", "static/", "hover/", "hover/dom/"].map((folder) =>
        source(`${folder}index.ts`),
      ),
    },
    rolldownOptions: {
      external: /^(react|react-dom|@visx\/(axis|scale|vendor))(\/|$)/,
      checks: { moduleLevelDirective: false },
      // Inlining leaves bare imports behind, which some bundlers warn of.
      optimization: { inlineConst: false },
      output: [modules("es", "dist"), modules("cjs", "dist/cjs")],
    },
  },
  test: {
    sequence: { sequencer: ByEnvironment },
    projects: [
      {
        extends: true,
        resolve: packageIn("src"),
        test: {
          name: "unit",
          include: ["tests/**/*.test.{ts,tsx}", "examples/recipes/*.test.tsx"],
          exclude: ["tests/browser", "tests/package"],
          // Loading jsdom and the source anew for each file would take as long as all the tests.
          isolate: false,
          // Vitest would leave one core idle, which is half of a small machine.
          maxWorkers: "100%",
          // The tests make much short-lived garbage, which a larger nursery collects far less often.
          execArgv: ["--max-semi-space-size=128"],
          setupFiles: ["tests/support/setup.ts"],
          testTimeout: 60_000,
        },
      },
      ...["browser", "package"].map((name) => ({
        extends: true as const,
        resolve: packageIn("dist"),
        test: {
          name,
          globalSetup: "tests/support/build.ts",
          include: [`tests/${name}/*.test.{ts,tsx}`],
          fileParallelism: false,
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      })),
    ],
  },
});
