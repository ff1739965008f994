import type { Meta, StoryObj } from "@storybook/react-vite";
import { Catenary, Plot, Point } from "react-pointless";
import { posts, quarters } from "../data";

const meta: Meta<typeof Catenary> = {
  title: "Layers/Catenary",
  component: Catenary,
  render: (args) => (
    <Plot data={posts} mapping={{ x: "x", y: "y" }} height={320}>
      <Catenary {...args} />
      <Point />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Catenary>;

export const HangingChain: Story = {};

export const BySag: Story = { args: { sag: 0.5 } };

export const ByLength: Story = { args: { chainLength: 3, lineType: "dashed", arrow: { type: "closed" } } };

export const Beads: Story = { args: { geom: "point", size: 1.5, sag: 0.4 } };

/** Dates against revenue have no common unit, so the chain is solved in pixels. */
export const OnScreen: Story = {
  args: { space: "screen", sag: 40 },
  render: (args) => (
    <Plot data={quarters} mapping={{ x: "date", y: "revenue" }} tooltip>
      <Catenary {...args} />
      <Point size={4} />
    </Plot>
  ),
};

export const Fading: Story = { args: { fade: "both", lineWidth: 4 } };
