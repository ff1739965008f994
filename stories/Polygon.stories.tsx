import type { Meta, StoryObj } from "@storybook/react-vite";
import { Chaikin, Plot, Point, Polygon } from "react-pointless";
import { PALMER, penguins } from "./realData";

const [X, Y] = ["Flipper Length (mm)", "Beak Length (mm)"] as const;

/** For each species, its outermost penguin in each of twelve directions. */
const outermost = [...new Set(penguins.map(({ Species }) => Species))].flatMap((species) => {
  const own = penguins.filter(({ Species }) => Species === species);
  const found = Array.from({ length: 12 }, (_, hour) => {
    const reach = (penguin: (typeof own)[number]): number =>
      penguin[X] * Math.cos((hour * Math.PI) / 6 + 0.1) +
      2 * penguin[Y] * Math.sin((hour * Math.PI) / 6 + 0.1);
    return own.reduce((best, penguin) => (reach(penguin) > reach(best) ? penguin : best));
  });
  return [...new Set(found)];
});

const meta: Meta<typeof Polygon> = {
  title: "Layers/Polygon",
  component: Polygon,
  render: (args) => (
    <Plot data={penguins} mapping={{ x: X, y: Y, color: "Species" }} caption={PALMER} tooltip>
      <Polygon {...args} data={outermost} mapping={undefined} />
      <Point size={2} />
    </Plot>
  ),
};
export default meta;

type Story = StoryObj<typeof Polygon>;

export const Basic: Story = { args: { alpha: 0.25 } };

export const Rounded: Story = { args: { alpha: 0.25, stat: Chaikin } };
