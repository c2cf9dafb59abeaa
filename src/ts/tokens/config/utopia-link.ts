// Reads a link's text and nothing else. The playground imports this file, so it needs no Node.
import {
  calculateSpaceScale,
  calculateTypeScale,
  fail,
  MAX_STEPS,
  readCount,
  readSettings,
  splitDimension,
} from "../../core.js";
import type { GridConfig, SpaceScaleConfig, SpaceSize, TypeScaleConfig } from "../../core.js";

/** The config that a utopia.fyi link stands for. A clamp link has `tokens`, and any other scales. */
export interface LinkConfig {
  version: 1;
  minWidth: number;
  maxWidth: number;
  type?: TypeScaleConfig;
  space?: SpaceScaleConfig;
  grid?: GridConfig;
  tokens?: Record<string, [min: number, max: number]>;
}

type Warn = ((message: string) => void) | undefined;

const CALLER = "utopia.fyi link";
const ADDRESS = /^(?:https?:\/\/)?(?:www\.)?utopia\.fyi(\/[^?#]*)?\?([^#]*)/i;

/** What the calculator shows for a link with no `s`, or no `g`. */
const DEFAULT_SPACES = "0.75|0.5|0.25,1.5|2|3|4|6,s-l";
const DEFAULT_GRID = "s,l,xl,12";

/**
 * The config behind a link to Utopia's type, space, grid or clamp calculator. `onWarning` hears of
 * a custom pair or a grid that is left out because the scale lacks one of its sizes.
 */
export function readUtopiaLink(link: string, onWarning?: Warn): LinkConfig {
  const [, page = "", search = ""] = ADDRESS.exec(link.trim()) ?? [];
  // A link copied from HTML source still has its ampersands escaped.
  const query = new URLSearchParams(search.replaceAll("&amp;", "&"));
  const [scales, clamps] = [query.get("c"), query.get("a")];

  if (clamps !== null && (scales === null || /^\/clamp/i.test(page))) return readClamps(clamps);
  if (scales === null) {
    const example = "https://utopia.fyi/type/calculator?c=320,18,1.2,1240,20,1.25,5,2";
    const expected = `a type, space, grid or clamp calculator's, such as ${example}`;
    fail(CALLER, "the address", expected, link);
  }
  // Every link carries a grid, but only someone on the grid's page has seen it.
  const grid = /^\/grid/i.test(page) ? query.get("g") || DEFAULT_GRID : null;
  return readScales(scales.split(","), query.get("s") || DEFAULT_SPACES, grid, onWarning);
}

function readScales(
  fields: readonly string[],
  spaces: string,
  grid: string | null,
  onWarning: Warn,
): LinkConfig {
  const field = (index: number, name: string): number => readNumber(`${name} in c=`, fields[index]);
  const minWidth = field(0, "minWidth");
  const minSize = field(1, "minFontSize");
  const minTypeScale = field(2, "minTypeScale");
  const maxWidth = field(3, "maxWidth");
  const maxSize = field(4, "maxFontSize");
  const type = {
    minFontSize: minSize,
    maxFontSize: maxSize,
    minTypeScale,
    maxTypeScale: field(5, "maxTypeScale"),
    positiveSteps: field(6, "positiveSteps"),
    negativeSteps: field(7, "negativeSteps"),
  };

  const [below, above, pairs] = spaces.split(",");
  const space = {
    minSize,
    maxSize,
    positiveSteps: splitList(above).map((item) => readNumber("each multiplier in s=", item)),
    negativeSteps: splitList(below).map((item) => readNumber("each multiplier in s=", item)),
  };

  // Both calls throw for numbers that make no scale, so whatever is returned will build.
  calculateTypeScale({ minWidth, maxWidth, ...type });
  const { sizes } = calculateSpaceScale(space);
  const labels = sizes.map(({ label }) => label);

  // The calculator keeps a pair in its links after one of the pair's sizes has been removed.
  const customSizes = [...new Set(splitList(pairs))].filter((pair) => {
    const ends = pair.split("-");
    const exists = ends.length === 2 && ends.every((end) => labels.includes(end));
    if (!exists) {
      onWarning?.(`${CALLER}: left out the pair "${pair}". The sizes are ${labels.join(", ")}.`);
    }
    return exists;
  });

  return {
    version: 1,
    minWidth,
    maxWidth,
    type,
    space: { ...space, customSizes },
    ...(grid !== null && readGrid(grid, sizes, onWarning)),
  };
}

/** Reads `s,l,xl,12`: the labels of the two gutters and of a column, then a count. */
function readGrid(
  text: string,
  sizes: readonly SpaceSize[],
  onWarning: Warn,
): Pick<LinkConfig, "grid"> {
  const fields = text.split(",").map((field) => field.trim());
  const columns = readCount(CALLER, "columns in g=", fields[3], MAX_STEPS, 1);
  const [narrow, wide, column] = fields.map((field) => sizes.find(({ label }) => label === field));
  if (narrow && wide && column) {
    const gutters = { minGutter: narrow.minSize, maxGutter: wide.maxSize };
    return { grid: { ...gutters, columnMaxWidth: column.maxSize, columns } };
  }

  const labels = sizes.map(({ label }) => label).join(", ");
  onWarning?.(`${CALLER}: left out the grid "${text}". The sizes are ${labels}.`);
  return {};
}

/** Reads `320,1240,16—24|24—44`, and names each pair as the calculator does. */
function readClamps(text: string): LinkConfig {
  const [narrow, wide, list] = text.split(",");
  const minWidth = readNumber("minWidth in a=", narrow);
  const maxWidth = readNumber("maxWidth in a=", wide);
  readSettings(CALLER, { minWidth, maxWidth });

  const pairs = splitList(list);
  if (pairs.length === 0) fail(CALLER, "a=", "two widths, then sizes such as 16—24", text);

  const tokens = pairs.map((pair): [string, [number, number]] => {
    // The calculator writes a long dash. Someone who types the link writes a short one.
    const [, from, to] = /^(.+?)[—–-](.+)$/.exec(pair) ?? [];
    const min = readNumber("each size in a=", from ?? pair);
    const max = readNumber("each size in a=", to);
    return [`fluid-${min}-${max}`.replaceAll(".", "_"), [min, max]];
  });
  return { version: 1, minWidth, maxWidth, tokens: Object.fromEntries(tokens) };
}

function splitList(text = ""): string[] {
  return text
    .split("|")
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

function readNumber(option: string, text: string | undefined): number {
  const [amount, unit] = splitDimension(text?.trim());
  return unit === "" && Number.isFinite(amount) ? amount : fail(CALLER, option, "a number", text);
}
