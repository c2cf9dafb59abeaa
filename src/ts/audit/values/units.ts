import { splitDimension } from "../../core.js";
import { constant, line, scale } from "./curve.js";
import type { Curve } from "./curve.js";
import { measureAxis, SQUARE } from "./screens.js";
import type { Axis, Screen } from "./screens.js";
import { UnknownSize } from "./unknown.js";

/** The lengths, in px, that relative units stand for. */
export interface Units {
  screen: Screen;
  rem: Curve;
  em: Curve;
}

const BROWSER_FONT_SIZE = 16;

const SIDES = new Map<string, Axis["side"]>([
  ["w", "width"],
  ["i", "width"],
  ["h", "height"],
  ["b", "height"],
  ["min", "shorter side"],
  ["max", "longer side"],
]);

/** What each viewport unit and container unit measures. */
const FLUID_UNITS = new Map(
  ["v", "sv", "lv", "dv", "cq"].flatMap((start) =>
    Array.from(SIDES, ([end, side]): [string, Axis] => [
      start + end,
      { box: start === "cq" ? "container" : "viewport", side },
    ]),
  ),
);

const UNIT = /(?<=(?<![\w.-])-?[\d.]+(?:e[+-]?\d+)?)(?:[a-z]+|%)(?![\w-])/g;

/** The px in each unit that has a fixed length. */
const ABSOLUTE_UNITS = new Map(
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

/** The units of a media query, and of the root's own font size. */
export function browserUnits(screen = SQUARE, fontSize = BROWSER_FONT_SIZE): Units {
  return { screen, rem: constant(fontSize), em: constant(fontSize) };
}

/** A length such as `2rem`, in px. */
export function measureLength(length: string, { screen, rem, em }: Units): Curve {
  const [amount, unit] = splitDimension(length);
  if (unit === "rem") return scale(rem, amount);
  if (unit === "em") return scale(em, amount);
  if (unit === "%") return scale(em, amount / 100);

  const axis = FLUID_UNITS.get(unit);
  if (axis) return line((amount * measureAxis(axis, screen)) / 100);

  const px = ABSOLUTE_UNITS.get(unit);
  if (px === undefined) throw new UnknownSize(`the length of ${length} is not known`, "unit");
  return constant(amount * px);
}

/** Every unit in a value, in lower case. */
export function listUnits(value: string): string[] {
  return value.toLowerCase().match(UNIT) ?? [];
}

/** What a value's units grow with. A fixed value has none. */
export function findAxes(value: string): Axis[] {
  return listUnits(value).flatMap((unit) => FLUID_UNITS.get(unit) ?? []);
}

export function isOfParent(unit: string): boolean {
  return unit === "em" || unit === "%";
}

/** Whether a unit is a share of the root's font size or the parent's. */
export function isRelative(unit: string): boolean {
  return unit === "rem" || isOfParent(unit);
}
