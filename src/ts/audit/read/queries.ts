// Reads the text of @media, @container and @supports. All three have one grammar.
import * as media from "@csstools/media-query-list-parser";
import { findBelow, line, subtract } from "../values/curve.js";
import { evaluate, isUncompiled } from "../values/evaluate.js";
import { MAX_DEPTH, measureDepth } from "../values/limits.js";
import { measureAxis } from "../values/screens.js";
import type { Axis } from "../values/screens.js";
import { browserUnits, findAxes } from "../values/units.js";
import { attempt, UnknownSize } from "../values/unknown.js";
import { allOf, ALWAYS, anyOf, NEVER, not, toSwitch } from "./conditions.js";
import type { Condition } from "./conditions.js";

/** Each `@custom-media` query, by its name. */
type CustomMedia = ReadonlyMap<string, Condition>;

/** One test in brackets. */
type Test = media.MediaFeature | media.GeneralEnclosed;

type Query = media.MediaQuery | media.MediaCondition["media"] | media.MediaInParens["media"];

/** A feature compared with a value: `(min-width: 40em)` is `[">=", "40em"]`. */
type Comparison = readonly [operator: string, value: string];

const SIDES = new Map<string, Axis["side"]>([
  ["width", "width"],
  ["inline-size", "width"],
  ["height", "height"],
  ["block-size", "height"],
]);

/** Every current browser has these, and any length that `evaluate` can read. */
const SUPPORTED = /^(?:--.*|display:(?:inline-)?(?:grid|flex)|container-type:(?:inline-)?size)$/;

export function readMedia(text: string, custom: CustomMedia): Condition {
  return readQueries(text, (test) => {
    const name = media.isMediaFeature(test) ? test.getName() : "";
    if (!name.startsWith("--")) return readFeature(test, "viewport");
    return custom.get(name) ?? undecided(`${name} has no @custom-media here`, "uncompiled");
  });
}

