import type { Meta, StoryObj } from "@storybook/react-vite";
import { Bar, Pie, Plot, Selection } from "react-pointless";
import { NOAA, weather } from "../realData";

const meta: Meta<typeof Selection> = {
  title: "Controls/Selection",
  component: Selection,
  parameters: { examples: { value: '["sun", "fog"]', sync: "weather" } },
};
export default meta;

type Story = StoryObj<typeof Selection>;

/** Click a bar. Shift adds another, and Escape clears them. */
export const ClickToSelect: Story = {
  render: (args) => (
    <Plot
      data={weather}
      mapping={{ x: "weather" }}
      title="Seattle's days, 2012 to 2015"
      caption={NOAA}
      height={320}
      tooltip
    >
      <Bar label />
      <Selection {...args} />
    </Plot>
  ),
};

/** A click on a bar or a slice selects it in both charts. */
export const InTwoCharts: Story = {
  args: { sync: "weather" },
  render: (args) => (
    <>
      <Plot
        data={weather}
        mapping={{ x: "weather" }}
        title="Seattle's days, 2012 to 2015"
        height={240}
        tooltip
      >
        <Bar label />
        <Selection {...args} />
      </Plot>
      <Plot data={weather} mapping={{ fill: "weather" }} caption={NOAA} height={260} tooltip>
        <Pie label="share" innerRadius={0.5} />
        <Selection {...args} />
      </Plot>
    </>
  ),
};
