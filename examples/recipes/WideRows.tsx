import { Crosshair, LegendToggle, Line, Plot, Pointless } from "react-pointless";

const rows = [
  { year: 2012, fossil: 37379, nuclear: 4347, renewable: 14949 },
  { year: 2013, fossil: 34873, nuclear: 5321, renewable: 16476 },
  { year: 2014, fossil: 35250, nuclear: 4152, renewable: 17452 },
  { year: 2015, fossil: 32319, nuclear: 5243, renewable: 19091 },
  { year: 2016, fossil: 28437, nuclear: 4703, renewable: 21241 },
  { year: 2017, fossil: 29329, nuclear: 5214, renewable: 21933 },
];

export default function WideRows() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "year", y: ["fossil", "renewable", "nuclear"] }}
      colorScale={{ labels: { fossil: "Fossil fuels", renewable: "Renewables", nuclear: "Nuclear" } }}
      title="Iowa's electricity, gigawatt hours"
      caption="Source: U.S. Energy Information Administration"
      xScale={{ label: null }}
      yScale={{ domain: [0, null], format: "," }}
      legend="top"
      height={340}
    >
      <Line lineWidth={2} />
      <Pointless label="value" />
      <Crosshair />
      <LegendToggle />
    </Plot>
  );
}
