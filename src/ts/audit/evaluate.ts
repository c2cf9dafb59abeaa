// CSS arithmetic, done on curves.
import parseValue from "postcss-value-parser";
import type { FunctionNode, Node } from "postcss-value-parser";
import { isInRange, splitDimension } from "../core.js";
import { add, constant, constantValue, higher, HUNDREDTH, lower, scale } from "./curve.js";
import type { Curve } from "./curve.js";
import { ABSOLUTE_UNITS, findAxes } from "./units.js";
import { UnknownSize } from "./unknown.js";

/** The lengths, in px, that relative units stand for. `em` is known only on the root. */
export interface FontUnits {
  rem: Curve;
  em: Curve | null;
}

interface Quantity {
  curve: Curve;
  /** 0 for a number, 1 for a length, 2 for a length times a length. */
  power: number;
}

/** An operator, a number with its unit, or a function with its arguments. */
type MathPart = string | FunctionNode;

const CALC = /^(?:(?:-webkit-|-moz-)?calc)?$/;
const MATH = /^(?:min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|hypot|log|exp)$/;

/** A font size in px at each width. */
export function evaluate(value: string, units: FontUnits): Curve {
  const missing = /var\(\s*([^\s)]+)/i.exec(value)?.[1];
  if (missing) throw new UnknownSize(`${missing} has no value in these files`);

  const axes = findAxes(value);
  if (axes.length > 1) throw new UnknownSize(`it grows with both ${axes[0]} and ${axes[1]}`);

  const { curve, power } = evaluateSum(toParts(parseValue(value).nodes), units);
  if (power !== 1 && constantValue(curve) !== 0) throw new UnknownSize("it is not a length");
  if (!curve.every(([, size]) => isInRange(size))) throw new UnknownSize("it is not finite");
  // Browsers raise a negative font size to zero.
  return higher(curve, constant(0));
}

/** Whether a value is sure to be the same at every width, even if its size is not known. */
export function isFixed(value: string): boolean {
  let fixed = findAxes(value).length === 0;
  parseValue(value).walk((node) => {
    const name = node.value.toLowerCase();
    if (node.type === "function" ? !CALC.test(name) && !MATH.test(name) : /[$@]/.test(name)) {
      fixed = false;
    }
  });
  return fixed;
}

function toParts(nodes: readonly Node[]): MathPart[] {
  return nodes.flatMap((node): MathPart[] => {
    if (node.type === "function") return [node];
    if (node.type === "space" || node.type === "comment") return [];
    // Unlike + and -, these two need no space around them.
    return parseValue
      .stringify(node)
      .trim()
      .split(/([*/])/)
      .filter(Boolean);
  });
}

/** Splits parts at some operators. Each group comes with the operator before it. */
function splitAt(parts: readonly MathPart[], operators: readonly string[]): [string, MathPart[]][] {
  const groups: [string, MathPart[]][] = [["", []]];
  for (const part of parts) {
    if (typeof part === "string" && operators.includes(part)) groups.push([part, []]);
    else groups.at(-1)?.[1].push(part);
  }
  return groups;
}

function evaluateSum(parts: readonly MathPart[], units: FontUnits): Quantity {
  return splitAt(parts, ["+", "-"])
    .map(([operator, part]) => {
      const { curve, power } = evaluateProduct(part, units);
      return { curve: operator === "-" ? scale(curve, -1) : curve, power };
    })
    .reduce(onSameKind(add));
}

function evaluateProduct(parts: readonly MathPart[], units: FontUnits): Quantity {
  return splitAt(parts, ["*", "/"])
    .map(([operator, [part, extra]]) => {
      if (part === undefined || extra !== undefined) throw new UnknownSize("it is not valid CSS");
      const factor =
        typeof part === "string" ? evaluateNumber(part, units) : evaluateFunction(part, units);
      return operator === "/" ? invert(factor) : factor;
    })
    .reduce(multiply);
}

function evaluateFunction(node: FunctionNode, units: FontUnits): Quantity {
  const name = node.value.toLowerCase();
  const parts = toParts(node.nodes);
  if (CALC.test(name)) return evaluateSum(parts, units);

  const args = splitAt(parts, [","]).map(([, part]) => part);
  if (name === "min" || name === "max") {
    const values = args.map((part) => evaluateSum(part, units));
    return values.reduce(onSameKind(name === "min" ? lower : higher));
  }
  if (name === "fluid") throw new UnknownSize("fluid() is not CSS yet: check the compiled file");
  if (name !== "clamp") throw new UnknownSize(`${name}() is not supported`);

  const [least, preferred, most, extra] = args;
  if (!least || !preferred || !most || extra) throw new UnknownSize("clamp() needs three values");
  let result = evaluateSum(preferred, units);
  if (!isNone(most)) result = onSameKind(lower)(result, evaluateSum(most, units));
  if (!isNone(least)) result = onSameKind(higher)(result, evaluateSum(least, units));
  return result;
}

function evaluateNumber(word: string, { rem, em }: FontUnits): Quantity {
  const [amount, unit] = splitDimension(word);
  if (Number.isNaN(amount)) throw new UnknownSize(`${word} is not a number or a length`);
  if (unit === "") return { curve: constant(amount), power: 0 };

  const px = ABSOLUTE_UNITS.get(unit);
  if (px) return { curve: constant(amount * px), power: 1 };
  if (findAxes(word).length > 0) return { curve: scale(HUNDREDTH, amount), power: 1 };
  if (unit === "rem") return { curve: scale(rem, amount), power: 1 };
  if (unit !== "em" && unit !== "%") throw new UnknownSize(`the length of ${word} is not known`);
  if (!em) throw new UnknownSize(`${word} depends on the parent's font size`);
  return { curve: scale(em, unit === "%" ? amount / 100 : amount), power: 1 };
}

function isNone([part]: readonly MathPart[]): boolean {
  return typeof part === "string" && part.toLowerCase() === "none";
}

/** Applies an operation on curves to two lengths, or to two numbers, but never to one of each. */
function onSameKind(
  operate: (a: Curve, b: Curve) => Curve,
): (a: Quantity, b: Quantity) => Quantity {
  return (a, b) => {
    if (a.power !== b.power) throw new UnknownSize("it mixes a length with a plain number");
    return { curve: operate(a.curve, b.curve), power: a.power };
  };
}

function multiply(a: Quantity, b: Quantity): Quantity {
  const [varying, factor] = constantValue(b.curve) === null ? [b, a] : [a, b];
  return { curve: scale(varying.curve, readFactor(factor)), power: a.power + b.power };
}

function invert(quantity: Quantity): Quantity {
  return { curve: constant(1 / readFactor(quantity)), power: -quantity.power };
}

function readFactor({ curve }: Quantity): number {
  const factor = constantValue(curve);
  if (factor === null) throw new UnknownSize("it does not grow in straight lines");
  return factor;
}
