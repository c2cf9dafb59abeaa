import type { Container, Declaration, PluginCreator, Result } from "postcss";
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
import { locateErrors, warnOnce } from "./shared/errors.js";
import { warnOfBareLineHeight } from "./shared/line-height.js";
import { isAllPx, isVariableName, PRECISION, readOptions } from "./shared/options.js";
import { joinParts, readParts, splitParts } from "./shared/parts.js";
import { matchProperty, readPatterns } from "./shared/patterns.js";
import type { Patterns } from "./shared/patterns.js";
import { markScaled } from "./shared/scaled.js";
import { writeValue } from "./shared/value.js";

/** A unit, or a custom property that holds a hundredth of the width. */
type RangeUnit = RelativeUnit | "%" | `--${string}`;

/** The options of `fluid-fade/postcss/size-clamp`. */
export type SizeClampOptions = Optional<{
  /** The widths where scaling starts and stops. Defaults to `[420, 1620]`. */
  fontRange: readonly Width[];
  /** What sizes grow with. Defaults to `"cqw"`. */
  fontRangeUnit: RangeUnit;
  /** `fontRange`, as later versions of postcss-size-clamp name it. */
  range: readonly Width[];
  /** `fontRangeUnit`, as later versions of postcss-size-clamp name it. */
  unit: RangeUnit;
  /** Properties to leave alone. */
  blacklist: Patterns;
}>;

const NAME = "fluid-fade/postcss/size-clamp";
const CALLER = "responsive";
const DEFAULTS = {
  fontRange: [420, 1620],
  fontRangeUnit: null,
  range: null,
  unit: null,
  blacklist: [],
};

const DEFAULT_UNIT = "cqw";
const UNIT_WARNING =
  "No unit is set, so sizes grow with cqw. postcss-size-clamp did that before version 3.2, and " +
  'has used vw since. Set unit to "vw" or "cqw".';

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
    ...readRangeUnit(NAME, unitKey, config[unitKey] ?? DEFAULT_UNIT),
  };
  const hasLaterNames = config.range !== null || config.blacklist !== DEFAULTS.blacklist;
  const isUnitInDoubt = hasLaterNames && config[unitKey] === null;

  function visit(block: Container, result: Result): void {
    const declarations = block.nodes?.filter((node) => node.type === "decl") ?? [];
    const sizes = declarations.filter((node) => isResponsive(node) && !isBlacklisted(node.prop));
    const overrides = declarations.filter(({ prop }) => RANGE.test(prop) || UNIT.test(prop));

    let settings = project;
    for (const node of overrides) {
      settings = { ...settings, ...locateErrors(node, node.value, () => readOverride(node)) };
      if (sizes.length === 0) node.warn(result, `${node.prop} has no responsive size in its rule.`);
      node.remove();
    }
    for (const node of sizes) locateErrors(node, node.value, () => expand(node, settings, result));

    const ownUnit = overrides.findLast(({ prop }) => UNIT.test(prop));
    if (!sizes[0]) return;
    if (isUnitInDoubt && !ownUnit) warnOnce(result, sizes[0], UNIT_WARNING);

    // Only the later names can come from a version in which a variable holds the whole width.
    const [key, unit] = ownUnit ? [ownUnit.prop, ownUnit.value] : [unitKey, config[unitKey]];
    if (/^(fluid-)?unit$/i.test(key) && isVariableName(unit)) {
      warnOnce(result, ownUnit ?? sizes[0], describeVariableUnit(key, unit));
    }
  }

  return {
    postcssPlugin: NAME,
    RuleExit: (rule, { result }) => visit(rule, result),
    AtRuleExit: (atRule, { result }) => visit(atRule, result),
  };
};
sizeClamp.postcss = true;

function describeVariableUnit(key: string, name: string): string {
  const write = (value: string): string =>
    key === "unit" ? `fontRangeUnit: "${value}"` : `font-range-unit: ${value}`;
  return (
    `${key} takes ${name} for a hundredth of the width, like 1vw. Since version 3.2, ` +
    "postcss-size-clamp takes it for the whole width. If it is the whole width, declare " +
    `${name}-unit: calc(var(${name}) / 100) beside it, and write ${write(`${name}-unit`)}. ` +
    `If it is a hundredth, write ${write(name)}.`
  );
}

function isResponsive({ prop, value }: Declaration): boolean {
  if (!/^responsive(\s|$)/i.test(value)) return false;
  if (prop.toLowerCase() === "font-size") return true;

  // Elsewhere it may be a name, as in `transition: responsive 1s`.
  const next = readParts(value)[1]?.text;
  const [amount, unit] = splitDimension(next);
  const isSize = next === "$" || (!Number.isNaN(amount) && unit !== "s" && unit !== "ms");
  return isSize && !TAKES_NAMES.test(prop);
}

function expand(declaration: Declaration, settings: Settings, result: Result): void {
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

  const ends = sizes.map((part) => part.text);
  warnOfBareLineHeight(CALLER, prop, ends, (message) => declaration.warn(result, message));
  const [from = 0, to = 0] = ends.map((end) => readSize(settings, "each size", end));
  const clamp = formatClamp(from, to, { ...settings, usePx: isAllPx(...ends) });
  writeValue(declaration, clamp);
  for (const parts of lineHeights) {
    declaration.cloneAfter({ prop: "line-height", value: joinParts(parts) });
  }
  markScaled(declaration, [clamp]);
}

function readOverride({ prop, value }: Declaration): Partial<Settings> {
  if (UNIT.test(prop)) {
    return readRangeUnit(CALLER, prop, value.startsWith("--") ? value : value.toLowerCase());
  }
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
  // The core prints the slope and then this, so a variable stands where a unit would.
  if (isVariableName(value)) return { relativeTo: ` * var(${value})` };
  return { relativeTo: value === "%" ? value : readUnit(caller, option, value) };
}

export { sizeClamp as default, sizeClamp as "module.exports" };
