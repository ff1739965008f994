// The Storybook site, built once for all its parts.
import { describe } from "vitest";
import { testControls } from "./site/controls";
import { testPages } from "./site/pages";
import { testPlaygrounds } from "./site/playgrounds";
import { withSite } from "./site/site";
import { testStories } from "./site/stories";

const site = withSite();

describe("stories", () => testStories(site));
describe("controls", () => testControls(site));
describe("playgrounds", () => testPlaygrounds(site));
describe("pages", () => testPages(site));
