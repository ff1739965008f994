import type { PropDoc } from "./propDoc";

export interface ControlProps {
  prop: PropDoc;
  /** The control's accessible name: the prop's, with that of the object around it. */
  label: string;
  value: unknown;
  /** The value that the story began with. */
  initial: unknown;
  /** The fields of the rows. */
  fields: readonly string[];
  /** Something to type that suits these rows. */
  example?: string | undefined;
  onChange: (value: unknown) => void;
}
