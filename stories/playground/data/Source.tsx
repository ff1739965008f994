import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { electricity, flights, penguins, weather2015 } from "../../realData";
import { Fold } from "../../site/props/PropList";
import { readFile } from "./readFile";
import { readTable } from "./readTable";
import { count, type Table } from "./table";

const tableOf = (rows: object[]): Table => ({
  rows: rows.map((row) => ({ ...row })),
  fields: Object.keys(rows[0]),
  notes: [],
});

export const SAMPLES: Record<string, Table> = {
  "Iowa's electricity (EIA)": tableOf(electricity),
  "Seattle's weather (NOAA)": tableOf(weather2015),
  "Penguins (Palmer Station LTER)": tableOf(penguins),
  "US flights (BTS)": tableOf(flights),
};

const PREVIEW_ROWS = 5;

function Preview({ rows, fields }: Table): ReactElement {
  return (
    <div className="table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {fields.map((field) => (
              <th key={field}>{field}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, PREVIEW_ROWS).map((row, i) => (
            <tr key={i}>
              {fields.map((field) => (
                <td key={field}>{String(row[field] ?? "")}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Hands over each file that is dropped anywhere on the page, which the browser would otherwise open. */
function useDroppedFiles(onDrop: (files: File[]) => void): void {
  const drop = useEffectEvent(onDrop);
  useEffect(() => {
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") drop([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, take, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** Where the rows come from. They are kept in this page's memory alone: not in its address, nor in any storage. */
export function Source({
  table,
  onChange,
}: {
  table: Table;
  onChange: (table: Table) => void;
}): ReactElement {
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  const load = async (read: () => Table | Promise<Table>): Promise<void> => {
    try {
      onChange(await read());
      setError(undefined);
    } catch (fault) {
      setError(`${fault instanceof Error ? fault.message : fault} The chart still has the rows from before.`);
    }
  };
  const type = (typed: string): void => {
    setText(typed);
    void load(() => (typed.trim() ? readTable(typed) : table));
  };
  const open = (files: File[]): void => {
    if (!files.length) return;
    setText("");
    void load(() => {
      if (files.length > 1) throw new Error(`That was ${files.length} files. Drop one at a time.`);
      return readFile(files[0]);
    });
  };
  useDroppedFiles(open);
  const sample = Object.keys(SAMPLES).find((name) => SAMPLES[name] === table) ?? "";
  return (
    <>
      <textarea
        aria-label="CSV or JSON"
        placeholder="Paste CSV, JSON or a spreadsheet's cells here, or drop a file anywhere on the page."
        rows={4}
        spellCheck={false}
        value={text}
        onChange={(event) => type(event.target.value)}
      />
      <div className="control">
        <label className="button">
          Open a file
          <input
            type="file"
            onChange={({ target }) => {
              open([...(target.files ?? [])]);
              // Or the same file, once mended, could not be opened again.
              target.value = "";
            }}
          />
        </label>
        <select
          aria-label="Sample rows"
          value={sample}
          onChange={({ target }) => {
            setText("");
            void load(() => SAMPLES[target.value]);
          }}
        >
          <option value="" disabled>
            or a sample…
          </option>
          {Object.keys(SAMPLES).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      {error && (
        <p role="alert" className="error">
          {error}
        </p>
      )}
      {table.notes.map((note) => (
        <p key={note} className="warning">
          {note}
        </p>
      ))}
      <Fold title={`${count(table.rows.length, "row")} with ${count(table.fields.length, "field")}`}>
        <Preview {...table} />
      </Fold>
    </>
  );
}
