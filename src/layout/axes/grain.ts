import { distinctItems } from "../../core/lists.js";
import { axesOf, END_OF, type Axis } from "../../grammar/aesthetics.js";
import { zoneOf } from "../../grammar/conventions/zone.js";
import type { Layer } from "../../grammar/marks/layer.js";
import type { Model } from "../../grammar/model.js";
import type { Column } from "../../grammar/read/column.js";
import { grainOf, spreadPasses, type Grain } from "../../grammar/read/grain.js";
import type { GroupResult } from "../../grammar/stats/groupResult.js";

/** Whether the values that a layer's stat has computed along an axis are whole; `undefined` if it has computed none. */
function computesWhole(
  { transform }: Model,
  { values, results, leader }: Layer,
  axis: Axis,
): boolean | undefined {
  const { type, toValue } = transform[axis];
  if (!values.includes(axis) || leader || type === "time") return undefined;
  const computed = distinctItems(results).filter((result) => result.isComputed);
  const isWhole = (result: GroupResult): boolean =>
    spreadPasses((result.unmoved ?? result)[axis], (units) => Number.isInteger(toValue(units)));
  return computed.length ? computed.every(isWhole) : undefined;
}

function findGrain(model: Model, axis: Axis): Grain {
  const ofRows = new Set<Column>();
  const ofProps = new Set<Column>();
  for (const layer of model.layers) {
    const { spec, marks } = layer;
    for (const { columns } of spec.series ? distinctItems(marks) : [layer]) {
      for (const column of [columns[axis], spec.geom.joins && columns[END_OF[axis]]])
        if (column) (spec.fixed[axis] ? ofProps : ofRows).add(column);
    }
  }
  const grain = grainOf([...ofRows], [...ofProps], zoneOf(model.plot.conventions.timeZone));
  // Counts are whole, and shares and means are not, whatever the rows are.
  const computed = model.layers.map((layer) =>
    layer.showsShares && axesOf(layer.spec)[1] === axis ? false : computesWhole(model, layer, axis),
  );
  const whole =
    !computed.includes(false) && (ofRows.size + ofProps.size ? grain.whole : computed.includes(true));
  return whole === grain.whole ? grain : { ...grain, whole };
}

/** How finely the values along an axis are measured. */
export function grainAlong(model: Model, axis: Axis): Grain {
  return model.memo.run(findGrain, model, axis);
}
