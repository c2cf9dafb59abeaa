// CSS's math functions, done on curves.
import { add, approximate, constant, constantValue, higher, lower, scale } from "./curve.js";
import type { Curve } from "./curve.js";
import { UnknownSize } from "./unknown.js";

export interface Quantity {
  curve: Curve;
  /** 0 for a number or an angle in radians, 1 for a length, 2 for a length times a length. */
  power: number;
}

interface MathFunction {
  compute: (...values: number[]) => number;
  /** What it makes of lengths. Without this, it takes only plain numbers. */
  gives?: "length" | "number";
}

/** The keywords that may come first in `round()`. */
export const ROUNDINGS: ReadonlyMap<string, (value: number) => number> = new Map([
  ["nearest", Math.round],
  ["up", Math.ceil],
  ["down", Math.floor],
  ["to-zero", Math.trunc],
]);

/** The functions that do not keep straight lines straight. A missing argument gives NaN. */
const CURVED = new Map<string, MathFunction>([
  ["abs", { compute: Math.abs, gives: "length" }],
  ["hypot", { compute: Math.hypot, gives: "length" }],
  ["mod", { compute: (a, b) => a - b * Math.floor(a / b), gives: "length" }],
  ["rem", { compute: (a, b) => a % b, gives: "length" }],
  ["sign", { compute: Math.sign, gives: "number" }],
  ["pow", { compute: Math.pow }],
  ["sqrt", { compute: Math.sqrt }],
  ["exp", { compute: Math.exp }],
  ["log", { compute: (value, base = Math.E) => Math.log(value) / Math.log(base) }],
  ["sin", { compute: Math.sin }],
  ["cos", { compute: Math.cos }],
  ["tan", { compute: Math.tan }],
  ["asin", { compute: Math.asin }],
  ["acos", { compute: Math.acos }],
  ["atan", { compute: Math.atan }],
  ["atan2", { compute: Math.atan2, gives: "number" }],
  [
    "progress",
    {
      compute: (at, from, to) => Math.min(Math.max((at - from) / (to - from), 0), 1),
      gives: "number",
    },
  ],
]);

/** CSS's other functions that can give a size. Any function besides is a build tool's. */
const UNSUPPORTED = /^(?:--.*|attr|env|if|random|sibling-count|sibling-index)$/;

export const sum = (terms: readonly Quantity[]): Quantity => fold(terms, add);
export const least = (values: readonly Quantity[]): Quantity => fold(values, lower);
export const greatest = (values: readonly Quantity[]): Quantity => fold(values, higher);

export function multiply(a: Quantity, b: Quantity): Quantity {
  const [varying, other] = constantValue(b.curve) === null ? [b, a] : [a, b];
  const factor = constantValue(other.curve);
  const curve =
    factor === null
      ? approximate([a.curve, b.curve], (x, y) => x * y)
      : scale(varying.curve, factor);
  return { curve, power: a.power + b.power };
}

export function divide(a: Quantity, b: Quantity): Quantity {
  const divisor = constantValue(b.curve);
  const curve =
    divisor === null
      ? approximate([a.curve, b.curve], (x, y) => x / y)
      : scale(a.curve, 1 / divisor);
  return { curve, power: a.power - b.power };
}

export function round(args: readonly Quantity[], toWhole = Math.round): Quantity {
  // Only a plain number may leave out the step.
  const all = args.length === 1 ? [...args, { curve: constant(1), power: 0 }] : args;
  return apply({ compute: (value, step) => toWhole(value / step) * step, gives: "length" }, all);
}

export function isCurved(name: string): boolean {
  return CURVED.has(name);
}

export function applyCurved(name: string, args: readonly Quantity[]): Quantity {
  const definition = CURVED.get(name);
  if (definition) return apply(definition, args);
  if (UNSUPPORTED.test(name)) throw new UnknownSize(`${name}() is not supported`);
  throw new UnknownSize(`${name}() is not CSS yet: check the compiled file`, "uncompiled");
}

function apply({ compute, gives }: MathFunction, args: readonly Quantity[]): Quantity {
  const power = readPower(args);
  if (power !== 0 && !gives) throw new UnknownSize("it has a length where a number must be");
  const curves = args.map(({ curve }) => curve);
  return { curve: approximate(curves, compute), power: gives === "length" ? power : 0 };
}

function fold(values: readonly Quantity[], operate: (a: Curve, b: Curve) => Curve): Quantity {
  const power = readPower(values);
  return { curve: values.map(({ curve }) => curve).reduce((a, b) => operate(a, b)), power };
}

function readPower(values: readonly Quantity[]): number {
  const power = values[0]?.power ?? 0;
  if (values.every((value) => value.power === power)) return power;
  throw new UnknownSize("it mixes a length with a plain number");
}
