// Ways to use the types that compiled with an earlier release.
import {
  defineGeom,
  defineLayer,
  defineStat,
  Line,
  Plot,
  Point,
  type LayerDefinition,
  type PlotProps,
  type TooltipField,
} from "react-pointless";

interface Row {
  day: number;
  sales: number;
}
declare const rows: Row[];

export function withFixedColor(base: LayerDefinition): LayerDefinition {
  return { ...base, props: (props, holds) => ({ ...base.props?.(props, holds), color: "red" }) };
}

export function withThemeColor(base: LayerDefinition): LayerDefinition {
  return {
    ...base,
    props: (props, holds, theme) => ({ ...base.props?.(props, holds, theme), color: theme.color }),
  };
}

export function namesOf({ tooltip }: PlotProps<Row>): readonly string[] {
  return typeof tooltip === "object" ? tooltip : [];
}

export function capitalsOf({ tooltip }: PlotProps): string[] {
  return typeof tooltip === "object" ? tooltip.map((name) => name.toUpperCase()) : [];
}

export function fieldsOf({ tooltip }: PlotProps<Row>): string[] {
  const list: readonly (keyof Row | TooltipField<Row>)[] = typeof tooltip === "object" ? tooltip : [];
  return list.map((item) => (typeof item === "string" ? item : item.field));
}

export const listed: PlotProps<Row> = { tooltip: ["day", { field: "sales", format: (value) => `${value}` }] };
// @ts-expect-error No row has that field.
export const misspelt: PlotProps<Row> = { tooltip: ["dya"] };
// @ts-expect-error A line has no such key.
export const unknownKey: PlotProps<Row> = { tooltip: [{ field: "day", lable: "Day" }] };

const centred = defineStat({ name: "centred", compute: ({ x, y }) => ({ x, y, offset: y[0] }) });

const classGeom = defineGeom({
  name: "classed",
  aesthetics: ["x", "y"],
  options: { className: (value): readonly string[] => (Array.isArray(value) ? value : []) },
  draw: ({ options }) => <g className={options.className.join(" ")} />,
});
const Classed = defineLayer<{ className?: readonly string[] }>({ name: "Classed", geom: classGeom });

export const chart = (
  <Plot data={rows} mapping={{ x: "day", y: "sales" }}>
    <Line stat={centred} />
    <Classed className={["a", "b"]} />
    <Point geom={classGeom} className={["a", "b"]} />
    {/* @ts-expect-error The common prop is text. */}
    <Point className={["a", "b"]} />
  </Plot>
);
