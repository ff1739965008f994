import { version } from "react";
import { hydrateRoot } from "react-dom/client";
import { App } from "./App.jsx";

window.reactVersion = version;
window.serverLine = document.querySelector("[data-layer=line] path");
hydrateRoot(document.getElementById("root"), <App />, {
  onRecoverableError: (error) => console.error(error),
});
