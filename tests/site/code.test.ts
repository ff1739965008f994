import { resolve } from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { templatesOf } from "../../.storybook/build/templates";
import { writeFile, writeProp } from "../../stories/site/code/file";
import { format } from "../../stories/site/code/format";
import { RUNS } from "../support/runs";

const PATH = resolve("stories/layers/Example.stories.tsx");
const fileWith = (story) => `
import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Chaikin, Line, Plot } from "react-pointless";
import { NOAA, weather, flights } from "../realData";

const meta: Meta = { title: "Line of flights", args: { alpha: 1 } };
const recent = weather.slice(-9);
const other = 1;
export const Only: StoryObj = ${story};`;
const templateOf = (story) => templatesOf(PATH, fileWith(story))[0][1];

test("a story's code has what it uses and no more, and its args as they are now", async () => {
  const template = templateOf(`{
    args: { stat: Chaikin, color: "red", name: "a" },
    render: (args) => <Plot data={recent} caption={NOAA} title="flights"><Line {...args} name="b" /></Plot>,
  }`);
  const initial = { alpha: 1, stat: () => null, color: "red", name: "a" };
  expect(await format(writeFile(template, { ...initial, color: undefined, arrow: true }, initial))).toBe(
    `import { Chaikin, Line, Plot } from "react-pointless";
import { weather } from "./data";

const NOAA = "Source: NOAA National Climatic Data Center";

const recent = weather.slice(-9);

export default function Chart() {
  return (
    <Plot data={recent} caption={NOAA} title="flights">
      <Line alpha={1} stat={Chaikin} arrow name="b" />
    </Plot>
  );
}
`,
  );
  expect(writeFile(template, { stat: "arch" }, initial)).not.toContain("Chaikin");
});

test.each([
  ["<Line {...args} curve={args.curve} />", "may use its args only as {...args}"],
  ['<Line color="red" {...args} />', "before the element's other props"],
])("a story whose code could not follow its controls is refused: %s", (jsx, message) =>
  expect(() => templateOf(`{ render: (args) => ${jsx} }`)).toThrow(message),
);

test("any value that is written as a prop, and formatted, is the same value once compiled", async () => {
  const awkward = fc.constantFrom('"', "&amp;", "\\n", "\n", "{a}", "$&", "\u2028", "  ", "'", "</Plot>");
  const text = fc.array(fc.oneof(awkward, fc.string()), { maxLength: 3 }).map((parts) => parts.join(""));
  const value = fc.oneof(text, fc.jsonValue(), fc.dictionary(fc.oneof(text, fc.constant("__proto__")), text));
  await fc.assert(
    fc.asyncProperty(value, async (given) => {
      const code = await format(`const props = <a ${writeProp("value", given)} />;`);
      const compilerOptions = { jsx: "react", target: "es2022" };
      const { outputText } = ts.transpileModule(code, { fileName: "a.tsx", compilerOptions });
      const props = new Function("React", `${outputText}\nreturn props;`)({
        createElement: (_, props) => props,
      });
      expect(JSON.stringify(props.value)).toBe(JSON.stringify(given));
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: 2 * RUNS },
  );
});
