import { Source } from "@storybook/addon-docs/blocks";
import { useEffect, useState, type ReactElement } from "react";
import { useScheme } from "../pages/Site";
import { dataNames, storyTables, writeDataFile, type Tables } from "./dataFile";
import { format } from "./format";

/** Highlighted code, with a button that copies it. */
export function Listing({ code, language = "tsx" }: { code: string; language?: string }): ReactElement {
  const dark = useScheme() === "dark";
  // A language that Storybook does not know is shown as plain text.
  return <Source code={code} language={language as "tsx"} dark={dark} />;
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface CodeProps {
  /** A whole file, in any layout. */
  code: string;
  /** The rows that it imports. Default: the stories'. */
  tables?: Tables;
}

/** A file to copy, and the rows that it imports to download. */
export function Code({ code, tables }: CodeProps): ReactElement {
  const [shown, setShown] = useState({ of: "", text: "" });
  useEffect(() => {
    // While a slider is dragged, the chart comes first.
    let isLatest = true;
    const timer = setTimeout(async () => {
      const text = await format(code, 72);
      if (isLatest) setShown({ of: code, text });
    }, 60);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [code]);
  const names = dataNames(code);
  const save = async (): Promise<void> =>
    download("data.ts", writeDataFile(names, tables ?? (await storyTables())));
  return (
    <div className="code" aria-busy={shown.of !== code}>
      {shown.text && <Listing code={shown.text} />}
      {names.length > 0 && (
        <p className="hint">
          <button type="button" onClick={save}>
            Download data.ts
          </button>{" "}
          and put it beside this file.
        </p>
      )}
    </div>
  );
}
