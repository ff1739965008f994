import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";
import { packageIn } from "../vite.config.ts";
import { propDocs } from "./propDocs.ts";

const config: StorybookConfig = {
  stories: ["../stories/*.stories.tsx"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  framework: "@storybook/react-vite",
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: { reactDocgen: false },
  viteFinal: (vite, { configType }) =>
    mergeConfig(vite, {
      plugins: [propDocs()],
      // The site shows the package as it ships. While it is worked on, it follows the source.
      resolve: packageIn(configType === "PRODUCTION" ? "dist" : "src"),
      // "use client" means nothing to Storybook, so losing it needs no warning.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
    }),
};

export default config;
