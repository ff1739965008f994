import { Bar, Plot, Summarize } from "react-pointless";

// Berkeley's six largest departments, 1973. Source: Bickel, Hammel and O'Connell (1975).
const rows = [
  { department: "A", applied: [825, 108], admitted: [512, 89] },
  { department: "B", applied: [560, 25], admitted: [353, 17] },
  { department: "C", applied: [325, 593], admitted: [120, 202] },
  { department: "D", applied: [417, 375], admitted: [138, 131] },
  { department: "E", applied: [191, 393], admitted: [53, 94] },
  { department: "F", applied: [373, 341], admitted: [22, 24] },
].flatMap(({ department, applied, admitted }) =>
  ["Men", "Women"].map((sex, i) => ({ department, sex, applied: applied[i], admitted: admitted[i] })),
);

export default function ConversionRate() {
  return (
    <Plot
      data={rows}
      mapping={{ x: "department", y: "admitted" }}
      yScale={{ format: ".0%", label: null }}
      title="Applications that led to a place"
      height={300}
    >
      <Summarize per="applied">
        <Bar label />
      </Summarize>
    </Plot>
  );
}
