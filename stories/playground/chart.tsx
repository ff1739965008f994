// A chart as plain data. Its picture and its code are both made from that, so they cannot differ.
import { createElement, type ElementType, type ReactElement, type ReactNode } from "react";
import * as library from "react-pointless";
import { writeFile, writeProp, type Props } from "../site/code/file";
import { writeLiteral } from "../site/code/literal";
import { DATA_MODULE } from "../site/code/template";

/** A layer, a wrapper with what it wraps, or a control. */
export interface Part {
  /** Tells it from its neighbours while they are added, moved and removed. */
  id: number;
  name: string;
  props: Props;
  parts: Part[];
}

export interface Chart {
  rows: readonly object[];
  /** Those of the `<Plot>`, without its `data`. */
  props: Props;
  parts: Part[];
}

/** Up to this many rows are written into the code. More are imported by name. */
const MOST_WRITTEN_ROWS = 12;

let lastId = 0;

export function part(name: string, props: Props = {}, parts: Part[] = []): Part {
  return { id: ++lastId, name, props, parts };
}

function elementOfPart({ name, props, parts }: Part): ReactElement {
  const component: ElementType = Reflect.get(library, name);
  return createElement(component, props, ...parts.map(elementOfPart));
}

/** `handles` are the playground's own controls within the picture, and no part of the code. */
export function elementOf({ rows, props, parts }: Chart, handles?: ReactNode): ReactElement {
  const role = handles ? { role: "group" } : {};
  return createElement(library.Plot, { data: rows, ...role, ...props }, ...parts.map(elementOfPart), handles);
}

function writeElement({ name, props, parts }: Omit<Part, "id">, first: string[] = []): string {
  const start = [
    name,
    ...first,
    ...Object.entries(props).map(([prop, value]) => writeProp(prop, value)),
  ].join(" ");
  return parts.length
    ? `<${start}>\n${parts.map((each) => writeElement(each)).join("\n")}\n</${name}>`
    : `<${start} />`;
}

const namesIn = (parts: readonly Part[]): string[] =>
  parts.flatMap(({ name, parts }) => [name, ...namesIn(parts)]);

export function codeOf({ rows, props, parts }: Chart): string {
  const names = ["Plot", ...namesIn(parts)];
  const imports = Object.fromEntries(names.map((name) => [name, "react-pointless"]));
  const isWritten = rows.length <= MOST_WRITTEN_ROWS;
  const plot = writeElement({ name: "Plot", props, parts }, ["data={rows}"]);
  return writeFile({
    imports: isWritten ? imports : { ...imports, rows: DATA_MODULE },
    declarations: isWritten ? { rows: { text: `const rows = ${writeLiteral(rows)};`, uses: [] } } : {},
    body: { parts: [`return (${plot});`], uses: [...names, "rows"] },
    args: {},
    fixed: [],
  });
}
