"use client";

import { useState } from "react";
import { Bar, Plot, Selection } from "react-pointless";

// Source: Palmer Station Antarctica LTER.
const rows = [
  { island: "Biscoe", species: "Adelie", penguins: 44 },
  { island: "Biscoe", species: "Gentoo", penguins: 124 },
  { island: "Dream", species: "Adelie", penguins: 56 },
  { island: "Dream", species: "Chinstrap", penguins: 68 },
  { island: "Torgersen", species: "Adelie", penguins: 52 },
];

export default function ClickToFilter() {
  const [islands, setIslands] = useState(["Dream"]);
  const chosen = rows.filter(({ island }) => !islands.length || islands.includes(island));
  return (
    <>
      <Plot data={rows} mapping={{ x: "penguins", y: "island" }} title="Choose an island" height={180}>
        <Bar />
        <Selection value={islands} onChange={setIslands} />
      </Plot>
      <Plot data={chosen} mapping={{ x: "penguins", y: "species" }} height={150}>
        <Bar label />
      </Plot>
    </>
  );
}
