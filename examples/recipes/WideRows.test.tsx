// @vitest-environment jsdom
import { fireEvent, render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import WideRows from "./WideRows";

test("each source's last value is labelled, until the source is hidden", () => {
  render(<WideRows />);
  const chart = screen.getByRole("application", { name: "Iowa's electricity, gigawatt hours" });
  const labels = () => Array.from(chart.querySelectorAll("[data-label]"), (label) => label.textContent);
  expect(labels()).toEqual(["29,329", "21,933", "5,214"]);

  fireEvent.click(screen.getByRole("button", { name: "Nuclear" }));
  expect(labels()).toEqual(["29,329", "21,933"]);
});
