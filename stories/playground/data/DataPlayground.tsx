import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { components } from "virtual:components";
import { Code } from "../../site/code/Code";
import { asProps, Fold, PropList } from "../../site/props/PropList";
import { Workbench } from "../../site/stage/Workbench";
import { codeOf, elementOf, type Chart } from "../chart";
import { Fields } from "./Fields";
import { firstChart } from "./firstChart";
import { Parts } from "./Parts";
import type { Table } from "./table";
import { SAMPLES, Source } from "./Source";

const [FIRST_SAMPLE] = Object.values(SAMPLES);
const PLOT_PROPS = components.Plot.props.filter(({ name }) => !["data", "children", "ref"].includes(name));

/** Rows that still have the plot's fields keep their chart, so that mending a cell loses no work. */
function chartFor(table: Table, before: Chart): Chart {
  const mapped = Object.values(asProps(before.props.mapping)).flat();
  const fits = mapped.length > 0 && mapped.every((field) => table.fields.some((each) => each === field));
  return fits ? { ...before, rows: table.rows } : firstChart(table);
}

export function DataPlayground(): ReactElement {
  const [table, setTable] = useState(FIRST_SAMPLE);
  const [chart, setChart] = useState(() => firstChart(table));
  const load = (next: Table): void => {
    setTable(next);
    setChart((before) => chartFor(next, before));
  };
  // With many rows, the controls answer before the chart does.
  const drawn = useDeferredValue(chart);
  const element = useMemo(() => elementOf(drawn), [drawn]);
  const { fields } = table;
  return (
    <div className="site">
      <h1>Your own CSV or JSON</h1>
      <p className="lead">Your rows are read and drawn in this page, and are sent nowhere.</p>
      <Workbench chart={element} code={<Code code={codeOf(chart)} tables={{ rows: chart.rows }} />}>
        <h2>Rows</h2>
        <Source table={table} onChange={load} />
        <h2>Fields</h2>
        <Fields props={chart.props} fields={fields} onChange={(props) => setChart({ ...chart, props })} />
        <h2>Layers, wrappers and controls</h2>
        <Parts
          within="Plot"
          parts={chart.parts}
          fields={fields}
          onChange={(parts) => setChart({ ...chart, parts })}
        />
        <h2>The plot</h2>
        <Fold title="Titles, scales, locale and more">
          <PropList
            props={PLOT_PROPS}
            prefix="Plot."
            values={chart.props}
            fields={fields}
            onChange={(props) => setChart({ ...chart, props })}
          />
        </Fold>
      </Workbench>
    </div>
  );
}
