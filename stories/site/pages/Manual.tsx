import { Markdown } from "@storybook/addon-docs/blocks";
import {
  Children,
  isValidElement,
  useMemo,
  type ComponentProps,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from "react";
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

function CodeBlock({ children }: { children?: ReactNode }): ReactNode {
  const [code] = Children.toArray(children);
  if (!isValidElement<{ className?: string; children: string }>(code)) return null;
  return <Listing code={code.props.children} language={/lang-(\w+)/.exec(code.props.className ?? "")?.[1]} />;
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
    pre: CodeBlock,
    table: ({ children }: ComponentProps<"table">) => (
      <div className="table" tabIndex={0}>
        <table>{children}</table>
      </div>
    ),
  };
}

/** A Markdown file of the repository, with its links and pictures leading to the site's. */
export function Manual({ path, text }: { path: string; text: string }): ReactElement {
  const options = useMemo(
    () => ({ overrides: elementsFor(path), slugify: anchorOf, forceBlock: true }),
    [path],
  );
  return (
    <div className="manual">
      <Markdown options={options}>{text}</Markdown>
    </div>
  );
}
