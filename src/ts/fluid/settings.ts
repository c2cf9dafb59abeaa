import type { Optional, WarningOptions } from "../internal/config.js";
import { splitDimension } from "../internal/dimension.js";
import { fail, show } from "../internal/errors.js";
import { EPSILON, isInRange, MAX_PRECISION } from "../internal/number.js";
import { readChoice, readCount, readFlag, readLength, readWidth } from "../internal/read.js";
import type { Width } from "../internal/read.js";

/** A viewport or container unit, such as `vw`, `svh` or `cqi`. */
export type RelativeUnit =
  `${"v" | "sv" | "lv" | "dv" | "cq"}${"w" | "h" | "i" | "b" | "min" | "max"}`;

/** What a size grows with: `viewport-width` (vw), `viewport` (vi), `container` (cqi) or a unit. */
export type RelativeTo = "viewport-width" | "viewport" | "container" | RelativeUnit;

/** The settings that any config may carry. */
export interface FluidSettings
  extends
    WarningOptions,
    Optional<{
      /** The width where scaling starts. Defaults to 320. */
      minWidth: Width;
      /** The width where scaling stops. Defaults to 1240. */
      maxWidth: Width;
      /** What sizes grow with. Defaults to `"viewport-width"`. */
      relativeTo: RelativeTo;
      /** Print px, not rem. Defaults to false. */
      usePx: boolean;
      /** The px in one rem, for sizes read and printed. Defaults to 16. */
      rootFontSize: number | string;
      /** The decimals to print, from 0 to 10. Defaults to 4. */
      precision: number;
      /** What to do when generated text fails WCAG 1.4.4. Defaults to `"warn"`. */
      wcag: "warn" | "error" | "ignore";
    }> {}

/** Settings once checked: lengths are px, and `relativeTo` is a unit. */
export interface Settings {
  /** The name that errors and warnings start with. */
  caller: string;
  minWidth: number;
  maxWidth: number;
  relativeTo: string;
  usePx: boolean;
  rootFontSize: number;
  precision: number;
  wcag: "warn" | "error" | "ignore";
  onWarning: WarningOptions["onWarning"];
}

export const DEFAULTS: Omit<Settings, "caller" | "onWarning"> = {
  minWidth: 320,
  maxWidth: 1240,
  relativeTo: "vw",
  usePx: false,
  rootFontSize: 16,
  precision: 4,
  wcag: "warn",
};

/** The settings that printing a size uses, then with its widths, then all of them. */
export const PRINT_KEYS = ["relativeTo", "usePx", "rootFontSize", "precision", "onWarning"];
export const LINE_KEYS = ["minWidth", "maxWidth", ...PRINT_KEYS];
export const SETTING_KEYS = [...LINE_KEYS, "wcag"];

/** No viewport is narrower than this, though a container may be. */
const NARROWEST_SCREEN = 100;

const WCAG_MODES = ["warn", "error", "ignore"] as const;
const RELATIVE_UNIT = /^([sld]?v|cq)([whib]|min|max)$/;

/** Checks the settings in a config, and fills the gaps from `fallback`. */
export function readSettings(
  caller: string,
  config: FluidSettings,
  fallback: typeof DEFAULTS & WarningOptions = DEFAULTS,
): Settings {
  const minWidth = readWidth(caller, "minWidth", config.minWidth ?? fallback.minWidth);
  const maxWidth = readWidth(caller, "maxWidth", config.maxWidth ?? fallback.maxWidth);
  const relativeTo = readUnit(caller, "relativeTo", config.relativeTo ?? fallback.relativeTo);
  const usePx = readFlag(caller, "usePx", config.usePx ?? fallback.usePx);
  const rem = config.rootFontSize ?? fallback.rootFontSize;
  const rootFontSize = readRootFontSize(caller, "rootFontSize", rem);
  const decimals = config.precision ?? fallback.precision;
  const precision = readCount(caller, "precision", decimals, MAX_PRECISION);
  const wcag = readChoice(caller, "wcag", config.wcag ?? fallback.wcag, WCAG_MODES);
  const onWarning = config.onWarning ?? fallback.onWarning;

  if (maxWidth - minWidth < EPSILON) {
    const expected = `more than minWidth (${show(minWidth)})`;
    fail(caller, "maxWidth", expected, config.maxWidth ?? maxWidth);
  }
  return {
    caller,
    minWidth,
    maxWidth,
    relativeTo,
    usePx,
    rootFontSize,
    precision,
    wcag,
    onWarning,
  };
}

/** Warns in the caller's name. */
export function warn(settings: Settings, message: string): void {
  (settings.onWarning ?? console.warn)(`${settings.caller}: ${message}`);
}

/** Warns of widths that were probably meant as sizes, or as rem. */
export function warnOfWidths(settings: Settings): void {
  if (settings.maxWidth < NARROWEST_SCREEN && !settings.relativeTo.startsWith("cq")) {
    warn(
      settings,
      `maxWidth is ${show(settings.maxWidth)}px, which is narrower than any screen. ` +
        "Sizes come before widths, and a bare number is px.",
    );
  }
}

/** Reads a size as px, at the settings' root font size. */
export function readSize(
  settings: Settings,
  option: string,
  value: unknown,
  hint: string | null = null,
): number {
  return readLength(settings.caller, option, value, settings.rootFontSize, hint);
}

/** Reads what a size grows with, as a CSS unit. */
export function readUnit(caller: string, option: string, value: unknown): string {
  if (value === "vw" || value === "viewport-width") return "vw";
  if (value === "viewport") return "vi";
  if (value === "container") return "cqi";
  if (isRelativeUnit(value)) return value;
  return fail(
    caller,
    option,
    "viewport-width, viewport, container, or a unit such as svw or cqw",
    value,
  );
}

/** Whether a value is a viewport or container unit. */
export function isRelativeUnit(value: unknown): value is RelativeUnit {
  return typeof value === "string" && RELATIVE_UNIT.test(value);
}

/** Reads the px in one rem. */
export function readRootFontSize(caller: string, option: string, value: unknown): number {
  const [amount, unit] = splitDimension(value);
  if (isInRange(amount) && amount > EPSILON && (unit === "" || unit === "px")) return amount;
  return fail(caller, option, "a number of px above 0", value);
}
