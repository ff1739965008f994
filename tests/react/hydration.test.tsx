// @vitest-environment jsdom
import { act } from "@testing-library/react";
import { createRef, StrictMode, useEffect, useImperativeHandle, useLayoutEffect, useRef } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { Line, usePanel } from "react-pointless";
import { expect, onTestFinished, test, vi } from "vitest";
import { Chart } from "../support/dom";

async function hydrate(element) {
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(element);
  const fromServer = [...container.querySelectorAll("#marker")];
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, element, { onRecoverableError }));
  onTestFinished(() => (act(() => root.unmount()), container.remove()));
  expect(onRecoverableError.mock.calls).toEqual([]);
  return fromServer;
}

const Marker = ({ ref, innerRef }) => <circle id="marker" ref={ref ?? innerRef} cx={usePanel().box.x} />;
const Group = ({ children }) => <g>{children}</g>;
function Handle({ ref }) {
  const own = useRef();
  useImperativeHandle(ref, () => own.current);
  return <Marker ref={own} />;
}

test.each([
  ["a ref", (ref) => <Marker ref={ref} />],
  ["a callback ref", (ref) => <Marker ref={(node) => void (ref.current = node)} />],
  ["a ref under another name", (ref) => <Marker innerRef={ref} />],
  [
    "a ref deeper down",
    (ref) => (
      <Group>
        <Marker ref={ref} />
      </Group>
    ),
  ],
  ["an imperative handle", (ref) => <Handle ref={ref} />],
  [
    "a ref from a closure",
    (ref) => {
      const Closed = () => <Marker ref={ref} />;
      return <Closed />;
    },
  ],
])("after hydration, %s holds the one element that the server sent", async (_, child) => {
  const ref = createRef();
  const fromServer = await hydrate(
    <StrictMode>
      <Chart>
        <Line />
        {child(ref)}
      </Chart>
    </StrictMode>,
  );
  expect([fromServer.length, ref.current === fromServer[0], fromServer[0].isConnected]).toEqual([
    1,
    true,
    true,
  ]);
});

test("a child's effects run once, and find their element", async () => {
  const log = [];
  function Measured() {
    const ref = useRef();
    useLayoutEffect(() => (log.push(ref.current.id), () => void log.push("gone")), []);
    useEffect(() => (log.push(ref.current.id), () => void log.push("gone")), []);
    return (
      <>
        <Line />
        <Marker ref={ref} />
      </>
    );
  }
  await hydrate(
    <Chart>
      <Measured />
    </Chart>,
  );
  expect(log).toEqual(["marker", "marker"]);
});

test("the plot's own ref is its svg", async () => {
  const ref = createRef();
  await hydrate(
    <Chart ref={ref}>
      <Marker />
    </Chart>,
  );
  expect(ref.current).toBe(document.querySelector("svg"));
});
