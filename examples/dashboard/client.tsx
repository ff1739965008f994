import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { Dashboard } from "./Dashboard";

const root = document.getElementById("root");
const data = document.getElementById("data");

if (root && data) {
  hydrateRoot(
    root,
    <StrictMode>
      <Dashboard {...JSON.parse(data.textContent)} />
    </StrictMode>,
  );
}
