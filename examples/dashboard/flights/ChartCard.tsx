import { useRef, type ReactElement, type ReactNode } from "react";
import { exportChart } from "react-pointless";

/** A card with a button that saves its first chart as it is shown. */
export function ChartCard({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const card = useRef<HTMLElement>(null);
  const download = async (): Promise<void> => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await exportChart(card.current?.querySelector("svg")));
    link.download = `${name}.png`;
    link.click();
    URL.revokeObjectURL(link.href);
  };
  return (
    <section id={name} ref={card}>
      {children}
      <p>
        <button onClick={download} aria-label={`Download ${name} as PNG`}>
          Download
        </button>
      </p>
    </section>
  );
}
