import { useState, type ReactElement } from "react";
import type { ControlProps } from "./controlProps";
import { controlKind, exampleFor, readTyped, sliderOf, writeTyped } from "./values";

/** A box that takes any text, so that the library is the one to judge it. Numbers get a slider, and colours a picker. */
export function TypedControl({ prop, label, value, initial, example, onChange }: ControlProps): ReactElement {
  // "1." and "1" are one value, and the box must go on showing which was typed.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const type = (text: string): void => {
    const read = readTyped(prop, text);
    setTyped({ text, value: read });
    onChange(read);
  };
  const isColor = controlKind(prop) === "color";
  const slider = prop.bounds && sliderOf(prop, initial);
  const resting = parseFloat(prop.default.replace("`", ""));
  return (
    <>
      {slider && (
        <input
          type="range"
          aria-label={`${label}, slider`}
          className={typeof value === "number" ? undefined : "unset"}
          {...slider}
          value={typeof value === "number" ? value : resting || 0}
          onChange={(event) => type(event.target.value)}
        />
      )}
      {isColor && (
        <input
          type="color"
          aria-label={`${label}, picker`}
          className={value === undefined ? "unset" : undefined}
          value={/^#[\da-f]{6}$/i.test(String(value)) ? String(value) : "#808080"}
          onChange={(event) => type(event.target.value)}
        />
      )}
      <input
        type="text"
        aria-label={label}
        placeholder={`e.g. ${example ?? (isColor ? "tomato" : exampleFor(prop))}`}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={typed && Object.is(typed.value, value) ? typed.text : writeTyped(value)}
        onChange={(event) => type(event.target.value)}
      />
    </>
  );
}
