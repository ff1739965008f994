import { DocsContext, type DocsContextProps } from "@storybook/addon-docs/blocks";
import {
  useEffect,
  useLayoutEffect,
  useSyncExternalStore,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { NAVIGATE_URL } from "storybook/internal/core-events";
import { addons } from "storybook/preview-api";
import { convert, ThemeProvider, themes } from "storybook/theming";
import { schemeOf, watchScheme, type Scheme } from "../scheme";

const THEMES = { light: convert(themes.light), dark: convert(themes.dark) };

const subscribe = (onChange: () => void): (() => void) => watchScheme(addons.getChannel(), onChange);

export function useScheme(): Scheme {
  return useSyncExternalStore(subscribe, () => schemeOf(addons.getChannel()));
}

/** The site's colours, light or dark. */
export function Site({
  className,
  children,
}: {
  className?: string | undefined;
  children: ReactNode;
}): ReactElement {
  const scheme = useScheme();
  useLayoutEffect(() => void (document.documentElement.dataset.scheme = scheme), [scheme]);
  return (
    <ThemeProvider theme={THEMES[scheme]}>
      <div className={className}>{children}</div>
    </ThemeProvider>
  );
}

function scrollTo(anchor: string): void {
  document.getElementById(anchor)?.scrollIntoView();
}

/** The frame of each docs page. It takes the place of Storybook's, whose styles would reach into the charts. */
export function SiteContainer({
  context,
  children,
}: {
  context: DocsContextProps;
  children?: ReactNode;
}): ReactElement {
  useEffect(() => {
    const show = (): void => scrollTo(window.parent.location.hash.slice(1));
    show();
    // Each picture that arrives above the heading moves it down.
    const pictures = [...document.images].map((image) => image.decode());
    void Promise.allSettled(pictures).then(show);
  }, []);
  return (
    <DocsContext.Provider value={context}>
      <Site className="site page">{children}</Site>
    </DocsContext.Provider>
  );
}

/** A link to a page of the site, such as "/docs/layers-arch--docs". It does not load Storybook anew. */
export function Link({
  to,
  className,
  children,
}: {
  to: string;
  className?: string;
  children: ReactNode;
}): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || window.parent === window) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, `?path=${to}`);
    const [page, anchor] = to.split("#");
    if (anchor && window.parent.location.search.includes(page)) scrollTo(anchor);
  };
  return (
    <a href={`./?path=${to}`} target="_top" className={className} onClick={follow}>
      {children}
    </a>
  );
}
