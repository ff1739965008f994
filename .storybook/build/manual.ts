// Makes a page of the site from each Markdown file of the manual.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Indexer } from "storybook/internal/types";
import type { Plugin } from "vite";
import { manualId } from "../../stories/site/pages/links.ts";

const FOLDERS: Record<string, string> = { "docs/layers": "Layers/", "docs/wrappers": "Wrappers/" };

/** A page is a story that is hidden, so that only its docs page is listed. */
const TAGS = ["autodocs", "!dev", "page"];

function pageOf(file: string): { id: string; title: string; path: string; text: string } {
  const path = relative(".", file).replaceAll("\\", "/");
  const text = readFileSync(file, "utf8");
  const heading = path === "README.md" ? "Install and start" : /^# (.*)/.exec(text)?.[1];
  return { id: manualId(path), title: `Manual/${FOLDERS[dirname(path)] ?? ""}${heading}`, path, text };
}

export const manualIndexer: Indexer = {
  test: /\.md$/,
  async createIndex(file) {
    const { id, title } = pageOf(file);
    return [{ type: "story", importPath: file, exportName: "Page", metaId: id, title, tags: TAGS }];
  },
};

export function manualPages(): Plugin {
  return {
    name: "manual-pages",
    enforce: "pre",
    load(file) {
      if (!file.endsWith(".md")) return null;
      const { id, title, path, text } = pageOf(resolve(file));
      const meta = { id, title, tags: TAGS, parameters: { manual: { path, text } } };
      return `export default ${JSON.stringify(meta)};\nexport const Page = { render: () => null };`;
    },
  };
}
