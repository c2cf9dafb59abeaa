import { ms, report } from "./measure.ts";

// Sizes and widths change with every call, so that no cache could help either side.
const widths = (index) => ({ minWidth: 320 + (index % 7), maxWidth: 1240 + (index % 101) });
export const CONFIGS = {
  Clamp: (index) => ({ ...widths(index), minSize: 12 + (index % 13), maxSize: 20 + (index % 47) }),
  TypeScale: (index) => ({
    ...widths(index),
    minFontSize: 16 + (index % 3),
    maxFontSize: 19 + (index % 4),
    minTypeScale: 1.2,
    maxTypeScale: 1.25,
    positiveSteps: 5,
    negativeSteps: 2,
  }),
  SpaceScale: (index) => ({
    ...CONFIGS.Clamp(index),
    positiveSteps: [1.5, 2, 3, 4, 6],
    negativeSteps: [0.75, 0.5, 0.25],
    customSizes: ["s-l"],
  }),
};

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function reportSpeed(name, time, atLeast) {
  const detail = `${ms(time.ours)}, Utopia ${ms(time.utopia)}`;
  report(name, time.utopia / time.ours, { atLeast, detail });
}
