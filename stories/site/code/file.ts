// Puts a whole file together from a template and the values of its args.
import { writeLiteral } from "./literal";
import { DATA_MODULE, type Piece, type Template } from "./template";

export type Props = Record<string, unknown>;

/** What a callback's control hands to the chart. */
export const logValue = (value: unknown): void => console.log(value);

export function writeProp(name: string, value: unknown): string {
  if (value === true) return name;
  if (value === logValue) return `${name}={(value) => console.log(value)}`;
  // Between a prop's quotes, JSX reads entities and no escapes.
  const isSimple = typeof value === "string" && !value.includes("&") && writeLiteral(value) === `"${value}"`;
  return isSimple ? `${name}="${value}"` : `${name}={${writeLiteral(value)}}`;
}

function namesUsed(
  pieces: readonly Pick<Piece, "uses">[],
  declarations: Template["declarations"],
): Set<string> {
  const names = new Set(pieces.flatMap(({ uses }) => uses));
  // A set's loop also visits what is added during it.
  for (const name of names)
    if (Object.hasOwn(declarations, name)) for (const used of declarations[name].uses) names.add(used);
  return names;
}

function writeImports(imports: Template["imports"], used: Set<string>): string {
  const wanted = Object.entries(imports).filter(([name]) => used.has(name));
  const modules = [...new Set(wanted.map(([, from]) => from))];
  return modules
    .sort((a, b) => Number(a === DATA_MODULE) - Number(b === DATA_MODULE))
    .map((module) => {
      const names = wanted.filter(([, from]) => from === module).map(([name]) => name);
      return `import { ${names.sort((a, b) => a.localeCompare(b, "en")).join(", ")} } from "${module}";`;
    })
    .join("\n");
}

/** The file, not yet formatted. An arg that still has its value of `initial` is written as the story has it. */
export function writeFile(template: Template, args: Props = {}, initial: Props = {}): string {
  const { imports, declarations, body, fixed } = template;
  const given = Object.entries(args).filter(([name, value]) => value !== undefined && !fixed.includes(name));
  const props = given.map(([name, value]): Piece => {
    const written = value === initial[name] ? template.args[name] : undefined;
    return written
      ? { ...written, text: `${name}={${written.text}}` }
      : { text: writeProp(name, value), uses: [] };
  });
  const used = namesUsed([body, ...props], declarations);
  const statements = body.parts.join(props.map(({ text }) => text).join(" "));
  return [
    writeImports(imports, used),
    ...Object.entries(declarations).flatMap(([name, { text }]) => (used.has(name) ? [text] : [])),
    `export default function Chart() {\n${statements}\n}`,
  ].join("\n\n");
}
