import type { Meta, StoryObj } from "@storybook/react-vite";
import { ChainPlayground } from "./chain/ChainPlayground";
import { DataPlayground } from "./data/DataPlayground";

const meta: Meta = {
  title: "Playground",
  tags: ["page", "!autodocs"],
  parameters: { a11y: { test: "off" } },
};
export default meta;

export const DragThePosts: StoryObj = { name: "Drag a chain", render: () => <ChainPlayground /> };

export const YourData: StoryObj = { name: "Your own CSV or JSON", render: () => <DataPlayground /> };
