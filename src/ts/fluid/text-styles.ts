import { isMap, readConfig } from "../internal/config.js";
import { readCssValue } from "../internal/css-text.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import type { Length } from "../internal/read.js";
import { CLAMP_KEYS } from "./clamp.js";
import type { ClampConfig } from "./clamp.js";
import { checkConfigEnds } from "./config-sizes.js";
import { readEnds, warnOfNegative } from "./ends.js";
import { formatClamp } from "./line.js";
import { formatLineHeight } from "./line-height.js";
import { readNamePrefix, readNames } from "./names.js";
import { readSettings, SETTING_KEYS, warnOfWidths } from "./settings.js";
import type { FluidSettings } from "./settings.js";
import { enforceZoom, pointsBetween } from "./wcag.js";

/** A fluid font size and what goes with it. It may have settings of its own. */
export interface TextStyle extends ClampConfig {
  /** A number, any CSS value, or a pair such as `[1.3, 1.1]`: at `minWidth`, then at `maxWidth`. */
  lineHeight?: number | string | readonly (number | string)[] | null | undefined;
  /** A number of px, or any CSS value, such as `"-0.02em"`. */
  letterSpacing?: number | string | null | undefined;
  /** A number, or any CSS value, such as `"bold"`. */
  fontWeight?: number | string | null | undefined;
}

/** The config of {@link generateTextStyles}. */
export interface TextStylesConfig extends FluidSettings, PrefixOption {
  /** Each style by name: `[min, max, lineHeight?]`, or a {@link TextStyle}. */
  styles: Record<
    string,
    | readonly [minSize: Length, maxSize: Length, lineHeight?: TextStyle["lineHeight"]]
    | readonly TextStyle["lineHeight"][]
    | TextStyle
  >;
}

const STYLE_KEYS = [...CLAMP_KEYS, "wcag", "lineHeight", "letterSpacing", "fontWeight"];

/** The options that are printed as given: each one's CSS property, and the unit of a bare number. */
const COMPANIONS = [
  ["letterSpacing", "letter-spacing", "px"],
  ["fontWeight", "font-weight", ""],
] as const;

/**
 * Text styles as custom properties under Tailwind's names, checked against WCAG 1.4.4.
 * `prefix` defaults to `"text-"`.
 *
 * @example
 * generateTextStyles({ styles: { hero: [32, 64, 1.1] } });
 * // { "--text-hero": "clamp(…)", "--text-hero--line-height": "1.1" }
 */
export function generateTextStyles(config: TextStylesConfig): CustomProperties {
  return declareTextStyles("generateTextStyles", config, true);
}

/** {@link generateTextStyles}, for a project's config, which has its own name in messages and takes no em. */
export function declareTextStyles(
  owner: string,
  config: TextStylesConfig,
  takesEm = false,
): CustomProperties {
  const shared = readSettings(
    owner,
    readConfig(owner, config, [...SETTING_KEYS, "styles", "prefix"]),
  );
  const prefix = readNamePrefix(shared, config, "text-");

  const properties: CustomProperties = {};
  for (const [name, value] of readNames(shared, "styles", config.styles)) {
    const caller = `${shared.caller}: ${name}`;
    const style = readConfig(caller, readStyle(caller, value), STYLE_KEYS, shared);
    const settings = readSettings(caller, style, shared);
    warnOfWidths(settings);
    if (!takesEm) checkConfigEnds(settings, style);
    const font = readEnds(settings, style.minSize, style.maxSize, { ...config, ...style });
    warnOfNegative(settings, "minSize", style.minSize);
    warnOfNegative(settings, "maxSize", style.maxSize);

    const [from, to, unit] = font;
    enforceZoom(settings, `--${prefix}${name}`, pointsBetween(from, to, settings));
    properties[`--${prefix}${name}`] = formatClamp(from, to, settings, unit);

    if (style.lineHeight !== undefined && style.lineHeight !== null) {
      const text = formatLineHeight(style.lineHeight, settings, ...font);
      properties[`--${prefix}${name}--line-height`] = text;
    }
    for (const [option, property, bareUnit] of COMPANIONS) {
      if (style[option] !== undefined && style[option] !== null) {
        const text = readCssValue(caller, option, style[option], bareUnit, settings.precision);
        properties[`--${prefix}${name}--${property}`] = text;
      }
    }
  }
  return properties;
}

function readStyle(caller: string, value: unknown): Record<string, unknown> {
  if (isMap(value)) return value;
  const items: unknown[] = [value].flat();
  if (items.length < 2 || items.length > 3) {
    fail(caller, "the style", "(min, max), (min, max, lineHeight) or a map of options", value);
  }
  const [minSize, maxSize, lineHeight] = items;
  return { minSize, maxSize, lineHeight };
}
