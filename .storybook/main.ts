import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";
import { packageIn } from "../vite.config.ts";
import { componentDocs } from "./build/components.ts";
import { manualIndexer, manualPages } from "./build/manual.ts";
import { storyTemplates } from "./build/templates.ts";

const config: StorybookConfig = {
  stories: ["../stories/*.mdx", "../stories/**/*.stories.tsx", "../README.md", "../docs/**/*.md"],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  framework: "@storybook/react-vite",
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    actions: false,
    backgrounds: false,
    interactions: false,
    measure: false,
    outline: false,
    sidebarOnboardingChecklist: false,
  },
  typescript: { reactDocgen: false },
  experimental_indexers: (indexers = []) => [...indexers, manualIndexer],
  viteFinal: (vite, { configType }) =>
    mergeConfig(vite, {
      plugins: [componentDocs(), storyTemplates(), manualPages()],
      // The site shows the package as it ships. While it is worked on, it follows the source.
      resolve: packageIn(configType === "PRODUCTION" ? "dist" : "src"),
      // "use client" means nothing to Storybook, so losing it needs no warning.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
    }),
};

export default config;
