import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const bundle = (name: string, output: object = {}) => ({
  build: {
    outDir: `dist/${name}`,
    rolldownOptions: {
      input: fileURLToPath(new URL(`${name}.tsx`, import.meta.url)),
      checks: { moduleLevelDirective: false },
      output: { entryFileNames: "[name].js", chunkFileNames: "[name].js", ...output },
    },
  },
});

/** React changes less often than the charts do, and loads beside them. */
const REACT_APART = {
  codeSplitting: { groups: [{ name: "react", test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ }] },
};

// There is no alias here: "react-pointless" resolves through the package's own exports, to its build.
export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  builder: {},
  environments: { client: bundle("client", REACT_APART), ssr: bundle("server") },
});
