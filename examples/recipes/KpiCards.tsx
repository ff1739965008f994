import { Sparkline } from "react-pointless";

// Thousands of US jobs, July to December 2015. Source: U.S. Bureau of Labor Statistics.
const jobs = {
  Construction: [6466, 6485, 6498, 6540, 6592, 6632],
  Manufacturing: [12355, 12346, 12345, 12358, 12354, 12360],
  Government: [22034, 22072, 22041, 22059, 22084, 22100],
};

export default function KpiCards() {
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: 12 }}>
      {Object.entries(jobs).map(([name, values]) => (
        <div key={name} style={{ flex: "1 160px", padding: 16, border: "1px solid #8884", borderRadius: 12 }}>
          {name} jobs
          <div style={{ fontSize: 28, fontWeight: 600 }}>{(values[5] / 1000).toFixed(2)}M</div>
          <Sparkline data={values} width="100%" height={48} location="last" color="#0072b2" area />
        </div>
      ))}
    </div>
  );
}
