import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { chart } from "./charts.jsx";

window.draw = (props) =>
  flushSync(() => createRoot(document.getElementById("root")).render(chart(props).props.children[1]));
window.hydrate = (container, props) =>
  new Promise((resolve) => {
    const warnings = [];
    hydrateRoot(container, chart({ ...props, onWarning: ({ code }) => warnings.push(code) }));
    requestIdleCallback(() => resolve(warnings));
  });
