// The one door into the mirror (fluid/, fade/ and internal/), for the rest of the package.
// What users may import is in index.ts, and nothing here is a promise to them.
export * from "./index.js";

// Reading input
export { readArguments } from "./fluid/arguments.js";
export { warnOfRatios } from "./fluid/clamp.js";
export { readEnds } from "./fluid/ends.js";
export { LABEL_STYLES } from "./fluid/labels.js";
export {
  DEFAULTS,
  isRelativeUnit,
  readRootFontSize,
  readSettings,
  readSize,
  readUnit,
  SETTING_KEYS,
  warnOfWidths,
} from "./fluid/settings.js";
export type { RelativeUnit, Settings } from "./fluid/settings.js";
export { RATIOS, readRatio } from "./fluid/type-scale.js";
export {
  CONFIG_KEYS,
  formatUnknownKey,
  isConfigKey,
  isMap,
  readConfig,
  toKebabCase,
} from "./internal/config.js";
export type { Optional } from "./internal/config.js";
export { readCssValue, readNamed, readPrefix } from "./internal/css-text.js";
export { splitDimension } from "./internal/dimension.js";
export { fail, formatProblem, show } from "./internal/errors.js";
export { nearest, suggest } from "./internal/nearest.js";
export {
  MAX_STEPS,
  readChoice,
  readCount,
  readFlag,
  readLength,
  readPair,
  readWidth,
} from "./internal/read.js";

// Sizes as numbers
export { readStops } from "./fluid/config-sizes.js";
export { readPoints } from "./fluid/stops.js";
export type { Point } from "./fluid/stops.js";
export { enforceZoom, MAX_ZOOM, pointsBetween, REQUIRED_ZOOM, sizeAt } from "./fluid/wcag.js";
export { EPSILON, isInRange, MAX_PRECISION } from "./internal/number.js";

// Sizes as CSS
export {
  formatLimitedProportion,
  formatMixedStops,
  formatRise,
  formatRisingClamp,
  formatShrinking,
  formatSlope,
} from "./fluid/adapter-values.js";
export { buildInterpolationRoot, formatMix, formatProgress } from "./fluid/interpolate.js";
export { formatClamp, formatSize } from "./fluid/line.js";
export { formatPlaces } from "./fluid/places.js";
export { formatStops } from "./fluid/stops.js";
export { formatBounded } from "./fluid/to-viewport.js";
export { formatNumber } from "./internal/number.js";

// Custom properties
export { declareGrid } from "./fluid/grid.js";
export { declareSpaceScale } from "./fluid/space-scale.js";
export { declareTextStyles } from "./fluid/text-styles.js";
export { declareTokens } from "./fluid/tokens.js";
export { declareTypeScale } from "./fluid/type-scale.js";
export type { CustomProperties } from "./internal/css-text.js";
export { registerProperties } from "./internal/rules.js";
export type { Rules } from "./internal/rules.js";

// Fades
export { LINEAR_EASING, readDepth, readFadeSize } from "./fade/gradient.js";
export { limitGrowth } from "./fade/growth.js";
export { buildScrollFade, NO_SCROLL_FADE } from "./fade/scroll.js";
export { buildFadeMask, buildNoFadeMask } from "./fade/static.js";
