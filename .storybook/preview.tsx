import type { Preview } from "@storybook/react-vite";
import { SitePage } from "../stories/site/pages/SitePage";
import { SiteContainer } from "../stories/site/pages/Site";
import { derivedArgTypes } from "../stories/site/props/argTypes";
import { onStage } from "../stories/site/stage/onStage";
import "../stories/site/site.css";

const preview: Preview = {
  tags: ["autodocs"],
  parameters: {
    layout: "fullscreen",
    controls: { expanded: true, disableSaveFromUI: true },
    a11y: { test: "error" },
    // With the type "code", Storybook leaves the writing of a story's code to `onStage`.
    docs: {
      container: SiteContainer,
      page: SitePage,
      codePanel: true,
      source: { type: "code", language: "tsx" },
    },
    options: {
      storySort: {
        method: "alphabetical",
        order: [
          "Welcome",
          "Playground",
          "ggpointless examples",
          "Recipes",
          "Layers",
          ["Catenary", "Arch", "Pointless", "Line"],
          "Wrappers",
          ["Summarize"],
          "Controls",
          ["Crosshair"],
          "Charts",
          ["Plot", "Sparkline"],
          "Manual",
          ["Install and start", "Basics", "Gallery", "I want to…", "Recipes", "*", "Layers", "Wrappers"],
        ],
      },
    },
  },
  globalTypes: {
    page: {
      description: "Light or dark",
      toolbar: { icon: "mirror", items: ["system", "light", "dark"], dynamicTitle: true },
    },
  },
  initialGlobals: { page: "system" },
  argTypesEnhancers: [derivedArgTypes],
  decorators: [onStage],
};

export default preview;
