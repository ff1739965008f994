import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    // Stories, tests and docs import the package by name, as its users do.
    alias: [
      { find: /^react-pointless$/, replacement: source("index.ts") },
      { find: /^react-pointless\/(core|server)$/, replacement: source("$1/index.ts") },
    ],
  },
  build: {
    target: "es2022",
    minify: false,
    lib: { entry: [source("index.ts"), source("core/index.ts"), source("server/index.ts")], formats: ["es"] },
    rolldownOptions: {
      external: /^(react|react-dom|@visx\/[a-z]+|fourier-transform)(\/|$)/,
      checks: { moduleLevelDirective: false },
      // One file per module keeps each "use client" where it was written, and lets bundlers drop whole layers.
      output: { preserveModules: true, preserveModulesRoot: "src", entryFileNames: "[name].js" },
    },
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: ["tests/browser", "tests/package"],
          setupFiles: ["tests/support/setup.ts"],
          testTimeout: 60_000,
        },
      },
      ...["browser", "package"].map((name) => ({
        extends: true as const,
        test: {
          name,
          include: [`tests/${name}/*.test.{ts,tsx}`],
          fileParallelism: false,
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      })),
    ],
  },
});
