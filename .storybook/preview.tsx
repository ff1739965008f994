import type { Preview } from "@storybook/react-vite";

const PAGES = {
  light: { colorScheme: "light", background: "#ffffff", color: "#1b1f24" },
  dark: { colorScheme: "dark", background: "#14171c", color: "#e6e9ee" },
};

const preview: Preview = {
  tags: ["autodocs"],
  parameters: { layout: "fullscreen", controls: { expanded: true }, a11y: { test: "error" } },
  globalTypes: {
    page: {
      description: "The page behind the plot",
      toolbar: { icon: "mirror", items: Object.keys(PAGES), dynamicTitle: true },
    },
  },
  initialGlobals: { page: "light" },
  decorators: [
    (Story, { globals }) => (
      <div
        style={{ ...PAGES[globals.page === "dark" ? "dark" : "light"], padding: 8, fontFamily: "sans-serif" }}
      >
        <Story />
      </div>
    ),
  ],
};

export default preview;
