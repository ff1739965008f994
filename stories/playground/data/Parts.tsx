import type { ReactElement } from "react";
import { components } from "virtual:components";
import { requiredProps, type ComponentDoc } from "../../site/props/propDoc";
import { Comment, Fold, PropList } from "../../site/props/PropList";
import { part, type Part } from "../chart";

type Kind = ComponentDoc["kind"];

const HEADINGS: Partial<Record<Kind, string>> = { layer: "Layers", wrapper: "Wrappers", control: "Controls" };

/** Hover is for static plots, and the playground's is live. */
const namesOf = (kind: Kind): string[] =>
  Object.values(components)
    .filter((component) => component.kind === kind && component.entry === "react-pointless")
    .map(({ name }) => name)
    .sort();

const newPart = (name: string, parts?: Part[]): Part => part(name, requiredProps(components[name]), parts);

interface PickerProps {
  label: string;
  /** What it shows while nothing is picked. */
  prompt?: string;
  kinds: readonly Kind[];
  value?: string;
  onPick: (name: string) => void;
}

function Picker({ label, prompt, kinds, value = "", onPick }: PickerProps): ReactElement {
  return (
    <select aria-label={label} value={value} onChange={(event) => onPick(event.target.value)}>
      {prompt && (
        <option value="" disabled>
          {prompt}
        </option>
      )}
      {kinds.map((kind) => (
        <optgroup key={kind} label={HEADINGS[kind]}>
          {namesOf(kind).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

interface PartEditorProps {
  edited: Part;
  fields: readonly string[];
  /** Puts these in its place. */
  onReplace: (...parts: Part[]) => void;
  onRaise: (() => void) | undefined;
}

function PartEditor({ edited, fields, onReplace, onRaise }: PartEditorProps): ReactElement {
  const { id, name, props, parts } = edited;
  const component = components[name];
  const { kind } = component;
  const shown = component.props.filter((prop) => prop.group !== "unused" && prop.name !== "children");
  const set = Object.keys(props).join(", ");
  return (
    <li data-part={name}>
      <div className="control">
        <Picker
          label={`Change ${name}`}
          kinds={[kind]}
          value={name}
          onPick={(other) => onReplace({ ...newPart(other, parts), id })}
        />
        {kind !== "control" && (
          <Picker
            label={`Wrap ${name}`}
            prompt="Wrap in…"
            kinds={["wrapper"]}
            onPick={(wrapper) => onReplace(newPart(wrapper, [edited]))}
          />
        )}
        <button type="button" aria-label={`Move ${name} up`} disabled={!onRaise} onClick={onRaise}>
          ↑
        </button>
        <button type="button" aria-label={`Remove ${name}`} onClick={() => onReplace(...parts)}>
          ✕
        </button>
      </div>
      <p className="hint">
        <Comment text={component.meaning} />
      </p>
      {shown.length > 0 && (
        <Fold title={set ? `Props: ${set}` : "Props"}>
          <PropList
            key={name}
            props={shown}
            prefix={`${name}.`}
            values={props}
            fields={fields}
            onChange={(next) => onReplace({ ...edited, props: next })}
          />
        </Fold>
      )}
      {kind === "wrapper" && (
        <Parts
          within={name}
          parts={parts}
          fields={fields}
          onChange={(next) => onReplace({ ...edited, parts: next })}
        />
      )}
    </li>
  );
}

interface PartsProps {
  /** The name of the plot or the wrapper that they are in. */
  within: string;
  parts: readonly Part[];
  fields: readonly string[];
  onChange: (parts: Part[]) => void;
}

/** The children of a plot or a wrapper, in the order in which they are drawn. */
export function Parts({ within, parts, fields, onChange }: PartsProps): ReactElement {
  return (
    <>
      <ul className="parts">
        {parts.map((each, i) => (
          <PartEditor
            key={each.id}
            edited={each}
            fields={fields}
            onReplace={(...others) => onChange(parts.toSpliced(i, 1, ...others))}
            onRaise={i ? () => onChange(parts.toSpliced(i - 1, 2, each, parts[i - 1])) : undefined}
          />
        ))}
      </ul>
      <Picker
        label={`Add to ${within}`}
        prompt={`Add to ${within}…`}
        kinds={within === "Plot" ? ["layer", "wrapper", "control"] : ["layer", "wrapper"]}
        onPick={(name) => onChange([...parts, newPart(name)])}
      />
    </>
  );
}
