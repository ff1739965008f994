import { parseSync, Visitor, type ESTree, type Plugin } from "vite";

/**
 * Properties of the library's own inner objects, the most used first. An app's minifier cannot know that they are
 * private, so the build shortens them. tests/shortNames.test.ts refuses any that users, the DOM or a string could name.
 */
export const INNER_NAMES = `
  spec plot kind conventions parts panels figure rules intern styles model slot aesthetic unmoved origin
  definition result results view along plain facets elements track overhang colorsSeries source gain upright
  probe font grouped context depth phase scene output leader isComputed isMark extents wanted constants
  names heading listing stretch anchor ownScale rowsOf statOptions frame inherited element region picked
  idScope panelTransforms coarse grain compose opaque reports half shown sorted hint geomOptions showsShares
  drawnAs indices legends ungroups moves shuffles others texts wrap placed everyPoint ownOptions merges
  thickness gapX gapY direct readers pass warning cache basis rank notes valueAt follow computed isLive gaps
  positioned found hasAxis loop layout reported period kinds doubt said targets faults limits firsts
  transforms around versions withCount titles axes wrapping calling begin sent stages entriesOf notices wake
  continues observer batches sheets muted complete readings checksum note unplaced take placeOf edges colors
  glyph nearest tracksOf allTracks removedFrom summary fonts hide ofRow ofPanel between turns ownUnit reshape
  isNear prop namesMonths unnamed send outlet followsHeight sharesSlots trialPanel command bend disc months
  monthEnds secondConvention hasText dataRow valueAmong boxAt orders orderOf candidates byKeyboard lane
  sample request ofNumbers wrapped clipId strips axisTitles lists hasOwnPosition forFile plotType calls
  setLayer setNotices shuffle indian look piled nearby tips clock spelled hasPlaceholders zoneIsSet firstEnd
  atEnd control tracks finders colorOf pickWithin sources ordered html hasTwoValues indent onText aloud
  spoken removals press clicks nameOf shares dropped lost owners periodAround totalsOf choose variable
  sharing neighbours hasGaps ranges ofColumns onlyEnds lone deepest pictureWidth flush always observed plate
  corners tally projection drawn ownsName rulesFor fallbacks byPlace finish bounded nextTurn withdraw
  svgProps inputs forgetBefore rankByTurn answers commit watchOrder interaction onRole legendEntry redraw
 unit target before own error rest after done inBrief once about entryHeight fillsPanel restSeries placeless firstRow mainViews targetAt describe tickCount dimmer activate summarises claimed ledByGeom ruleStrokes
`
  .trim()
  .split(/\s+/);

/** The letters that minified code has most of, which compress best. */
const LETTERS = [..."etnrioaslcudfpmh"];

/** Single letters and then pairs, without those that are the names of properties already. */
const SHORT = [
  ..."tolpvhkz$ACDEFJKOPRT",
  ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)),
  ...[..."gvw"].flatMap((first) => LETTERS.map((second) => first + second)),
].filter((name) => !["at", "id", "is", "of", "on", "to"].includes(name));

const SHORT_NAMES = new Map(INNER_NAMES.map((name, i) => [name, SHORT[i]]));

/** Renames those properties in one output of the build, and changes nothing else. */
export const withShortNames: Plugin = {
  name: "with-short-names",
  renderChunk(code, { fileName }) {
    if (fileName.startsWith("vendor/")) return null;
    const changes: { start: number; end: number; text: string }[] = [];
    const rename = (key: ESTree.Node, computed: boolean, shorthand = false): void => {
      if (computed || key.type !== "Identifier") return;
      if (SHORT.includes(key.name))
        this.error(`${fileName} has a property ${key.name}, which is taken as a short name.`);
      const short = SHORT_NAMES.get(key.name);
      if (short) changes.push({ ...key, text: shorthand ? `${short}: ${key.name}` : short });
    };
    new Visitor({
      MemberExpression: ({ property, computed }) => rename(property, computed),
      Property: ({ key, computed, shorthand }) => rename(key, computed, shorthand),
      MethodDefinition: ({ key, computed }) => rename(key, computed),
      PropertyDefinition: ({ key, computed }) => rename(key, computed),
    }).visit(parseSync(fileName, code).program);
    return changes
      .sort((a, b) => b.start - a.start)
      .reduce((text, change) => text.slice(0, change.start) + change.text + text.slice(change.end), code);
  },
};
