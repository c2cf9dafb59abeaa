import { splitDimension } from "../../core.js";

/** Warns of bare numbers as the ends of a line height, where CSS would take them for ratios. */
export function warnOfBareLineHeight(
  caller: string,
  property: string,
  ends: readonly string[],
  warn: (message: string) => void,
): void {
  const hasRatio = ends.map(splitDimension).some(([amount, unit]) => unit === "" && amount > 0);
  if (hasRatio && property.toLowerCase() === "line-height") {
    warn(`${caller}: a bare number is px here, not a ratio. Give each line height a unit.`);
  }
}
