/** What fluid sizes can grow with. Zooming shrinks each of them alike. */
const AXES = new Map(
  Object.entries({
    w: "width",
    i: "width",
    h: "height",
    b: "height",
    min: "shorter side",
    max: "longer side",
  }),
);

const FLUID_UNIT = /(?<![\w-])[+-]?[\d.]+(?:e[+-]?\d+)?([sld]?v|cq)([whib]|min|max)(?![\w-])/gi;

/** The only axis that a width in a media query says anything about. */
export const VIEWPORT_WIDTH = "viewport width";

/** The px in each unit that has a fixed length. */
export const ABSOLUTE_UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    px: 1,
    pt: 96 / 72,
    pc: 16,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
  }),
);

/** What a value's units grow with, such as `"viewport width"`. A fixed value has none. */
export function findAxes(value: string): string[] {
  const axes = Array.from(value.toLowerCase().matchAll(FLUID_UNIT), ([, box, side = ""]) => {
    return `${box === "cq" ? "container" : "viewport"} ${AXES.get(side)}`;
  });
  return [...new Set(axes)];
}
