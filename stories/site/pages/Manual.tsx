import { Markdown } from "@storybook/addon-docs/blocks";
import { useMemo, type ComponentProps, type ElementType, type ReactElement } from "react";
import { components } from "virtual:components";
import { Listing } from "../code/Code";
import { anchorOf, componentPage, manualPage, manualPathOf, recipePage } from "./links";
import { Link } from "./Site";

const PICTURES = import.meta.glob<string>("/docs/**/*.{svg,png}", {
  query: "?url&no-inline",
  import: "default",
  eager: true,
});

/** The path in the repository that a page's link leads to, with its anchor. */
function resolve(from: string, target: string): string {
  const { pathname, hash } = new URL(target, `file:///${from}`);
  return pathname.slice(1) + hash;
}

/** The component that a file of the manual is about. */
export const componentAt = (path: string) =>
  Object.values(components).find((each) => manualPathOf(each) === path);

function pageFor(target: string): string | undefined {
  const component = componentAt(target);
  // A layer's own page has its props too, and lets them be tried.
  if (component?.kind === "layer" || component?.kind === "wrapper") return componentPage(component);
  if (/\.md(#|$)/.test(target)) return manualPage(target);
  return target.startsWith("examples/recipes/")
    ? recipePage(target.slice("examples/recipes/".length))
    : undefined;
}

const FENCE = /^```(\w*).*\n([^]*?)^```/gm;

/** Storybook's Markdown finds no block of code within an HTML table, so each is taken out first, and left as a tag. */
function splitCode(text: string): { prose: string; blocks: { language: string; code: string }[] } {
  const blocks = Array.from(text.matchAll(FENCE), ([, language, code]) => ({ language, code }));
  let next = 0;
  const prose = text.replace(FENCE, () => `<Block index="${next++}" />`);
  // A browser supplies the body of an HTML table, and React does not.
  return {
    prose: prose.replace(/^<table>$([^]*?)^<\/table>$/gm, "<table><tbody>$1</tbody></table>"),
    blocks,
  };
}

function elementsFor(path: string): Record<string, ElementType> {
  return {
    a({ href = "", children }: ComponentProps<"a">) {
      if (/^https?:/.test(href))
        return (
          <a href={href} target="_blank" rel="noreferrer">
            {children}
          </a>
        );
      const target = resolve(path, href);
      const page = pageFor(target);
      return page ? (
        <Link to={page}>{children}</Link>
      ) : (
        <span title={`${target} in the repository`}>{children}</span>
      );
    },
    img: ({ src = "", alt }: { src?: string; alt?: string }) => (
      <img src={PICTURES[`/${resolve(path, src)}`]} alt={alt} />
    ),
    table: ({ children }: ComponentProps<"table">) => (
      <div className="table" tabIndex={0}>
        <table>{children}</table>
      </div>
    ),
  };
}

/** A Markdown file of the repository, with its links and pictures leading to the site's. */
export function Manual({ path, text }: { path: string; text: string }): ReactElement {
  const { prose, options } = useMemo(() => {
    const { prose, blocks } = splitCode(text);
    const Block = ({ index }: { index: string }): ReactElement => <Listing {...blocks[Number(index)]} />;
    return {
      prose,
      options: { overrides: { ...elementsFor(path), Block }, slugify: anchorOf, forceBlock: true },
    };
  }, [path, text]);
  return (
    <div className="manual">
      <Markdown options={options}>{prose}</Markdown>
    </div>
  );
}
