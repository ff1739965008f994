import { renderToStaticMarkup } from "react-dom/server";
import * as main from "react-pointless";
import * as server from "react-pointless/server";
import * as staticEntry from "react-pointless/static";
import { expect, test, vi } from "vitest";
import { inspect, parse } from "../support/draw";

const MARKUP = `</text><b>&"'`;
const FILES = import.meta.glob([
  "../../stories/**/*.stories.tsx",
  "!**/{playground,controls}/*",
  "!**/{Recipes,Visx}.*",
]);

/** Each story as a component, built on `entry`. Tooltips are taken out, and titles that look like markup put in. */
async function storiesOn(entry) {
  const Plot = ({ tooltip, ...props }) => (
    <entry.Plot {...props} caption={MARKUP} data-note={MARKUP} onWarning={() => undefined} />
  );
  vi.resetModules();
  vi.doMock("react-pointless", () => ({ ...entry, Plot }));
  const stories = {};
  for (const load of Object.values(FILES)) {
    const { default: meta, ...named } = await load();
    for (const [name, story] of Object.entries(named)) {
      const Story = () => (story.render ?? meta.render)({ ...meta.args, ...story.args });
      stories[`${meta.title}: ${name}`] = <Story />;
    }
  }
  // Other test files share this one's modules.
  vi.doUnmock("react-pointless");
  vi.resetModules();
  return stories;
}
const [live, still] = [await storiesOn(main), await storiesOn(staticEntry)];

/** Numbers the ids in the order they come, so that references must still point to the same things. */
function withPlainIds(markup) {
  const ids = [];
  return markup.replace(/rp-\w+/g, (id) => `id${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`);
}

test("the stories of layers and plots are compared", () =>
  expect(Object.keys(still).length).toBeGreaterThan(50));

test.each(Object.keys(live))("%s is the same from both entries", (name) => {
  const markup = renderToStaticMarkup(still[name]);
  expect(withPlainIds(markup)).toBe(withPlainIds(renderToStaticMarkup(live[name])));
  // A file holds one plot.
  if (markup.lastIndexOf("<svg") > 0) return;
  const file = staticEntry.renderToSvg(still[name]);
  expect(withPlainIds(file)).toBe(withPlainIds(server.renderToSvg(live[name])));
  expect(inspect(parse(file)).texts("[data-caption]")).toEqual([MARKUP]);
});
