import { join } from "node:path";
import ts from "typescript";

const ENTRIES = ["", "core", "server", "static", "hover", "hover/dom"].map((folder) =>
  join("src", folder, "index.ts"),
);

function visitAll(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => visitAll(child, visit));
}

/** The members of every type that the entries' exports lead to. */
function publicNames(program) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();
  const follow = (found) => {
    const symbol = found?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    for (const declaration of symbol.declarations ?? [])
      if (!declaration.getSourceFile().isDeclarationFile) visitTypes(declaration);
  };
  const visitTypes = (node) => {
    if (
      ts.isBlock(node) ||
      (ts.isVariableDeclaration(node.parent) && node === node.parent.initializer && node.parent.type)
    )
      return;
    if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name) names.add(node.name.getText());
    else if (ts.isIdentifier(node) && !ts.isTypeElement(node.parent))
      follow(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visitTypes);
  };
  for (const entry of ENTRIES)
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).forEach(follow);
  return names;
}

/**
 * Why each property name must stay as it is in the build: users see it, the source has it as text, or the source uses
 * it on an object of another's, such as the DOM's or React's.
 */
export function reservedNames() {
  const options = {
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2023,
    strict: true,
  };
  const program = ts.createProgram(ENTRIES, options);
  const checker = program.getTypeChecker();
  const reasons = new Map([...publicNames(program)].map((name) => [name, "public"]));
  const isForeign = (symbol) => symbol?.declarations?.some((each) => each.getSourceFile().isDeclarationFile);
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    visitAll(file, (node) => {
      // A cache's own labels are only ever compared with each other.
      const isLabel =
        ts.isCallExpression(node.parent ?? node) && /\.(intern|once)$/.test(node.parent.expression.getText());
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent) && !isLabel)
        reasons.set(node.text, "text");
      if (ts.isPropertyAccessExpression(node) && isForeign(checker.getSymbolAtLocation(node.name)))
        reasons.set(node.name.text, "foreign");
      const owner = ts.isObjectBindingPattern(node)
        ? checker.getTypeAtLocation(node)
        : (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) && checker.getContextualType(node);
      for (const member of owner ? (node.elements ?? node.properties) : []) {
        const name = (member.propertyName ?? member.name)?.getText();
        if (name && isForeign(owner.getNonNullableType().getProperty(name))) reasons.set(name, "foreign");
      }
    });
  }
  // The shapes of Arrow's and React's objects are written out here, as their packages do not give them.
  for (const path of ["src/grammar/read/arrow.ts", "src/compose/componentTypes.ts"])
    visitAll(
      program.getSourceFile(path),
      (node) => ts.isTypeElement(node) && node.name && reasons.set(node.name.getText(), "foreign"),
    );
  return reasons;
}
