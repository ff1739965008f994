import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode } from "react";
import { Plot, type PlotProps, type PlotWarning } from "react-pointless";
import { renderToSvg } from "react-pointless/server";
import { Plot as StaticPlot } from "react-pointless/static";

type PlotElement = ReactElement<PlotProps>;

/** The plots that are written in some JSX, at any depth. */
export function plotsIn(node: ReactNode): PlotElement[] {
  return Children.toArray(node)
    .filter((child) => isValidElement<PlotProps>(child))
    .flatMap((child) =>
      child.type === Plot || child.type === StaticPlot ? [child] : plotsIn(child.props.children),
    );
}

/** How many controls in some JSX are given a `value`. */
export function countControlled(node: ReactNode): number {
  const elements = Children.toArray(node).filter((child) =>
    isValidElement<{ value?: unknown; children?: ReactNode }>(child),
  );
  return elements.reduce(
    (sum, { props }) => sum + Number(props.value !== undefined) + countControlled(props.children),
    0,
  );
}

/** The fields of the first plot's rows or columns. */
export function fieldsIn(node: ReactNode): string[] {
  const data: unknown = plotsIn(node)[0]?.props.data;
  const first: unknown = Array.isArray(data) ? data[0] : data;
  return typeof first === "object" && first ? Object.keys(first) : [];
}

/**
 * The warnings that hold now. `onWarning` tells of each when it begins and not when it ends, so the plots are drawn
 * once more, from nothing.
 */
export function presentWarnings(node: ReactNode, width: number): PlotWarning[] {
  const warnings: PlotWarning[] = [];
  const onWarning = (warning: PlotWarning): void => void warnings.push(warning);
  for (const plot of plotsIn(node)) {
    const given = plot.props.width;
    try {
      renderToSvg(cloneElement(plot, { width: typeof given === "number" ? given : width, onWarning }));
    } catch {
      // The plot on the page throws the same error, which is shown in its place.
    }
  }
  return warnings;
}
