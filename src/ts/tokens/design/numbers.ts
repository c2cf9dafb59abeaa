// Design tools export a gap, a count and a ratio alike, as a number with no unit. This tells them
// apart by type, name, scope and value together.

/** `other` is plainly no length, and is ignored as a colour is. `doubt` gets a warning. */
export type Verdict = "length" | "other" | "doubt";

export interface BareNumbers {
  /** The token's path, as {@link toWords} gives it. */
  words: string;
  /** Its scope, likewise. */
  scope: string;
  /** In lower case, and empty if it has none. */
  type: string;
  /** Narrowest first. */
  amounts: number[];
}

/** A ratio, or a line height that multiplies the font size, is below this. */
export const MAX_RATIO = 4;
/** Grids have no more columns than this, on a narrow screen and on any. */
const [MAX_NARROW_COUNT, MAX_COUNT] = [12, 24];
/** A font's weight is at least this, and so is a line height in percent. */
const HUNDRED = 100;
/** A zoom or a ratio in percent lies between these. */
const [MIN_PERCENT, MAX_PERCENT] = [50, 200];
/** A letter spacing below this is in em. */
const LEAST_TRACKING = 0.25;

/** Lengths that may be as thin as any ratio, then those that may be half a pixel, then the rest. */
const LINES = "border, stroke, outline, underline, ring, divider, hairline, thickness, blur";
const GAPS = `(?:gap|gutter)s?(?: (?:row|line|col|column))?, between \\w+, space, spacer, spacing,
  padding, margin, inset, offset, indent, radius, radii, corner, spread`;
const BOXES = "size, sizing, width, height";

/** What a word says of a number. The last such word of a path decides: `column.gap`, `gap.count`. */
const MEANINGS = [
  ["length", anyOf(LINES, GAPS, BOXES)],
  ["lineHeight", anyOf("line ?height, leading")],
  ["tracking", anyOf("letter ?spacing, tracking, kerning")],
  ["weight", anyOf("weight")],
  ["factor", anyOf("scale, scaling, factor, multiplier, density")],
  ["count", anyOf("columns, cols, rows, lines, span, colspan, rowspan, line clamp")],
  [
    "otherQuantity",
    anyOf(`alpha, font variation, delay, ms, ratio, aspect, zoom, percent, percentage, angle,
      rotate, rotation, degree, count, num, number of, quantity, per, char, character, visibility`),
  ],
] as const;

type Meaning = (typeof MEANINGS)[number][0];

const NEVER_LENGTH = anyOf("opacity, opacities, font ?weight, font ?style, z ?index, duration");
const IS_LINE = anyOf(LINES);
const IS_GAP = anyOf(GAPS);

/** These are a count or a factor only as a path's last word: `cards`, but not `cards.title`. */
const ENDS_AS_COUNT =
  /\b(?:col|column|grid|items|cards|tiles|slides|steps|order|index|z|layer|level|flex|grow|shrink|clamp|visible)$/;
const ENDS_AS_FACTOR = /\b(?:scale|scaling|factor|multiplier|density)$/;

/** Teams leave counts under `sizing`, `WIDTH_HEIGHT` and `ALL_SCOPES`, so those say nothing. */
const LENGTH_TYPE = /^(?:dimension|spac|border|paragraph)/;
const LENGTH_SCOPE = /^(?:gap|spacing|corner radius|stroke float|paragraph \w+)$/;

export function judgeNumbers(numbers: BareNumbers): Verdict {
  const verdict = judge(numbers);
  // Whoever typed a token as a dimension expects a length, and should hear why there is none.
  return verdict === "other" && numbers.type === "dimension" ? "doubt" : verdict;
}