export function readContainer(text: string): Condition {
  // There is no document to find a container in, so its name is left out.
  const query = text.replaceAll(/(?<=^|,)\s*(?!not\b)[\w-]+(?:\s+(?=\(|not\b|[\w-]+\()|$)/gi, "");
  return query === "" ? ALWAYS : readQueries(query, (test) => readFeature(test, "container"));
}

export function readSupports(text: string): Condition {
  return readQueries(text, (test) => {
    const [, property = "", value = ""] = /^\(\s*([\w-]+)\s*:([^]*)\)$/.exec(String(test)) ?? [];
    const isKnown =
      SUPPORTED.test(`${property}:${value.trim()}`.toLowerCase()) ||
      /^\s*var\(/i.test(value) ||
      (!property.startsWith("-") && isMath(value));
    return isKnown ? ALWAYS : toSwitch(normalize(test), true);
  });
}

/** A condition that cannot be decided from the files. */
export function undecided(reason: string, kind?: UnknownSize["kind"]): Condition {
  return { ...ALWAYS, problem: new UnknownSize(reason, kind) };
}

function readQueries(text: string, readTest: (test: Test) => Condition): Condition {
  if (isUncompiled(text)) {
    return undecided(`the query ${text} is not CSS yet: check the compiled file`, "uncompiled");
  }
  const unreadable = (): Condition => undecided(`the query ${text} cannot be read`);
  if (measureDepth(text) > MAX_DEPTH) return unreadable();

  function read(query: Query): Condition {
    if (media.isMediaQueryInvalid(query)) return unreadable();
    if (media.isMediaFeature(query) || media.isGeneralEnclosed(query)) return readTest(query);
    if (media.isMediaNot(query)) return not(read(query.media));
    if (media.isMediaQueryWithType(query)) {
      const type = /^(?:all|screen|true)?$/i.test(query.getMediaType()) ? ALWAYS : NEVER;
      const whole = query.media && type === ALWAYS ? read(query.media) : type;
      return query.getModifier().toLowerCase() === "not" ? not(whole) : whole;
    }
    if (media.isMediaConditionList(query)) {
      const items = [query.leading, ...query.list.map((item) => item.media)].map(read);
      return media.isMediaConditionListWithAnd(query) ? allOf(items) : anyOf(items);
    }
    return read(query.media);
  }

  if (text.trim() === "") return ALWAYS;
  return anyOf(media.parse(text, { preserveInvalidMediaQueries: true }).map(read));
}

function readFeature(test: Test, box: Axis["box"]): Condition {
  if (!media.isMediaFeature(test)) {
    // A function such as style() is a test of its own. Other text in brackets is a mistake.
    return String(test).startsWith("(")
      ? undecided(`the query ${String(test)} cannot be read`)
      : toSwitch(normalize(test));
  }

  const [, limit, name = ""] = /^(min-|max-)?(.*)/s.exec(test.getName().toLowerCase()) ?? [];
  const comparisons = listComparisons(test.feature, limit);
  const side = SIDES.get(name);
  if (side) return allOf(comparisons.map((item) => compareLength({ box, side }, item)));
  if (name === "aspect-ratio") return allOf(comparisons.map((item) => compareShape(box, item)));
  if (name !== "orientation") return toSwitch(normalize(test));

  return allOf(
    comparisons.map(([, value]) => compareShape(box, [/portrait/i.test(value) ? "<=" : ">", "1"])),
  );
}

function listComparisons(feature: media.MediaFeature["feature"], limit?: string): Comparison[] {
  const reverse = (operator: string | false): string =>
    String(operator).replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));

  if (media.isMediaFeatureBoolean(feature)) return [];
  if (media.isMediaFeaturePlain(feature)) {
    const operator = limit === "min-" ? ">=" : "<=";
    return [[limit ? operator : "=", String(feature.value)]];
  }
  if (media.isMediaFeatureRangeNameValue(feature)) {
    return [[String(feature.operatorKind()), String(feature.value)]];
  }
  if (media.isMediaFeatureRangeValueName(feature)) {
    return [[reverse(feature.operatorKind()), String(feature.value)]];
  }
  return [
    [reverse(feature.valueOneOperatorKind()), String(feature.valueOne)],
    [String(feature.valueTwoOperatorKind()), String(feature.valueTwo)],
  ];
}

function compareLength(axis: Axis, [operator, value]: Comparison): Condition {
  const length = attempt(() => evaluate(value, browserUnits()));
  if (length instanceof UnknownSize) {
    return undecided(`the breakpoint ${value.trim()} cannot be read`, length.kind);
  }
  // A rule for one exact width is too narrow to matter.
  if (operator === "=") return NEVER;

  const isBelow: Condition = {
    findSpans(surroundings) {
      const { screen } = surroundings;
      // A media query ignores the page's font sizes, and a container query does not.
      const limit = evaluate(value, axis.box === "viewport" ? browserUnits(screen) : surroundings);
      return findBelow(subtract(line(measureAxis(axis, screen)), limit), 0);
    },
    axes: [axis, ...findAxes(value)],
    switches: [],
  };
  return operator.startsWith("<") ? isBelow : not(isBelow);
}

function compareShape(box: Axis["box"], [operator, value]: Comparison): Condition {
  const [width = NaN, height = 1] = value.split("/").map(Number);
  if (Number.isNaN(width + height)) return undecided(`the ratio ${value.trim()} cannot be read`);
  return {
    findSpans(surroundings) {
      const { shape } = surroundings.screen;
      const sign = Math.sign(shape[0] * height - shape[1] * width);
      return (operator.includes("<=>".charAt(sign + 1)) ? ALWAYS : NEVER).findSpans(surroundings);
    },
    axes: [
      { box, side: "width" },
      { box, side: "height" },
    ],
    switches: [],
  };
}

function isMath(value: string): boolean {
  const readings = [value, `calc((${value}) * 1px)`];
  return readings.some(
    (text) => !(attempt(() => evaluate(text, browserUnits())) instanceof UnknownSize),
  );
}

/** One spelling for a test, so that two rules with the same test share a switch. */
function normalize(test: Test): string {
  return String(test)
    .trim()
    .replaceAll(/\s+/g, " ")
    .replaceAll(/(?<=\() | (?=\))/g, "")
    .replaceAll(/ ?: ?/g, ": ");
}
