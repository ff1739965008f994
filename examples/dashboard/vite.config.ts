import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const bundle = (name: string) => ({
  build: {
    outDir: `dist/${name}`,
    rolldownOptions: {
      input: fileURLToPath(new URL(`${name}.tsx`, import.meta.url)),
      checks: { moduleLevelDirective: false },
      output: { entryFileNames: "[name].js" },
    },
  },
});

// There is no alias here: "react-pointless" resolves through the package's own exports, to its build.
export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  builder: {},
  environments: { client: bundle("client"), ssr: bundle("server") },
});
