import { readConfig } from "../internal/config.js";
import type { CustomProperties, PrefixOption } from "../internal/css-text.js";
import { fail, show } from "../internal/errors.js";
import { EPSILON } from "../internal/number.js";
import { MAX_STEPS, readCount } from "../internal/read.js";
import type { Length } from "../internal/read.js";
import { formatClamp, formatSize } from "./line.js";
import { readNamePrefix } from "./names.js";
import { PRINT_KEYS, readSettings, readSize } from "./settings.js";
import type { FluidSettings, Settings } from "./settings.js";

/** The config of {@link calculateGrid}. */
export interface GridConfig extends FluidSettings {
  /** The gutter at `minWidth` and below. */
  minGutter: Length;
  /** The gutter once the grid has its full width. */
  maxGutter: Length;
  /** The width of one column once the grid has its full width. */
  columnMaxWidth: Length;
  /** How many columns there are, from 1 to 100. Defaults to 12. */
  columns?: number | null | undefined;
}

/** The result of {@link calculateGrid}. */
export interface Grid {
  /** The grid's full width, with a gutter on each side, as a CSS length. */
  maxWidth: string;
  /** The gutter as a CSS value. It grows from `minWidth` to the grid's full width. */
  gutter: string;
  /** How many columns there are. */
  columns: number;
}

const KEYS = [...PRINT_KEYS, "minWidth", "minGutter", "maxGutter", "columnMaxWidth", "columns"];

/**
 * A grid of columns whose gutter grows until the grid has its full width.
 *
 * @example
 * calculateGrid({ minGutter: 21, maxGutter: 24, columnMaxWidth: 96, columns: 11 });
 * // { maxWidth: "84rem", gutter: "clamp(…)", columns: 11 }
 */
export function calculateGrid(config: GridConfig): Grid {
  return readGrid(readSettings("calculateGrid", readConfig("calculateGrid", config, KEYS)), config);
}

/**
 * A grid as custom properties. `prefix` defaults to `"grid-"`.
 *
 * @example
 * generateGrid(config); // { "--grid-max-width": "84rem", "--grid-gutter": "…", "--grid-columns": "11" }
 */
export function generateGrid(config: GridConfig & PrefixOption): CustomProperties {
  return declareGrid("generateGrid", config);
}

/** {@link generateGrid}, for an adapter whose messages start with a name of its own. */
export function declareGrid(caller: string, config: GridConfig & PrefixOption): CustomProperties {
  const settings = readSettings(caller, readConfig(caller, config, [...KEYS, "prefix"]));
  const prefix = readNamePrefix(settings, config, "grid-");
  const grid = readGrid(settings, config);

  return {
    [`--${prefix}max-width`]: grid.maxWidth,
    [`--${prefix}gutter`]: grid.gutter,
    [`--${prefix}columns`]: `${grid.columns}`,
  };
}

function readGrid(settings: Settings, config: GridConfig): Grid {
  const { caller, minWidth } = settings;
  const minGutter = readTrack(settings, "minGutter", config.minGutter);
  const maxGutter = readTrack(settings, "maxGutter", config.maxGutter);
  const column = readTrack(settings, "columnMaxWidth", config.columnMaxWidth);
  const columns = readCount(caller, "columns", config.columns ?? 12, MAX_STEPS, 1);

  const width = columns * column + (columns + 1) * maxGutter;
  if (width - minWidth < EPSILON) {
    const expected = `enough to make the grid (${show(width)}) wider than minWidth (${show(minWidth)})`;
    fail(caller, "columnMaxWidth", expected, config.columnMaxWidth);
  }
  return {
    maxWidth: formatSize(width, settings),
    gutter: formatClamp(minGutter, maxGutter, { ...settings, maxWidth: width }),
    columns,
  };
}

/** Reads the width of a column or a gutter. */
function readTrack(settings: Settings, option: string, value: unknown): number {
  const size = readSize(settings, option, value);
  return size < 0 ? fail(settings.caller, option, "a length of 0 or more", value) : size;
}
