import type { Meta, StoryObj } from "@storybook/react-vite";
import { Plot, Segment } from "react-pointless";
import { leases } from "./data";

const meta: Meta<typeof Segment> = {
  title: "Layers/Segment",
  component: Segment,
  render: (args) => (
    <Plot data={leases} mapping={{ x: "start", xEnd: "end", y: "tenant" }} xScale={{ label: null }}>
      <Segment {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Segment>;

export const Basic: Story = { args: { lineWidth: 8, lineEnd: "round" } };

export const Fading: Story = { args: { ...Basic.args, fade: "start" } };
