import { addons } from "storybook/manager-api";
import { create, type ThemeVars } from "storybook/theming";
import { schemeOf, watchScheme, type Scheme } from "../stories/site/scheme";

const themeFor = (base: Scheme): ThemeVars =>
  create({ base, brandTitle: "react-pointless", brandUrl: "./", brandTarget: "_self" });

addons.setConfig({
  theme: themeFor(schemeOf(undefined)),
  sidebar: { collapsedRoots: ["manual"] },
  layoutCustomisations: {
    // A playground has its own controls and code.
    showPanel: ({ storyId }, usual) => !storyId?.startsWith("playground") && usual,
  },
});

addons.register("scheme", (api) => {
  const channel = addons.getChannel();
  watchScheme(channel, () => api.setOptions({ theme: themeFor(schemeOf(channel)) }));
});
