// Finds values that pass the zoom check by trying them on the library.
import {
  calculateTypeScale,
  checkWCAG,
  DEFAULTS,
  readRatio,
  readSize,
} from "../../../src/ts/core.js";
import type { Settings, TypeScaleConfig } from "../../../src/ts/core.js";
import { passes } from "./problems.js";
import type { Scales } from "./scales.js";
import type { Field } from "./state.js";

export interface Change {
  field: Field;
  from: number;
  to: number;
}

/** How far Max font size, Max ratio or both must change for every step to pass. */
export function findZoomFix({ settings, type, checked }: Scales): Change[] {
  const zooms = (changes: Partial<TypeScaleConfig>): boolean =>
    passes(() =>
      calculateTypeScale({ ...settings, ...type, ...changes, onWarning() {} }).every(
        (step) => !step.wcagViolation,
      ),
    );
  if (zooms({})) return addDecimals(checked);
  const fix: Change[] = [];

  // No ratio can mend step 0, so its size comes first.
  const givenSize = readSize(checked, "maxFontSize", type.maxFontSize);
  let maxFontSize = givenSize;
  const baseZooms = (size: number): boolean =>
    zooms({ maxFontSize: size, positiveSteps: 0, negativeSteps: 0 });
  if (!baseZooms(givenSize)) {
    const minFontSize = readSize(checked, "minFontSize", type.minFontSize);
    // Text that starts at 0 passes only if it stays at 0, which is no advice.
    if (minFontSize === 0) return [];
    maxFontSize = findLimit(minFontSize, givenSize, 1, baseZooms);
    fix.push({ field: "type.maxFontSize", from: givenSize, to: maxFontSize });
  }

  // With equal ratios, every step passes as step 0 does.
  if (!zooms({ maxFontSize })) {
    const minRatio = readRatio(checked.caller, "minTypeScale", type.minTypeScale);
    const maxRatio = readRatio(checked.caller, "maxTypeScale", type.maxTypeScale);
    const ratioZooms = (maxTypeScale: number): boolean => zooms({ maxFontSize, maxTypeScale });
    const to = findLimit(minRatio, maxRatio, 3, ratioZooms);
    fix.push({ field: "type.maxTypeScale", from: maxRatio, to });
  }
  return fix;
}

/** How far One size's Max size must fall for it to pass. The sizes are px. */
export function findSizeFix(min: number, max: number, settings: Settings): Change[] {
  const { minWidth, maxWidth } = settings;
  const zooms = (size: number): boolean => !checkWCAG({ min, max: size, minWidth, maxWidth });
  if (zooms(max)) return addDecimals(settings);
  return min === 0 ? [] : [{ field: "one.maxSize", from: max, to: findLimit(min, max, 1, zooms) }];
}

/** The fix for sizes that pass until they are rounded. */
function addDecimals({ precision }: Settings): Change[] {
  return [{ field: "precision", from: precision, to: DEFAULTS.precision }];
}

/** The good value that is nearest to a bad one, found by halving the gap between the two. */
function findLimit(
  good: number,
  bad: number,
  decimals: number,
  isGood: (value: number) => boolean,
): number {
  const middle = Number(((good + bad) / 2).toFixed(decimals));
  if (middle <= Math.min(good, bad) || middle >= Math.max(good, bad)) return good;
  return isGood(middle)
    ? findLimit(middle, bad, decimals, isGood)
    : findLimit(good, middle, decimals, isGood);
}
