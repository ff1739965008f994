import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { Page } from "./cases.jsx";

hydrateRoot(
  document.getElementById("root"),
  <StrictMode>
    <Page name={decodeURIComponent(location.pathname.slice(1))} />
  </StrictMode>,
  { onRecoverableError: (error) => console.error(error) },
);
