import type { ReactElement } from "react";
import type { PageData } from "./data";
import { Economy } from "./Economy";
import { Flights } from "./Flights";

const PAGES = [
  { page: "economy", path: "/", name: "The US economy" },
  { page: "flights", path: "/flights", name: "Flights" },
];

export function Dashboard(props: PageData): ReactElement {
  return (
    <>
      <header>
        <h1>react-pointless</h1>
        <nav>
          {PAGES.map(({ page, path, name }) => (
            <a key={page} href={path} aria-current={page === props.page ? "page" : undefined}>
              {name}
            </a>
          ))}
        </nav>
      </header>
      {props.page === "economy" ? <Economy data={props.data} /> : <Flights flights={props.flights} />}
    </>
  );
}
