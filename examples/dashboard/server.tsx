import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Resvg } from "@resvg/resvg-js";
import { renderToString } from "react-dom/server";
import { renderToSvg } from "react-pointless/server";
import { CHARTS } from "./charts";
import { Dashboard } from "./Dashboard";
import type { PageData } from "./data";
import { loadData, loadFlights } from "./loadData";
import style from "./style.css?raw";

const data = loadData();
const flights = loadFlights();
const client = new URL("../client/", import.meta.url);
const scripts = new Map(readdirSync(client).map((name) => [`/${name}`, readFileSync(new URL(name, client))]));

function page(props: PageData): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>react-pointless dashboard</title>
<link rel="stylesheet" href="/style.css">
<link rel="icon" href="/charts/chain.svg">
<div id="root">${renderToString(<Dashboard {...props} />)}</div>
<script id="data" type="application/json">${JSON.stringify(props).replaceAll("<", "\\u003c")}</script>
<script type="module" src="/client.js"></script>
</html>`;
}

function answer(path: string): [type: string, body: string | Buffer] | undefined {
  if (path === "/") return ["text/html; charset=utf-8", page({ page: "economy", data })];
  if (path === "/flights") return ["text/html; charset=utf-8", page({ page: "flights", flights })];
  const script = scripts.get(path);
  if (script) return ["text/javascript", script];
  if (path === "/style.css") return ["text/css", style];
  const [, name, type] = /^\/charts\/(.+)\.(svg|png)$/.exec(path) ?? [];
  const Chart = CHARTS.get(name);
  if (!Chart) return undefined;
  // A file has no page to lend it a background.
  const svg = renderToSvg(<Chart data={data} width={800} theme={{ background: "white" }} />);
  if (type === "svg") return ["image/svg+xml", svg];
  return ["image/png", new Resvg(svg, { fitTo: { mode: "zoom", value: 2 } }).render().asPng()];
}

/** `exportChart` makes its PNG by way of an image at a data: address. */
const policyOf = (path: string): string =>
  `default-src 'self'${path === "/flights" ? "; img-src 'self' data:" : ""}`;

const server = createServer((request, response) => {
  const [path] = (request.url ?? "/").split("?");
  const found = answer(path);
  const [type, body] = found ?? ["text/plain", "Not found"];
  response
    .writeHead(found ? 200 : 404, { "Content-Type": type, "Content-Security-Policy": policyOf(path) })
    .end(body);
});

// Port 0 asks the system for a free one.
server.once("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EADDRINUSE" || process.env.PORT) throw error;
  server.listen(0, "127.0.0.1");
});
server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  // A TCP server's address is never a string.
  console.log(`Dashboard: http://localhost:${(server.address() as AddressInfo).port}/`);
});
