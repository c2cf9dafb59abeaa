import { isMap, readConfig } from "../internal/config.js";
import { readCssValue, readNamed, readPrefix } from "../internal/css-text.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail } from "../internal/errors.js";
import type { Length } from "../internal/read.js";
import type { ClampConfig } from "./clamp.js";
import { formatClamp } from "./line.js";
import { readSettings, readSize } from "./settings.js";
import type { FluidSettings } from "./settings.js";
import { enforceZoom, pointsBetween } from "./wcag.js";

/** A fluid font size and what goes with it. It may have settings of its own. */
export interface TextStyle extends ClampConfig {
  /** A number, or any CSS value, such as the result of `interpolate`. */
  lineHeight?: number | string | null | undefined;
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
    readonly [minSize: Length, maxSize: Length, lineHeight?: TextStyle["lineHeight"]] | TextStyle
  >;
}

/** Each option beside the size: its CSS property, and the unit that a bare number has. */
const COMPANIONS = [
  ["lineHeight", "line-height", ""],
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
  return declareTextStyles("generateTextStyles", config);
}

/** {@link generateTextStyles}, for an adapter whose messages start with a name of its own. */
export function declareTextStyles(owner: string, config: TextStylesConfig): CustomProperties {
  const shared = readSettings(owner, readConfig(owner, config));
  const prefix = readPrefix(shared.caller, config.prefix, "text-");

  const properties: CustomProperties = {};
  for (const [name, value] of readNamed(shared.caller, "styles", config.styles)) {
    const caller = `${shared.caller}: ${name}`;
    const style = readConfig(caller, readStyle(caller, value), shared);
    const settings = readSettings(caller, style, shared);
    const from = readSize(settings, "minSize", style.minSize);
    const to = readSize(settings, "maxSize", style.maxSize);

    enforceZoom(settings, `--${prefix}${name}`, pointsBetween(from, to, settings));
    properties[`--${prefix}${name}`] = formatClamp(from, to, settings);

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
