import { readTable } from "./readTable";
import type { Table } from "./table";

/** A browser cannot hold much more as one text, and its rows beside it. */
const MOST_MEGABYTES = 200;

/** Spreadsheets save text as UTF-8, as UTF-16 with a mark at its start, or in Windows' own encoding. */
function decode(bytes: Uint8Array): { text: string; notes: string[] } {
  const mark = bytes.subarray(0, 2).join();
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[mark] ?? "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), notes: [] };
  } catch {
    const notes = [
      "The file is not UTF-8, and was read as Windows-1252. If its letters look wrong, save it as UTF-8.",
    ];
    return { text: new TextDecoder("windows-1252").decode(bytes), notes };
  }
}

export async function readFile(file: Blob): Promise<Table> {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Error(`The file has more than ${MOST_MEGABYTES} MB.`);
  const { text, notes } = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0"))
    throw new Error("The file is not text. Save a spreadsheet as CSV, or paste its cells.");
  const table = readTable(text);
  return { ...table, notes: [...notes, ...table.notes] };
}
