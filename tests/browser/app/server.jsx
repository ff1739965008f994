import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { PassThrough } from "node:stream";
import { renderToPipeableStream, renderToString } from "react-dom/server";
import { App } from "./App.jsx";

const HEAD =
  '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><body style="margin:0"><div id="root">';
const TAIL = '</div><script type="module" src="/client.js"></script>';

const server = createServer((request, response) => {
  if (request.url === "/client.js")
    return response.writeHead(200, { "Content-Type": "text/javascript" }).end(readFileSync("client.js"));
  response.writeHead(200, { "Content-Type": "text/html" }).write(HEAD);
  if (request.url !== "/stream") return response.end(renderToString(<App />) + TAIL);

  let pending = new Promise((resolve) => setTimeout(resolve, 100)).then(() => (pending = undefined));
  const wait = () => {
    if (pending) throw pending;
  };
  const body = new PassThrough().on("end", () => response.end(TAIL));
  body.pipe(response, { end: false });
  const stream = renderToPipeableStream(<App wait={wait} />, { onShellReady: () => stream.pipe(body) });
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
