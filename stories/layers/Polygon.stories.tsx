import type { Meta, StoryObj } from "@storybook/react-vite";
import { Chaikin, Plot, Point, Polygon } from "react-pointless";
import { outermostPenguins, PALMER, penguins } from "../realData";

const meta: Meta<typeof Polygon> = {
  title: "Layers/Polygon",
  component: Polygon,
  args: { data: outermostPenguins },
  render: (args) => (
    <Plot
      data={penguins}
      mapping={{ x: "Flipper Length (mm)", y: "Beak Length (mm)", color: "Species" }}
      caption={PALMER}
      height={320}
      tooltip
    >
      <Polygon {...args} />
      <Point size={2} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Polygon>;

export const Outlines: Story = { args: { alpha: 0.25 } };

export const Rounded: Story = { args: { alpha: 0.25, stat: Chaikin } };
