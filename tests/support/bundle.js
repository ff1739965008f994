import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Bundles an app's entry. `source` is a file or, if it has a line break or a space, the text of one in `root`. */
export async function bundle(source, { root = ROOT, external = [], alias = {}, mode = "production" } = {}) {
  const entry = /\s(?!.*\.[jt]sx?$)/s.test(source) ? `${root}/virtual-entry.js` : source;
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    oxc: { jsx: { development: false } },
    resolve: { alias },
    plugins:
      entry === source
        ? []
        : [
            {
              name: "entry",
              resolveId: (id) => (id === entry ? id : null),
              load: (id) => (id === entry ? source : null),
            },
          ],
    build: {
      write: false,
      minify: mode === "production",
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external,
        preserveEntrySignatures: "strict",
        checks: { moduleLevelDirective: false },
      },
    },
  });
  const [{ code, modules }] = output;
  return {
    code,
    modules: Object.keys(modules).filter((id) => modules[id].renderedLength),
    gzipped: gzipSync(code, { level: 9 }).length,
  };
}

/** What importing some of the built package's exports adds to an app that has React already. */
export function bundleExports(names, entry = "react-pointless") {
  return bundle(`export { ${names.join(", ")} } from "${entry}";\n`, { external: [/^react(-dom)?(\/|$)/] });
}
