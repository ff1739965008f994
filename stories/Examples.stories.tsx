import type { Meta, StoryObj } from "@storybook/react-vite";
import type { ReactNode } from "react";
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
import type { PlotProps, PointlessProps } from "react-pointless";
import { economics, points, posts, range, riceHouse, wave, xy, type Post } from "./data";

type Args = Pick<PlotProps, "width" | "height" | "onWarning">;
type Story = StoryObj<Args>;

/** The examples on the reference pages of ggpointless 0.2.0, carried across. */
const meta: Meta<Args> = { title: "ggpointless examples", args: { height: 400 } };
export default meta;

function example(data: Post[], layers: ReactNode, props?: PlotProps<Post>): Story {
  return {
    render: (args) => (
      <Plot data={data} mapping={xy} {...props} {...args}>
        {layers}
      </Plot>
    ),
  };
}

const onPosts = (layer: ReactNode): Story =>
  example(
    posts,
    <>
      {layer}
      <Point />
    </>,
    { yScale: { domain: [-3, null] } },
  );
const onLine = (data: Post[], layers: ReactNode): Story =>
  example(
    data,
    <>
      <Line />
      {layers}
    </>,
  );
const byLocation = { color: afterStat("location") };

const overlapping = (subtitle: string, location: PointlessProps["location"]): Story =>
  example(
    points([1, 2], [1, 2]),
    <>
      <Path />
      <Pointless location={location} mapping={byLocation} size={6} />
    </>,
    { unitRatio: 1, subtitle },
  );

export const E01DefaultChain: Story = { ...onPosts(<Catenary />), name: "1. Default chain" };
export const E02OneSag: Story = { ...onPosts(<Catenary sag={2} />), name: "2. One sag" };
export const E03SagPerSpan: Story = {
  ...onPosts(<Catenary sag={[2, 1, 1]} />),
  name: "3. A sag for each span",
};
export const E04SagAndLength: Story = {
  ...onPosts(<Catenary sag={[2, 1, null]} chainLength={10} />),
  name: "4. Sag wins over length",
};
export const E05Arches: Story = { ...onPosts(<Arch archHeight={[2, 1, 1]} />), name: "5. Arches" };

export const E06RiceHouse: Story = {
  ...example(
    riceHouse,
    <>
      <Arch archHeight={0.15} lineWidth={4} />
      <Segment yEnd={0} />
      <HLine yIntercept={0} color="forestgreen" lineWidth={6} />
    </>,
    { unitRatio: 1, title: "Rice House" },
  ),
  name: "6. Rice House",
};

export const E07LastAlone: Story = { ...example(wave, <Pointless />), name: "7. The last point alone" };
export const E08AllAlone: Story = {
  ...example(wave, <Pointless location="all" />),
  name: "8. All locations alone",
};
export const E09All: Story = { ...onLine(wave, <Pointless location="all" />), name: "9. All locations" };
export const E10Ends: Story = {
  ...onLine(wave, <Pointless location={["first", "last"]} />),
  name: "10. First and last",
};
export const E11Extremes: Story = {
  ...onLine(wave, <Pointless location={["minimum", "maximum"]} />),
  name: "11. Minimum and maximum",
};
export const E12Coloured: Story = {
  ...onLine(wave, <Pointless location="all" mapping={byLocation} size={6} />),
  name: "12. Coloured by location",
};

export const E13MissingEnds: Story = {
  ...onLine(
    points(range(10, 1), [null, 1, 5, 8, 6, 2, 4, 3, 7, null]),
    <Pointless location={["first", "last"]} />,
  ),
  name: "13. Missing ends",
};

export const E14UsualOrder: Story = {
  ...overlapping("The usual order", ["first", "last", "minimum", "maximum"]),
  name: "14. Overlap",
};
export const E15Reversed: Story = {
  ...overlapping("The order reversed", ["maximum", "minimum", "last", "first"]),
  name: "15. Overlap, reversed",
};
export const E16ReversedWithAll: Story = {
  ...overlapping('"all" restores the usual order', ["maximum", "minimum", "last", "first", "all"]),
  name: "16. Overlap, reversed with all",
};

export const E17Text: Story = {
  ...onLine(
    points(range(10, 1), [1, 5, 10, 8, 2, 4, 6, 9, 7, 3]),
    <>
      <Pointless location={["maximum", "minimum"]} />
      <Pointless
        location={["maximum", "minimum"]}
        geom="text"
        mapping={{ label: afterStat("y") }}
        hjust={-1}
      />
    </>,
  ),
  name: "17. The text geom",
};

export const E18Economics: Story = {
  name: "18. Economics",
  args: { height: 640 },
  render: (args) => (
    <Plot
      data={economics}
      mapping={{ x: "date", y: "value" }}
      facet={{ by: "variable", columns: 1, scales: "free-y" }}
      {...args}
    >
      <Line />
      <Pointless location={["minimum", "maximum"]} mapping={byLocation} />
    </Plot>
  ),
};
