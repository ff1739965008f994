import type { Meta, StoryObj } from "@storybook/react-vite";
import { Plot, Pointless, Ribbon } from "react-pointless";
import { NOAA, weather2015 } from "../realData";

const meta: Meta<typeof Ribbon> = {
  title: "Layers/Ribbon",
  component: Ribbon,
  args: { name: "Low to high" },
  render: (args) => (
    <Plot
      data={weather2015.filter(({ date }) => date.startsWith("2015-06"))}
      mapping={{ x: "date", y: "temp_min", yEnd: "temp_max" }}
      title="Seattle in June 2015"
      caption={NOAA}
      yScale={{ label: "°C" }}
      height={320}
      tooltip
    >
      <Ribbon {...args} />
      <Pointless mapping={{ y: "temp_max" }} location="maximum" label />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Ribbon>;

export const Band: Story = {};

export const Smooth: Story = { args: { curve: "monotone", lineWidth: 1 } };

export const Stepped: Story = { args: { curve: "step" } };
