import type { Meta, StoryObj } from "@storybook/react-vite";
import { Lexis, Plot } from "react-pointless";
import { leases } from "../data";

const meta: Meta<typeof Lexis> = {
  title: "Layers/Lexis",
  component: Lexis,
  render: (args) => (
    <Plot
      data={leases}
      mapping={{ x: "start", xEnd: "end", color: "tenant" }}
      xScale={{ label: null }}
      yScale={{ label: "days as a tenant" }}
      height={320}
    >
      <Lexis {...args} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Lexis>;

export const Lifelines: Story = {};
