import { useState, type ReactElement, type ReactNode } from "react";
import { logValue, type Props } from "../code/file";
import { isPlainData, writeLiteral } from "../code/literal";
import { ChoiceControl, FieldControl, SeveralControl } from "./ChoiceControls";
import type { ControlProps } from "./controlProps";
import { GROUP_TITLES, type PropDoc } from "./propDoc";
import { TypedControl } from "./TypedControl";
import { controlKind } from "./values";

/** The longest value that is put into a text box. */
const LONGEST_TYPED = 300;

/** A doc comment, whose only markup is `code`. */
export function Comment({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part));
}

export const asProps = (object: unknown): Props => (typeof object === "object" ? { ...object } : {});

/** An object with one key changed. A key with no value is left out. */
export function withProp(props: Props, name: string, value: unknown): Props {
  return Object.fromEntries(
    Object.entries({ ...props, [name]: value }).filter(([, each]) => each !== undefined),
  );
}

function Switch({ text, on, ...control }: ControlProps & { text: string; on: unknown }): ReactElement {
  const { label, value, onChange } = control;
  return (
    <label>
      <input
        type="checkbox"
        aria-label={`${label}: ${text}`}
        checked={value === on}
        onChange={(event) => onChange(event.target.checked ? on : undefined)}
      />
      {text}
    </label>
  );
}

/** A `<details>` whose content is made only while it is open. */
export function Fold({ title, children }: { title: ReactNode; children: ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}

function KeysControl({ prop, label, value, initial, fields, onChange }: ControlProps): ReactElement {
  return (
    <Fold title={value === undefined ? "not set" : <code>{writeLiteral(value)}</code>}>
      <PropList
        props={prop.keys ?? []}
        prefix={`${label}.`}
        values={asProps(value)}
        initial={asProps(initial)}
        fields={fields}
        onChange={(next) => onChange(Object.keys(next).length ? next : undefined)}
      />
    </Fold>
  );
}

function Control(props: ControlProps): ReactElement {
  const { prop, value, initial } = props;
  const kind = controlKind(prop);
  if (kind === "none") return <span className="hint">Set in the code.</span>;
  if (kind === "callback") return <Switch {...props} text="log each call to the console" on={logValue} />;
  if (kind === "keys") return <KeysControl {...props} />;
  if (kind === "field") return <FieldControl {...props} />;
  if (kind === "several") return <SeveralControl {...props} />;
  const typed = kind === "choice" ? <ChoiceControl {...props} /> : <TypedControl {...props} />;
  if (isPlainData(initial) && writeLiteral(initial).length <= LONGEST_TYPED) return typed;
  return (
    <>
      <Switch {...props} text="as in the example" on={initial} />
      {value !== initial && typed}
    </>
  );
}

interface PropListProps {
  props: readonly PropDoc[];
  values: Props;
  initial?: Props;
  fields: readonly string[];
  /** Something to type for props whose values depend on the rows. */
  examples?: Record<string, string> | undefined;
  /** What the controls' names start with. */
  prefix?: string;
  onChange: (values: Props) => void;
}

/** Each prop with its control, its meaning and its default. */
export function PropList({
  props,
  values,
  initial = {},
  fields,
  examples,
  prefix = "",
  onChange,
}: PropListProps): ReactElement {
  return (
    <dl className="props">
      {props.map((prop) => (
        <div
          key={prop.name}
          data-prop={prefix + prop.name}
          data-set={values[prop.name] !== undefined || undefined}
        >
          <dt>{prop.name}</dt>
          <dd className="control">
            <Control
              prop={prop}
              label={prefix + prop.name}
              value={values[prop.name]}
              initial={initial[prop.name]}
              fields={fields}
              example={examples?.[prop.name]}
              onChange={(value) => onChange(withProp(values, prop.name, value))}
            />
          </dd>
          {prop.meaning && (
            <dd className="meaning">
              <Comment text={prop.meaning} />{" "}
              <span className="default">
                <Comment text={prop.required ? "Required." : `Default: ${prop.default}.`} />
              </span>
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

/** All of a component's props, its own first. */
export function PropGroups(list: PropListProps): ReactNode {
  return Object.entries(GROUP_TITLES).map(([group, title]) => {
    const props = list.props.filter((prop) => prop.group === group);
    return (
      props.length > 0 && (
        <section key={group} data-group={group}>
          <h2>{title}</h2>
          <PropList {...list} props={props} />
        </section>
      )
    );
  });
}
