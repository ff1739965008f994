import { resolve } from "node:path";
import ts from "typescript";

/** Type-checks files with the project's settings. `virtual` holds the text of those that are not on disk. */
export function typeErrors(files, virtual = {}, changedOptions = {}) {
  const { options: usual } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    resolve("."),
  );
  const options = { ...usual, ...changedOptions };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => virtual[name] ?? readFile(name);
  const program = ts.createProgram(files, options, host);
  return files
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
