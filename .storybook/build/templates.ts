// Cuts each story's code out of its file, so that what is shown is what runs. See docs/development.md for the rules.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import type { Plugin } from "vite";
import { DATA_MODULE, type Piece, type Template } from "../../stories/site/code/template.ts";

/** Data of up to this many characters is written into the code. Larger data is imported by name. */
const SMALL = 400;
const HOLE = "{...args}";

const parse = (path: string, text: string): ts.SourceFile =>
  ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.TSX);

function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  node.forEachChild((child) => void found.push(...descendants(child)));
  return found;
}

/** Whether a name is looked up, rather than declared or read as a property. */
function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node) || node.text === "const") return false;
  return ts.isShorthandPropertyAssignment(node.parent) || Reflect.get(node.parent, "name") !== node;
}

function pieceOf(node: ts.Node, text = node.getText()): Piece {
  const all = descendants(node);
  const bound = all.filter((each) => ts.isParameter(each) || ts.isBindingElement(each));
  const locals = bound.map(({ name }) => name.getText());
  const names = all.filter(isReference).map((name) => name.text);
  return { text, uses: [...new Set(names)].filter((name) => !locals.includes(name)) };
}

const isPlain = (node: ts.Node): boolean =>
  !descendants(node).some((each) => isReference(each) || ts.isFunctionLike(each));

function variablesOf(file: ts.SourceFile): Map<string, ts.VariableDeclaration> {
  const all = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  return new Map(all.map((variable) => [variable.name.getText(), variable]));
}

/** A statement with the comment above it. */
const statementPiece = (statement: ts.Node): Piece =>
  pieceOf(
    statement,
    statement
      .getFullText()
      .trim()
      .replace(/^export /m, ""),
  );

/** All that a story of this file could use. */
function scopeOf(file: ts.SourceFile): Pick<Template, "imports" | "declarations"> {
  const [imports, declarations]: [Template["imports"], Template["declarations"]] = [{}, {}];
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const from = moduleSpecifier.getText().slice(1, -1);
    const bindings = importClause?.namedBindings;
    const dataPath = /\/(data|realData)$/.test(from) && resolve(dirname(file.fileName), `${from}.ts`);
    const data = dataPath ? variablesOf(parse(dataPath, readFileSync(dataPath, "utf8"))) : undefined;
    for (const { name } of bindings && ts.isNamedImports(bindings) ? bindings.elements : []) {
      const variable = data?.get(name.text);
      const isSmall = variable?.initializer && isPlain(variable.initializer) && variable.getWidth() <= SMALL;
      if (isSmall) declarations[name.text] = statementPiece(variable.parent.parent);
      else imports[name.text] = data ? DATA_MODULE : from;
    }
  }
  for (const statement of file.statements) {
    const [declared] = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement];
    const isNamed = ts.isVariableDeclaration(declared) || ts.isFunctionDeclaration(declared);
    if (isNamed && declared.name && !isExported(statement))
      declarations[declared.name.getText()] = statementPiece(statement);
  }
  return { imports, declarations };
}

const isExported = (statement: ts.Node): boolean =>
  statement.getFirstToken()?.kind === ts.SyntaxKind.ExportKeyword;

/** The fields of an object that is written in this file, by name, through variables, spreads and `Story.args`. */
function fieldsOf(node: ts.Node | undefined): Map<string, ts.Node> {
  const object = node && follow(node);
  if (!object || !ts.isObjectLiteralExpression(object)) return new Map();
  return new Map(
    object.properties.flatMap((field): [string, ts.Node][] => {
      if (ts.isSpreadAssignment(field)) return [...fieldsOf(field.expression)];
      return [[field.name.getText(), ts.isPropertyAssignment(field) ? field.initializer : field.name]];
    }),
  );
}

function follow(node: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(node)) return fieldsOf(node.expression).get(node.name.text);
  return ts.isIdentifier(node) ? variablesOf(node.getSourceFile()).get(node.text)?.initializer : node;
}

function templateOf(story: string, fields: Map<string, ts.Node>, meta: Map<string, ts.Node>): Template {
  const given = fields.get("render") ?? meta.get("render");
  const render = given && follow(given);
  if (!render || !ts.isArrowFunction(render))
    throw new Error(`${story} needs an arrow function as its render.`);
  const { body } = render;
  const holes = descendants(body)
    .filter(ts.isJsxSpreadAttribute)
    .filter((spread) => spread.getText() === HOLE);
  const uses = descendants(body).filter((node) => isReference(node) && node.text === "args");
  if (uses.length > holes.length || holes.some((hole) => hole.parent.properties[0] !== hole))
    throw new Error(`${story} may use its args only as ${HOLE}, before the element's other props.`);
  const statements = ts.isBlock(body) ? body.getText().slice(1, -1) : `return ${body.getText()};`;
  const args = [...fieldsOf(meta.get("args")), ...fieldsOf(fields.get("args"))];
  return {
    ...scopeOf(render.getSourceFile()),
    body: { parts: statements.split(HOLE), uses: pieceOf(body).uses },
    args: Object.fromEntries(
      args.flatMap(([name, value]) => (isPlain(value) ? [] : [[name, pieceOf(value)]])),
    ),
    fixed: holes.flatMap((hole) => hole.parent.properties.flatMap(({ name }) => name?.getText() ?? [])),
  };
}

/** The template of each story in a file, by its export's name. */
export function templatesOf(path: string, text: string): [string, Template][] {
  const variables = variablesOf(parse(path, text));
  const meta = fieldsOf(variables.get("meta")?.initializer);
  return [...variables]
    .filter(([, variable]) => isExported(variable.parent.parent))
    .map(([name, { initializer }]) => [name, templateOf(`${name} in ${path}`, fieldsOf(initializer), meta)]);
}

/** Gives each story the parameter `template`. A recipe is a whole file already, and a playground writes its own. */
export function storyTemplates(): Plugin {
  return {
    name: "story-templates",
    enforce: "pre",
    transform(code, id) {
      if (!id.endsWith(".stories.tsx") || /\/(Recipes|Playground)\.stories/.test(id)) return null;
      const lines = templatesOf(id, readFileSync(id, "utf8")).map(
        ([name, template]) =>
          `${name}.parameters = { ...${name}.parameters, template: ${JSON.stringify(template)} };`,
      );
      return { code: [code, ...lines].join("\n"), map: null };
    },
  };
}
