import type { Meta, StoryObj } from "@storybook/react-vite";
import { Line, Plot, Pointless, Ribbon } from "react-pointless";
import { NOAA, weather2015 } from "./realData";

const meta: Meta<typeof Ribbon> = {
  title: "Layers/Ribbon",
  component: Ribbon,
  render: (args) => (
    <Plot
      data={weather2015.filter(({ date }) => date.startsWith("2015-06"))}
      mapping={{ x: "date", y: "temp_min", yEnd: "temp_max" }}
      title="Seattle in June 2015"
      caption={NOAA}
      yScale={{ label: "°C" }}
      tooltip
    >
      <Ribbon name="Low to high" {...args} />
      <Line
        name="Middle"
        mapping={{ y: (row) => (Number(row.temp_min) + Number(row.temp_max)) / 2 }}
        curve={args.curve}
      />
      <Pointless mapping={{ y: "temp_max" }} location="maximum" label />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Ribbon>;

export const Basic: Story = { args: { curve: "linear" } };

export const Smooth: Story = { args: { curve: "monotone", lineWidth: 1 } };

export const Stepped: Story = { args: { curve: "step" } };
