// Reads each component's props, their forms and their doc comments from the types of the package's entries.
import ts from "typescript";
import type { ComponentDoc, Form, PropDoc, PropGroup } from "../../stories/site/props/propDoc.ts";

const ENTRIES = { "react-pointless": "src/index.ts", "react-pointless/hover": "src/hover/index.ts" };

/** "Default:" and the rest of its sentence. */
const DEFAULT = /\s*Default: (.*?)\.(?= [A-Z`]|$)/;

const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** The attributes of an `<svg>` and the options of `Intl` are documented elsewhere. */
const isOurs = ({ declarations }: ts.Symbol): boolean =>
  !declarations?.every((node) => node.getSourceFile().fileName.includes("node_modules"));

function commentOf(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll("\n", " ");
}

function choiceOf(checker: ts.TypeChecker, type: ts.Type): (string | boolean)[] {
  if (type.isStringLiteral()) return [type.value];
  return type.flags & ts.TypeFlags.BooleanLiteral ? [checker.typeToString(type) === "true"] : [];
}

/** The checker lists a union's members in the order in which it first met each, anywhere. */
function inWrittenOrder(choices: (string | boolean)[], symbol: ts.Symbol): (string | boolean)[] {
  const written = symbol.declarations?.[0].getText() ?? "";
  return choices.toSorted((a, b) => written.indexOf(`"${a}"`) - written.indexOf(`"${b}"`));
}

function formsOf(checker: ts.TypeChecker, type: ts.Type): Form[] {
  const { Number, String, TemplateLiteral, Any, Instantiable, Object } = ts.TypeFlags;
  if (type.flags & Any) return ["number", "text", "list", "object"];
  if (type.flags & Number) return ["number"];
  if (type.flags & (String | TemplateLiteral)) return ["text"];
  // A field's name is the one form that stays open until the type of the rows is known.
  if (type.flags & Instantiable) return ["field"];
  // `string & {}` keeps an editor's suggestions alive, and is any text.
  if (type.isIntersection()) return formsOf(checker, type.types[0]);
  if (!(type.flags & Object)) return [];
  if (type.getCallSignatures().length) return ["function"];
  return type.getNumberIndexType() ? ["list"] : ["object"];
}

/** The properties of all members of a union, each name with all its declarations. */
function propertiesOf(types: readonly ts.Type[]): Map<string, ts.Symbol[]> {
  const byName = new Map<string, ts.Symbol[]>();
  for (const symbol of types.flatMap((type) => type.getProperties()).filter(isOurs))
    byName.set(symbol.name, [...(byName.get(symbol.name) ?? []), symbol]);
  return byName;
}

function readProp(checker: ts.TypeChecker, symbols: ts.Symbol[], group: PropGroup, isKey = false): PropDoc {
  const types = symbols.flatMap((symbol) => membersOf(checker.getTypeOfSymbol(symbol)));
  const comment = symbols.map((symbol) => commentOf(checker, symbol)).find(Boolean) ?? "";
  const choices = inWrittenOrder([...new Set(types.flatMap((type) => choiceOf(checker, type)))], symbols[0]);
  const forms = [...new Set(types.flatMap((type) => formsOf(checker, type)))];
  const items = types.flatMap((type) => (type.isStringLiteral() ? [] : (type.getNumberIndexType() ?? [])));
  const required = !isKey && symbols.every(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  const isRecord = !isKey && !choices.length && forms.join() === "object";
  const keys = isRecord
    ? [...propertiesOf(types).values()].map((key) => readProp(checker, key, group, true))
    : [];
  const isChoice = (item: ts.Type): boolean => item.isStringLiteral() && choices.includes(item.value);
  return {
    name: symbols[0].name,
    group,
    meaning: comment.replace(DEFAULT, "").trim(),
    default: DEFAULT.exec(comment)?.[1] ?? "",
    required,
    choices,
    forms,
    takesSeveral: items.length > 0 && items.flatMap(membersOf).every(isChoice),
    keys: keys.some((key) => key.meaning || key.forms.includes("field")) ? keys : undefined,
  };
}

/** A layer's type is a union, with a member for each `geom` and `stat`. What all members have is what the layer has. */
function readLayerProps(checker: ts.TypeChecker, all: ts.Type, own: ts.Type): PropDoc[] {
  const members = membersOf(all).filter((member) => member.getProperty("mapping"));
  const ownProps = [...propertiesOf([own]).values()].map((symbols) => readProp(checker, symbols, "own"));
  const common = [...propertiesOf(members)]
    .filter(([name]) => !own.getProperty(name) && members.every((member) => member.getProperty(name)))
    .map(([, symbols]) => readProp(checker, symbols, "common"));
  return [...ownProps, ...common];
}

function readComponent(checker: ts.TypeChecker, exported: ts.Symbol, entry: string): ComponentDoc[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!/^[A-Z]/.test(exported.name) || !(symbol.flags & ts.SymbolFlags.Value)) return [];
  const type = checker.getTypeOfSymbol(symbol);
  const [signature] = type.getCallSignatures();
  if (!signature) return [];
  const about = { name: exported.name, entry, meaning: commentOf(checker, symbol) };
  const all = checker.getTypeOfSymbol(signature.parameters[0]);
  const own = type.getProperty("propsType");
  if (own) {
    const ownType = checker.getNonNullableType(checker.getTypeOfSymbol(own));
    return [{ ...about, kind: "layer", props: readLayerProps(checker, all, ownType) }];
  }
  // Controls share the declaration of `value`. The comment on a control's props says what that is for this one.
  const named = all.aliasSymbol ?? all.getSymbol();
  const note = named ? commentOf(checker, named) : "";
  const props = [...propertiesOf([all]).values()]
    .map((symbols) => readProp(checker, symbols, "own"))
    .map((prop) =>
      note.startsWith(`\`${prop.name}\` is`) ? { ...prop, meaning: `${note} ${prop.meaning}` } : prop,
    );
  const kind = all.getProperty("data") ? "chart" : all.getProperty("children") ? "wrapper" : "control";
  return [{ ...about, kind, props }];
}

export function readComponentTypes(): ComponentDoc[] {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const program = ts.createProgram(Object.values(ENTRIES), options);
  const checker = program.getTypeChecker();
  return Object.entries(ENTRIES).flatMap(([entry, path]) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is no module.`);
    return checker.getExportsOfModule(module).flatMap((symbol) => readComponent(checker, symbol, entry));
  });
}
