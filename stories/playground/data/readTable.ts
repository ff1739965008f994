// Turns CSV or JSON text into rows. Cells stay as they are written, for the plot to read.
import { readCsv } from "./csv";
import { readJson } from "./json";
import type { Table } from "./table";

/** After any comments, a brace or the start of a list. A CSV's first name may be in brackets too, as in "[id],name". */
const JSON_START = /^(\s*\/\/.*\n)*\s*(\{|\[\s*([[{\]"\d/]|$))/;

/** It throws an error that says what is wrong, if the text is no table. */
export function readTable(given: string): Table {
  // What is copied from a chat or a README may bring its fence of backticks.
  const text = given.replace(/^\ufeff/, "").replace(/^\s*```.*\r?\n([^]*)```\s*$/, "$1");
  if (!text.trim()) throw new Error("The file is empty.");
  return JSON_START.test(text) ? readJson(text) : readCsv(text);
}
