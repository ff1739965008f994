import type { Meta, StoryObj } from "@storybook/react-vite";
import { defineGeom, defineLayer, defineStat, linePath, numberOption, Plot, Point } from "react-pointless";
import { signal } from "../data";

const rollingStat = defineStat({
  name: "rolling",
  options: { window: numberOption(5, { min: 1, integer: true }) },
  compute: ({ x, y }, { window }) => ({
    x,
    y: y.map((_, i) => {
      const recent = y.subarray(Math.max(0, i - window + 1), i + 1);
      return recent.reduce((sum, value) => sum + value) / recent.length;
    }),
  }),
});

const ribbonGeom = defineGeom({
  name: "ribbon",
  aesthetics: ["x", "y", "color"],
  keyGlyph: "path",
  draw: ({ series, panel }) =>
    series.map((group) => (
      <g key={group.name} fill="none" stroke={group.style(0).color} strokeLinejoin="round">
        <path d={linePath(group, panel.box)} strokeWidth={12} opacity={0.2} />
        <path d={linePath(group, panel.box)} strokeWidth={2} />
      </g>
    )),
});

const RollingMean = defineLayer<{ window?: number }>({
  name: "RollingMean",
  stat: rollingStat,
  geom: ribbonGeom,
});

const meta: Meta = { title: "Charts/Extending" };
export default meta;

/** A new layer, from public exports alone. */
export const NewLayer: StoryObj<{ window: number }> = {
  args: { window: 5 },
  argTypes: { window: { control: { type: "range", min: 1, max: 30 } } },
  render: (args) => (
    <Plot data={signal} mapping={{ x: "x", y: "y" }}>
      <Point alpha={0.5} />
      <RollingMean {...args} color="#009e73" />
    </Plot>
  ),
};
