import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  afterStat,
  Arch,
  Catenary,
  HLine,
  Line,
  Path,
  Plot,
  Point,
  Pointless,
  Segment,
} from "react-pointless";
import type { PlotProps } from "react-pointless";
import { economics, posts, riceHouse, wave } from "./data";

type Args = Pick<PlotProps, "height" | "onWarning">;
type Story = StoryObj<Args>;

/** The 18 examples on the reference pages of ggpointless 0.2.0, by Markus Döring, carried across. */
const meta: Meta<Args> = { title: "ggpointless examples", args: { height: 400 } };
export default meta;

export const E01DefaultChain: Story = {
  name: "1. Default chain",
  render: (args) => (
    <Plot {...args} data={posts} mapping={{ x: "x", y: "y" }} yScale={{ domain: [-3, null] }}>
      <Catenary />
      <Point />
    </Plot>
  ),
};

export const E02OneSag: Story = {
  name: "2. One sag",
  render: (args) => (
    <Plot {...args} data={posts} mapping={{ x: "x", y: "y" }} yScale={{ domain: [-3, null] }}>
      <Catenary sag={2} />
      <Point />
    </Plot>
  ),
};

export const E03SagPerSpan: Story = {
  name: "3. A sag for each span",
  render: (args) => (
    <Plot {...args} data={posts} mapping={{ x: "x", y: "y" }} yScale={{ domain: [-3, null] }}>
      <Catenary sag={[2, 1, 1]} />
      <Point />
    </Plot>
  ),
};

export const E04SagAndLength: Story = {
  name: "4. Sag wins over length",
  render: (args) => (
    <Plot {...args} data={posts} mapping={{ x: "x", y: "y" }} yScale={{ domain: [-3, null] }}>
      <Catenary sag={[2, 1, null]} chainLength={10} />
      <Point />
    </Plot>
  ),
};

export const E05Arches: Story = {
  name: "5. Arches",
  render: (args) => (
    <Plot {...args} data={posts} mapping={{ x: "x", y: "y" }} yScale={{ domain: [-3, null] }}>
      <Arch archHeight={[2, 1, 1]} />
      <Point />
    </Plot>
  ),
};

export const E06RiceHouse: Story = {
  name: "6. Rice House",
  render: (args) => (
    <Plot {...args} data={riceHouse} mapping={{ x: "x", y: "y" }} unitRatio={1} title="Rice House">
      <Arch archHeight={0.15} lineWidth={4} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={6} />
    </Plot>
  ),
};

export const E07LastAlone: Story = {
  name: "7. The last point alone",
  render: (args) => (
    <Plot {...args} data={wave} mapping={{ x: "x", y: "y" }}>
      <Pointless />
    </Plot>
  ),
};

export const E08AllAlone: Story = {
  name: "8. All locations alone",
  render: (args) => (
    <Plot {...args} data={wave} mapping={{ x: "x", y: "y" }}>
      <Pointless location="all" />
    </Plot>
  ),
};

export const E09All: Story = {
  name: "9. All locations",
  render: (args) => (
    <Plot {...args} data={wave} mapping={{ x: "x", y: "y" }}>
      <Line />
      <Pointless location="all" />
    </Plot>
  ),
};

export const E10Ends: Story = {
  name: "10. First and last",
  render: (args) => (
    <Plot {...args} data={wave} mapping={{ x: "x", y: "y" }}>
      <Line />
      <Pointless location={["first", "last"]} />
    </Plot>
  ),
};

export const E11Extremes: Story = {
  name: "11. Minimum and maximum",
  render: (args) => (
    <Plot {...args} data={wave} mapping={{ x: "x", y: "y" }}>
      <Line />
      <Pointless location={["minimum", "maximum"]} />
    </Plot>
  ),
};

export const E12Coloured: Story = {
  name: "12. Coloured by location",
  render: (args) => (
    <Plot {...args} data={wave} mapping={{ x: "x", y: "y" }}>
      <Line />
      <Pointless location="all" mapping={{ color: afterStat("location") }} size={6} />
    </Plot>
  ),
};

export const E13MissingEnds: Story = {
  name: "13. Missing ends",
  render: (args) => (
    <Plot
      {...args}
      data={{ x: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], y: [null, 1, 5, 8, 6, 2, 4, 3, 7, null] }}
      mapping={{ x: "x", y: "y" }}
    >
      <Line />
      <Pointless location={["first", "last"]} />
    </Plot>
  ),
};

export const E14UsualOrder: Story = {
  name: "14. Overlap",
  render: (args) => (
    <Plot
      {...args}
      data={{ x: [1, 2], y: [1, 2] }}
      mapping={{ x: "x", y: "y" }}
      unitRatio={1}
      subtitle="The usual order"
    >
      <Path />
      <Pointless
        location={["first", "last", "minimum", "maximum"]}
        mapping={{ color: afterStat("location") }}
        size={6}
      />
    </Plot>
  ),
};

export const E15Reversed: Story = {
  name: "15. Overlap, reversed",
  render: (args) => (
    <Plot
      {...args}
      data={{ x: [1, 2], y: [1, 2] }}
      mapping={{ x: "x", y: "y" }}
      unitRatio={1}
      subtitle="The order reversed"
    >
      <Path />
      <Pointless
        location={["maximum", "minimum", "last", "first"]}
        mapping={{ color: afterStat("location") }}
        size={6}
      />
    </Plot>
  ),
};

export const E16ReversedWithAll: Story = {
  name: "16. Overlap, reversed with all",
  render: (args) => (
    <Plot
      {...args}
      data={{ x: [1, 2], y: [1, 2] }}
      mapping={{ x: "x", y: "y" }}
      unitRatio={1}
      subtitle='"all" restores the usual order'
    >
      <Path />
      <Pointless
        location={["maximum", "minimum", "last", "first", "all"]}
        mapping={{ color: afterStat("location") }}
        size={6}
      />
    </Plot>
  ),
};

export const E17Text: Story = {
  name: "17. The text geom",
  render: (args) => (
    <Plot
      {...args}
      data={{ x: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], y: [1, 5, 10, 8, 2, 4, 6, 9, 7, 3] }}
      mapping={{ x: "x", y: "y" }}
    >
      <Line />
      <Pointless location={["maximum", "minimum"]} />
      <Pointless
        location={["maximum", "minimum"]}
        geom="text"
        mapping={{ label: afterStat("y") }}
        hjust={-1}
      />
    </Plot>
  ),
};

export const E18Economics: Story = {
  name: "18. Economics",
  args: { height: 640 },
  render: (args) => (
    <Plot
      {...args}
      data={economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: "variable", columns: 1, scales: "free-y" }}
    >
      <Line />
      <Pointless location={["minimum", "maximum"]} mapping={{ color: afterStat("location") }} />
    </Plot>
  ),
};
