// The ids of the site's pages.

const kebab = (name: string): string => name.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase();

/** The id of the page that shows a Markdown file, from that file's path in the repository. */
export function manualId(path: string): string {
  return `manual-${path
    .replace(/\.md$/, "")
    .replaceAll("/", "-")
    .replace(/^docs-(?!README)/, "")
    .toLowerCase()}`;
}

/** Where the manual describes a component. */
export function manualPathOf({ name, kind }: { name: string; kind: string }): string {
  if (kind === "layer" || kind === "wrapper") return `docs/${kind}s/${kebab(name)}.md`;
  if (kind === "chart" || name === "Axis") return `docs/${kebab(name)}.md`;
  return name === "Hover" ? "docs/static.md#hover" : `docs/controls.md#${name.toLowerCase()}`;
}

export function componentPage({ name, kind }: { name: string; kind: string }): string {
  return `/docs/${kind}s-${name.toLowerCase()}--docs`;
}

export function manualPage(target: string): string {
  const [path, anchor] = target.split("#");
  return `/docs/${manualId(path)}--docs${anchor ? `#${anchor}` : ""}`;
}

/** The story of a file in `examples/recipes`. */
export function recipePage(file: string): string {
  const name =
    file === "route.tsx" ? "ImageRoute" : file.includes(".test.") ? "Testing" : file.replace(".tsx", "");
  return `/story/recipes--${kebab(name)}`;
}

/** The anchor that GitHub gives a heading, so that one link serves both. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}
