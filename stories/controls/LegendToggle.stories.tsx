import type { Meta, StoryObj } from "@storybook/react-vite";
import { LegendToggle, Line, Plot, Pointless } from "react-pointless";
import { NOAA, weather } from "../realData";

const meta: Meta<typeof LegendToggle> = {
  title: "Controls/LegendToggle",
  component: LegendToggle,
  parameters: { examples: { value: '["temp_min"]', sync: "series" } },
};
export default meta;

type Story = StoryObj<typeof LegendToggle>;

/** Click an entry of the legend. */
export const HideASeries: Story = {
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "date", y: ["temp_max", "temp_min"] }}
      title="Seattle, °C"
      caption={NOAA}
      colorScale={{ labels: { temp_max: "High", temp_min: "Low" } }}
      height={320}
    >
      <Line lineWidth={1} />
      <Pointless location={["minimum", "maximum"]} ties="first" label />
      <LegendToggle {...args} />
    </Plot>
  ),
};
