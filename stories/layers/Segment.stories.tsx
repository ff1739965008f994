import type { Meta, StoryObj } from "@storybook/react-vite";
import { Plot, Segment } from "react-pointless";
import { leases } from "../data";

const meta: Meta<typeof Segment> = {
  title: "Layers/Segment",
  component: Segment,
  render: (args) => (
    <Plot
      data={leases}
      mapping={{ x: "start", xEnd: "end", y: "tenant" }}
      xScale={{ label: null }}
      height={320}
    >
      <Segment {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Segment>;

export const Timeline: Story = { args: { lineWidth: 8, lineEnd: "round" } };

export const Fading: Story = { args: { ...Timeline.args, fade: "start" } };
