import { parseSync, Visitor, type ESTree, type Plugin } from "vite";

/** Every name in a statement. Those of properties count too, which at worst leaves a function as it is. */
function namesIn(statement: ESTree.Statement, program: ESTree.Program): Set<string> {
  const names = new Set<string>();
  new Visitor({
    Identifier: ({ name }) => void names.add(name),
    ThisExpression: () => void names.add("this"),
  }).visit({ ...program, body: [statement] });
  return names;
}

/**
 * Writes a module's functions as arrow functions, which minify smaller. An app's minifier cannot, as it does not know
 * that they are never constructed. One that earlier statements of its module may call keeps its hoisted form.
 */
export const withArrowFunctions: Plugin = {
  name: "with-arrow-functions",
  renderChunk(code, { fileName }) {
    if (fileName.startsWith("vendor/")) return null;
    const { program } = parseSync(fileName, code);
    const uses = new Map<string, Set<string>>();
    for (const statement of program.body)
      if (statement.type === "FunctionDeclaration" && statement.id)
        uses.set(statement.id.name, namesIn(statement, program));

    const usedSoFar = new Set<string>();
    const use = (name: string): void => {
      if (!usedSoFar.has(name) && usedSoFar.add(name)) uses.get(name)?.forEach(use);
    };
    let written = "";
    let from = 0;
    for (const statement of program.body) {
      if (statement.type !== "FunctionDeclaration") {
        if (statement.type !== "ImportDeclaration") namesIn(statement, program).forEach(use);
        continue;
      }
      const { id, body, generator, async, start, end } = statement;
      if (!id || !body || generator || async || usedSoFar.has(id.name)) continue;
      if (["this", "arguments"].some((name) => uses.get(id.name)?.has(name))) continue;
      written += `${code.slice(from, start)}var ${id.name} = ${code.slice(id.end, body.start)}=> ${code.slice(body.start, end)};`;
      from = end;
    }
    return written + code.slice(from);
  },
};
