import { useState, type ReactElement } from "react";
import type { ControlProps } from "./controlProps";
import { TypedControl } from "./TypedControl";
import { takesTyped } from "./values";

const OTHER = "other";

/** One of a prop's choices, or something typed if it takes more than those. */
export function ChoiceControl(props: ControlProps): ReactElement {
  const { prop, label, value, onChange } = props;
  const index = prop.choices.findIndex((choice) => choice === value);
  const [wantsOther, setWantsOther] = useState(false);
  const isOther = wantsOther || (value !== undefined && index < 0);
  const choose = (option: string): void => {
    setWantsOther(option === OTHER);
    if (option !== OTHER) onChange(option ? prop.choices[Number(option)] : undefined);
    else if (!prop.required) onChange(undefined);
  };
  const type = (typed: unknown): void => {
    setWantsOther(true);
    onChange(typed);
  };
  return (
    <>
      <select
        aria-label={label}
        value={isOther ? OTHER : index < 0 ? "" : index}
        onChange={(event) => choose(event.target.value)}
      >
        {!prop.required && <option value="">not set</option>}
        {prop.choices.map((choice, i) => (
          <option key={i} value={i}>
            {String(choice)}
          </option>
        ))}
        {takesTyped(prop) && <option value={OTHER}>other…</option>}
      </select>
      {isOther && <TypedControl {...props} label={`${label}, other`} onChange={type} />}
    </>
  );
}

/** Any of a prop's choices. */
export function SeveralControl({ prop, label, value, onChange }: ControlProps): ReactElement {
  const chosen = [value ?? []].flat();
  const toggle = (choice: string | boolean): void => {
    const next = prop.choices.filter((each) => chosen.includes(each) !== (each === choice));
    onChange(next.length > 1 ? next : next[0]);
  };
  return (
    <span role="group" aria-label={label} className="checks">
      {prop.choices.map((choice, i) => (
        <label key={i}>
          <input type="checkbox" checked={chosen.includes(choice)} onChange={() => toggle(choice)} />
          {choice}
        </label>
      ))}
    </span>
  );
}

/** A field of the rows. Where a list of fields is taken, each one that is chosen brings a box for the next. */
export function FieldControl({ prop, label, value, fields, onChange }: ControlProps): ReactElement {
  const chosen = [value ?? []].flat();
  const boxes = prop.forms.includes("list") || !chosen.length ? [...chosen, undefined] : chosen;
  const choose = (place: number, option: string): void => {
    const next = boxes
      .with(place, option ? fields[Number(option)] : undefined)
      .filter((each) => each !== undefined);
    onChange(next.length > 1 ? next : next[0]);
  };
  return (
    <>
      {boxes.map((field, place) => {
        const index = fields.findIndex((each) => each === field);
        return (
          <select
            key={place}
            aria-label={place ? `${label}, field ${place + 1}` : label}
            className={field === undefined && place ? "more" : undefined}
            value={field === undefined ? "" : index}
            onChange={(event) => choose(place, event.target.value)}
          >
            <option value="">{field === undefined && place ? "and…" : "not set"}</option>
            {field !== undefined && index < 0 && (
              <option value={-1} disabled>
                {typeof field === "string" ? field : "as in the code"}
              </option>
            )}
            {fields.map((each, i) => (
              <option key={i} value={i}>
                {each}
              </option>
            ))}
          </select>
        );
      })}
    </>
  );
}
