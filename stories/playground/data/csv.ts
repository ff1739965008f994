import Papa from "papaparse";
import { fromLines, linesAboveHeader, type Table } from "./table";

/** The separator that splits the most lines into as many cells as the header has. Papa's own guess goes by all lines alike. */
function separatorOf(text: string): string {
  const scoreOf = (delimiter: string): number => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: 50, skipEmptyLines: "greedy" });
    const [header = [], ...lines] = data.slice(linesAboveHeader(data));
    return header.length > 1 ? 1 + lines.filter((line) => line.length === header.length).length : 0;
  };
  // On a tie the comma loses, as it is also found within numbers and names.
  const separators = ["\t", ";", "|", ","];
  const scores = separators.map(scoreOf);
  return separators[scores.indexOf(Math.max(...scores))];
}

export function readCsv(whole: string): Table {
  // Excel's own way to name the separator.
  const [, named, text] = /^(?:sep=(.)\n)?([^]*)/i.exec(whole.replace(/\r\n?/g, "\n")) ?? [];
  const delimiter = named ?? separatorOf(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, skipEmptyLines: "greedy" });
  if (errors.length)
    throw new Error(
      `A quote in line ${(errors[0].row ?? 0) + 1} is not closed, or stands within a cell. Write such a quote twice.`,
    );
  if (!data.length) throw new Error("There are only separators, and no cells.");
  return fromLines(data, []);
}
