import { fireEvent, render } from "@testing-library/react";
import { vi } from "vitest";
import { Chart } from "./dom";
import { inspect } from "./draw";

/** Mounts a plot with a tooltip, and gives the means to point at it. */
export function mount(layers, props?) {
  const onPointClick = vi.fn();
  const element = (more?, children = layers) => (
    <Chart tooltip onPointClick={onPointClick} {...props} {...more}>
      {children}
    </Chart>
  );
  const { container, rerender, unmount } = render(element());
  const chart = inspect(container.firstChild);
  const at = ([clientX, clientY]) => ({ clientX, clientY });
  const tooltip = () => chart.texts("[data-tooltip] text").join(" ");
  return {
    ...chart,
    unmount,
    tooltip,
    onPointClick,
    update: (more, children?) => rerender(element(more, children)),
    hover: (place) => (fireEvent.pointerMove(chart.svg, at(place)), tooltip()),
    click: (place) => (fireEvent.click(chart.svg, at(place)), onPointClick.mock.lastCall?.[0]),
    press: (key) => (fireEvent.keyDown(chart.svg, { key }), tooltip()),
  };
}
