import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";

const config: StorybookConfig = {
  stories: ["../stories/*.stories.tsx"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  framework: "@storybook/react-vite",
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // "use client" means nothing to Storybook, so losing it needs no warning.
  viteFinal: (vite) =>
    mergeConfig(vite, { build: { rolldownOptions: { checks: { moduleLevelDirective: false } } } }),
  // Layers are made by a function, so only the type checker can find their props and doc comments.
  typescript: {
    reactDocgen: "react-docgen-typescript",
    reactDocgenTypescriptOptions: {
      include: ["src/react/layers/*.ts", "src/react/Plot.tsx", "src/layers/sparkline/Sparkline.tsx"],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: (prop) => !prop.declarations?.every(({ fileName }) => fileName.includes("node_modules")),
    },
  },
};

export default config;
