import { Bar, Chaikin, Path, Polygon, Segment, Text } from "react-pointless";
import driving from "../../node_modules/vega-datasets/data/driving.json";
import monarchs from "../../node_modules/vega-datasets/data/monarchs.json";
import { points } from "../../stories/data";
import { EIA, electricity } from "../../stories/realData";
import { BLUE, Frame, testGallery } from "../support/gallery";

const DRIVING = { caption: "Source: The New York Times", mapping: { x: "miles", y: "gas" } };

testGallery({
  "stacked-bar": (
    <Frame
      title="Bar, stacked"
      caption={EIA}
      data={electricity.filter(({ year }) => year >= "2013")}
      mapping={{ x: "year", y: "net_generation", fill: "source" }}
    >
      <Bar label="total" />
    </Frame>
  ),
  path: (
    <Frame title="Path" {...DRIVING} data={driving}>
      <Path color={BLUE} lineWidth={2} />
    </Frame>
  ),
  text: (
    <Frame title="Text" {...DRIVING} data={driving.filter(({ year }) => year % 5 === 0)}>
      <Text mapping={{ label: "year" }} />
    </Frame>
  ),
  segment: (
    <Frame
      title="Segment"
      caption="Source: royal.uk"
      data={monarchs.slice(-5, -1)}
      mapping={{ x: "start", xEnd: "end", y: "name" }}
    >
      <Segment color={BLUE} lineWidth={10} />
    </Frame>
  ),
  polygon: (
    <Frame title="Polygon" data={points([0, 4, 5, 2, 0], [0, 0, 3, 5, 3])}>
      <Polygon alpha={0.1} lineType="dotted" />
      <Polygon stat={Chaikin} />
    </Frame>
  ),
});
