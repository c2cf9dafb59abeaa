// Reads a link's text and nothing else. The playground imports this file, so it needs no Node.
import { calculateSpaceScale, calculateTypeScale, fail, splitDimension } from "../core.js";

/** The config that a utopia.fyi link stands for. */
export interface LinkConfig {
  version: 1;
  minWidth: number;
  maxWidth: number;
  type: {
    minFontSize: number;
    maxFontSize: number;
    minTypeScale: number;
    maxTypeScale: number;
    positiveSteps: number;
    negativeSteps: number;
  };
  space: {
    minSize: number;
    maxSize: number;
    positiveSteps: number[];
    negativeSteps: number[];
    customSizes: string[];
  };
}

const CALLER = "utopia.fyi link";
const ADDRESS = /^(?:https?:\/\/)?(?:www\.)?utopia\.fyi(?:\/[^?#]*)?\?([^#]*)/i;

/** What the calculator shows for a link with no `s`. */
const DEFAULT_SPACES = "0.75|0.5|0.25,1.5|2|3|4|6,s-l";

/**
 * The config behind a link to Utopia's type, space or grid calculator. `onWarning` hears of each
 * custom pair that is left out because the scale lacks one of its sizes.
 */
export function readUtopiaLink(link: string, onWarning?: (message: string) => void): LinkConfig {
  // A link copied from HTML source still has its ampersands escaped.
  const query = new URLSearchParams(ADDRESS.exec(link.trim())?.[1]?.replaceAll("&amp;", "&"));
  const fields = query.get("c")?.split(",");
  if (!fields) {
    const example = "https://utopia.fyi/type/calculator?c=320,18,1.2,1240,20,1.25,5,2";
    fail(CALLER, "the address", `a type, space or grid calculator's, such as ${example}`, link);
  }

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

  const [below, above, pairs] = (query.get("s") || DEFAULT_SPACES).split(",");
  const space = {
    minSize,
    maxSize,
    positiveSteps: splitList(above).map((item) => readNumber("each multiplier in s=", item)),
    negativeSteps: splitList(below).map((item) => readNumber("each multiplier in s=", item)),
  };

  // Both calls throw for numbers that make no scale, so whatever is returned will build.
  calculateTypeScale({ minWidth, maxWidth, ...type });
  const labels = calculateSpaceScale(space).sizes.map(({ label }) => label);

  // The calculator keeps a pair in its links after one of the pair's sizes has been removed.
  const customSizes = [...new Set(splitList(pairs))].filter((pair) => {
    const ends = pair.split("-");
    const exists = ends.length === 2 && ends.every((end) => labels.includes(end));
    if (!exists) {
      onWarning?.(`${CALLER}: left out the pair "${pair}". The sizes are ${labels.join(", ")}.`);
    }
    return exists;
  });

  return { version: 1, minWidth, maxWidth, type, space: { ...space, customSizes } };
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
