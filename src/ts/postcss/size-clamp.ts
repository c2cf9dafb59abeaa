import type { Container, Declaration, Helpers, PluginCreator } from "postcss";
import {
  EPSILON,
  fail,
  formatClamp,
  readPair,
  readSettings,
  readSize,
  readUnit,
  readWidth,
  splitDimension,
} from "../core.js";
import type { Optional, RelativeUnit, Settings, Width } from "../core.js";
import { locateErrors } from "./shared/errors.js";
import { isAllPx, PRECISION, readOptions } from "./shared/options.js";
import { joinParts, readParts, splitParts } from "./shared/parts.js";
import { matchProperty, readPatterns } from "./shared/patterns.js";
import type { Patterns } from "./shared/patterns.js";
import { writeValue } from "./shared/value.js";

/** The options of `fluid-fade/postcss/size-clamp`. */
export type SizeClampOptions = Optional<{
  /** The widths where scaling starts and stops. Defaults to `[420, 1620]`. */
  fontRange: readonly Width[];
  /** What sizes grow with. Defaults to `"cqw"`. */
  fontRangeUnit: RelativeUnit | "%";
  /** `fontRange`, as later versions of postcss-size-clamp name it. */
  range: readonly Width[];
  /** `fontRangeUnit`, as later versions of postcss-size-clamp name it. */
  unit: RelativeUnit | "%";
  /** Properties to leave alone. */
  blacklist: Patterns;
}>;

const NAME = "fluid-fade/postcss/size-clamp";
const CALLER = "responsive";
const DEFAULTS = {
  fontRange: [420, 1620],
  fontRangeUnit: "cqw",
  range: null,
  unit: null,
  blacklist: [],
};

const RANGE = /^(font|fluid)-range$/i;
const UNIT = /^(font-range|fluid)-unit$/i;

/** Properties in which a name, such as `responsive`, may come before a number. */
const TAKES_NAMES = /^(-\w+-)?(animation|counter-|grid-(area|row|column)(-start|-end)?$)/i;

/**
 * Replaces postcss-size-clamp. `font-size: responsive 16px 32px / 1.5` becomes a clamp and a
 * line height, over the rule's `font-range` and in its `font-range-unit`.
 */
const sizeClamp: PluginCreator<SizeClampOptions> = (options) => {
  const config = readOptions(NAME, options, DEFAULTS);
  const rangeKey = config.range === null ? "fontRange" : "range";
  const unitKey = config.unit === null ? "fontRangeUnit" : "unit";
  const isBlacklisted = matchProperty(readPatterns(NAME, "blacklist", config.blacklist));
  const project: Settings = {
    ...readSettings(CALLER, { precision: PRECISION }),
    ...readRange(NAME, rangeKey, config[rangeKey]),
    ...readRangeUnit(NAME, unitKey, config[unitKey]),
  };

  function visit(block: Container, { result }: Helpers): void {
    const declarations = block.nodes?.filter((node) => node.type === "decl") ?? [];
    const sizes = declarations.filter((node) => isResponsive(node) && !isBlacklisted(node.prop));
    const overrides = declarations.filter(({ prop }) => RANGE.test(prop) || UNIT.test(prop));

    let settings = project;
    for (const node of overrides) {
      settings = { ...settings, ...locateErrors(node, node.value, () => readOverride(node)) };
      if (sizes.length === 0) node.warn(result, `${node.prop} has no responsive size in its rule.`);
      node.remove();
    }
    for (const node of sizes) locateErrors(node, node.value, () => expand(node, settings));
  }

  return { postcssPlugin: NAME, RuleExit: visit, AtRuleExit: visit };
};
sizeClamp.postcss = true;

function isResponsive({ prop, value }: Declaration): boolean {
  if (!/^responsive(\s|$)/i.test(value)) return false;
  if (prop.toLowerCase() === "font-size") return true;

  // Elsewhere it may be a name, as in `transition: responsive 1s`.
  const [amount, unit] = splitDimension(readParts(value)[1]?.text);
  return !Number.isNaN(amount) && unit !== "s" && unit !== "ms" && !TAKES_NAMES.test(prop);
}

function expand(declaration: Declaration, settings: Settings): void {
  const { prop, value } = declaration;
  const [[, ...sizes] = [], ...lineHeights] = splitParts(readParts(value), "/");
  const isFontSize = prop.toLowerCase() === "font-size";
  if (
    sizes.length !== 2 ||
    lineHeights.length > (isFontSize ? 1 : 0) ||
    lineHeights.some((parts) => parts.length !== 1)
  ) {
    const shape = `responsive 16px 32px${isFontSize ? ", with an optional / 1.5" : ""}`;
    fail(CALLER, prop, `of the form ${shape}`, value);
  }

  const [from, to] = sizes.map((part) => part.text);
  const usePx = isAllPx(from, to);
  const clamp = formatClamp(readEnd(from, settings), readEnd(to, settings), { ...settings, usePx });
  writeValue(declaration, clamp);
  for (const parts of lineHeights) {
    declaration.cloneAfter({ prop: "line-height", value: joinParts(parts) });
  }
}

function readEnd(text: string | undefined, settings: Settings): number {
  // A bare number is refused, or `line-height: responsive 1.2 1.5` would come out in px.
  const [amount, unit] = splitDimension(text);
  if (unit === "px" || unit === "rem" || (unit === "" && amount === 0)) {
    return readSize(settings, "each size", text);
  }
  return fail(CALLER, "each size", "a length in px or rem", text);
}

function readOverride({ prop, value }: Declaration): Partial<Settings> {
  if (UNIT.test(prop)) return readRangeUnit(CALLER, prop, value.toLowerCase());
  const widths = splitParts(readParts(value), ",").flat();
  return readRange(
    CALLER,
    prop,
    widths.map((part) => part.text),
  );
}

function readRange(caller: string, option: string, value: unknown): Partial<Settings> {
  const shape = "two widths, the narrower first";
  const [first, second] = readPair(caller, option, value, shape);
  const minWidth = readWidth(caller, `each item in ${option}`, first);
  const maxWidth = readWidth(caller, `each item in ${option}`, second);
  return maxWidth - minWidth < EPSILON
    ? fail(caller, option, shape, value)
    : { minWidth, maxWidth };
}

function readRangeUnit(caller: string, option: string, value: unknown): Partial<Settings> {
  return { relativeTo: value === "%" ? value : readUnit(caller, option, value) };
}

export { sizeClamp as default, sizeClamp as "module.exports" };
