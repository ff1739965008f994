"use client";

import { useEffect, useState } from "react";
import { Line, Plot, Pointless } from "react-pointless";

// Stands in for a feed: a normal 1 July in Seattle, hour by hour, over and over.
const day = [
  14.6, 14.2, 13.7, 13.3, 12.9, 12.8, 13.6, 14.4, 15.4, 16.4, 17.5, 18.7, 19.7, 20.6, 21.2, 21.6, 21.7, 21.4,
  20.7, 19.7, 18.1, 16.8, 16.1, 15.4,
];
const reading = (hour: number) => ({
  hour,
  time: new Date(Date.UTC(2010, 6, 1, hour)),
  degrees: day[hour % 24],
});

export default function LiveData() {
  const [rows, setRows] = useState(() => Array.from({ length: 36 }, (_, hour) => reading(hour)));
  useEffect(() => {
    const timer = setInterval(() => setRows((old) => [...old.slice(1), reading(old[35].hour + 1)]), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <Plot
      data={rows}
      mapping={{ x: "time", y: "degrees" }}
      title="The last 36 hours, °C"
      caption="Source: NOAA climate normals"
      xScale={{ label: null }}
      yScale={{ label: null, domain: [10, 25], format: ".1f" }}
      height={280}
    >
      <Line curve="monotone" color="#d55e00" lineWidth={2} />
      <Pointless label />
    </Plot>
  );
}
