import { fieldOf } from "../../core/unknown.js";
import { sayName } from "../../grammar/conventions/words.js";
import type { Model } from "../../grammar/model.js";
import { positionEntry } from "../../layout/pointing/card.js";
import { markText, type Mark } from "../../layout/text/markWords.js";

/** The ridge's category is in the card's heading. */
export function ridgeEntries(model: Model, mark: Mark): [string, string][] {
  const { along, across } = mark.marks;
  const { spec } = mark.layer;
  const { valueName } = spec.rules;
  const field = fieldOf(spec.ownOptions, "heights") === undefined ? undefined : valueName;
  const name = field ?? sayName(spec, spec.replace[across] ?? valueName ?? across);
  return [positionEntry(model, mark, along), [name, markText(model, mark, across)]];
}
