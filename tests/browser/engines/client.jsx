import { hydrateRoot } from "react-dom/client";
import { Page } from "./pages.jsx";

window.faults = [];
console.error = (...parts) => window.faults.push(parts.join(" ").slice(0, 300));
addEventListener("error", ({ message }) => window.faults.push(message));

/** The elements that fit a selector, wherever the plot is. */
window.all = (selector) => {
  const host = document.getElementById("host");
  return [...(host?.shadowRoot ?? host?.contentDocument ?? document).querySelectorAll(selector)];
};

// As if the reader had typed while the script was on its way.
document.querySelector("input").value = "typed early";
window.serverPanels = window.all("[data-panel]");
hydrateRoot(document.getElementById("root"), <Page url={location.href} />, {
  onRecoverableError: (error) => console.error(error),
});