function judge(numbers: BareNumbers): Verdict {
  const { words, scope, type, amounts } = numbers;
  const largest = Math.max(...amounts.map(Math.abs));
  const smallest = Math.min(...amounts);
  const lengthIf = (condition: boolean): Verdict => (condition ? "length" : "doubt");
  if (has(NEVER_LENGTH, `${words}\n${scope}`)) return "other";
  if (scope === "text content") return "doubt";

  const meaning = findMeaning(numbers);
  if (meaning === "lineHeight") {
    const isPercent = smallest >= HUNDRED && amounts[0] === largest;
    return largest < MAX_RATIO ? "other" : lengthIf(!isPercent);
  }
  if (meaning === "tracking") return lengthIf(largest === 0 || largest >= LEAST_TRACKING);
  if (meaning === "weight") return largest < HUNDRED ? "length" : "other";
  if (type.startsWith("fontsize") || namesFontSize(scope)) return lengthIf(isText(largest));

  if (meaning === "count" && largest <= MAX_COUNT) {
    if (words.endsWith("columns")) return "other";
    if (smallest <= MAX_NARROW_COUNT || words.endsWith("cols")) return "doubt";
  }
  if (meaning === "otherQuantity") {
    const isBox = scope === "width height" && smallest > MAX_PERCENT;
    return lengthIf(isBox || (largest > MAX_COUNT && isDeclaredLength(numbers)));
  }
  if (meaning === "factor") {
    const fits = largest < MAX_RATIO || (smallest >= MIN_PERCENT && largest <= MAX_PERCENT);
    if (isFraction(amounts, largest) || (fits && ENDS_AS_FACTOR.test(words))) return "doubt";
  }
  return lengthIf(looksLikeLength(numbers, largest, meaning === "length"));
}

/** A path or a scope in plain words: `fontSize.body` → `font size body`. */
export function toWords(text: string): string {
  return text.replaceAll(/(?<=[a-z])(?=[A-Z])|[-_./]/g, " ").toLowerCase();
}

/** Whether a path or a scope, in words, marks the size of some text. */
export function namesFontSize(words: string): boolean {
  return /\bfont ?sizes?\b/.test(words);
}

/** A type or a scope that is not for lengths is believed. Otherwise the path decides. */
function findMeaning({ words, scope, type }: BareNumbers): Meaning | undefined {
  const declared = findLastMeaning(`${type}\n${scope}`);
  return declared && declared !== "length" && declared !== "factor"
    ? declared
    : findLastMeaning(words);
}

/** Of two phrases that end together the longer wins, so that `line height` is no `height`. */
function findLastMeaning(words: string): Meaning | undefined {
  const found = MEANINGS.flatMap(([meaning, pattern]) =>
    Array.from(words.matchAll(pattern), (match) => {
      return { meaning, start: match.index, end: match.index + match[0].length };
    }),
  );
  return found.toSorted((a, b) => b.end - a.end || a.start - b.start)[0]?.meaning;
}

/** For a number whose name does not speak against it. */
function looksLikeLength(numbers: BareNumbers, largest: number, isNamedLength: boolean): boolean {
  const { words, scope, type, amounts } = numbers;
  if (largest === 0 || largest > MAX_COUNT) return true;
  if (namesFontSize(words)) return isText(largest);

  if (isFraction(amounts, largest)) {
    const isHalves = amounts.every((amount) => Number.isInteger(amount * 2));
    const isLine = has(IS_LINE, `${words}\n${scope}`) || /^(?:dimension|border)/.test(type);
    return isLine || (isHalves && (has(IS_GAP, words) || isDeclaredLength(numbers)));
  }
  if (isNamedLength || isDeclaredLength(numbers)) return true;
  // So small a `number` is a count or a switch.
  return !ENDS_AS_COUNT.test(words) && (largest >= MAX_RATIO || type !== "number");
}

function isDeclaredLength({ type, scope }: BareNumbers): boolean {
  return LENGTH_TYPE.test(type) || LENGTH_SCOPE.test(scope);
}

/** A font size of 1.2 is a scale's ratio, or rem with no unit. */
function isText(largest: number): boolean {
  return largest === 0 || largest >= MAX_RATIO;
}

function isFraction(amounts: readonly number[], largest: number): boolean {
  return largest < MAX_RATIO && !amounts.every(Number.isInteger);
}

/** Matches each of these words or phrases, and its plural. */
function anyOf(...lists: string[]): RegExp {
  const choices = lists.join().replaceAll(/,\s*/g, "|");
  return new RegExp(String.raw`\b(?:${choices})s?(?![a-z])`, "g");
}

/** Unlike test(), search() keeps no state in a pattern with the g flag. */
function has(pattern: RegExp, text: string): boolean {
  return text.search(pattern) !== -1;
}
