import type { ReactElement } from "react";
import { components } from "virtual:components";
import type { Props } from "../../site/code/file";
import type { PropDoc } from "../../site/props/propDoc";
import { asProps, PropList, withProp } from "../../site/props/PropList";

const keyOf = (prop: string, key: string): PropDoc[] =>
  components.Plot.props.find(({ name }) => name === prop)?.keys?.filter(({ name }) => name === key) ?? [];

/** The aesthetics that most charts need. The others are under `mapping`, among the plot's props. */
const USUAL = ["x", "y", "color", "fill", "size", "label"].flatMap((key) => keyOf("mapping", key));
const FACET = keyOf("facet", "by").map((prop) => ({ ...prop, name: "facet", meaning: "" }));

interface FieldsProps {
  /** The plot's. */
  props: Props;
  fields: readonly string[];
  onChange: (props: Props) => void;
}

/** Which field goes where. */
export function Fields({ props, fields, onChange }: FieldsProps): ReactElement {
  const { scales, by } = asProps(props.facet);
  return (
    <div className="fields">
      <PropList
        props={USUAL}
        values={asProps(props.mapping)}
        fields={fields}
        onChange={(mapping) => onChange({ ...props, mapping })}
      />
      <PropList
        props={FACET}
        values={{ facet: by }}
        fields={fields}
        onChange={({ facet }) =>
          onChange(withProp(props, "facet", facet && withProp({ by: facet }, "scales", scales)))
        }
      />
    </div>
  );
}
