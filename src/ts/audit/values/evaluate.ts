// Reads a CSS value as a curve.
import * as css from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import { isInRange, splitDimension } from "../../core.js";
import { constant, constantValue, scale } from "./curve.js";
import type { Curve } from "./curve.js";
import * as math from "./math.js";
import type { Quantity } from "./math.js";
import { findAxes, measureLength } from "./units.js";
import type { Units } from "./units.js";
import { UnknownSize } from "./unknown.js";

/** An operator, a number with its unit, or a function with its arguments. */
type Part = string | Call;

/** Plain brackets are a call with no name. */
interface Call {
  name: string;
  parts: Part[];
}

const CALC = /^(?:(?:-webkit-|-moz-)?calc)?$/;

/** Sass, Less and template syntax, and what our PostCSS plugins read besides calls. */
const UNCOMPILED = /[$@~{]|^responsive\s|\dpxv|\b[a-z][\w-]*\.[a-z][\w-]*\(/i;

const CONSTANTS = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

/** What a number is multiplied by for each unit that is not a length. Angles become radians. */
const PLAIN_UNITS = new Map([
  ["", 1],
  ["rad", 1],
  ["deg", Math.PI / 180],
  ["grad", Math.PI / 200],
  ["turn", Math.PI * 2],
]);

/** A length in px at each width. */
export function evaluate(value: string, units: Units): Curve {
  if (isUncompiled(value)) {
    throw new UnknownSize("it is not CSS yet: check the compiled file", "uncompiled");
  }
  const missing = /var\(\s*([^\s)]+)/i.exec(value)?.[1];
  if (missing) throw new UnknownSize(`${missing} has no value in these files`, "undefined");

  const parts = toParts(css.parseListOfComponentValues(tokenize({ css: value })));
  const { curve, power } = evaluateSum(parts, units);
  if (power !== 1 && constantValue(curve) !== 0) throw new UnknownSize("it is not a length");
  if (!curve.every(([, size]) => isInRange(size))) throw new UnknownSize("it is not finite");
  return curve;
}

/** Whether some text has to go through a build tool before a browser can read it. */
export function isUncompiled(text: string): boolean {
  return UNCOMPILED.test(text);
}

/** Whether a value is sure not to follow the screen by itself, even if its size is not known. */
export function isFixed(value: string): boolean {
  if (findAxes(value).length > 0 || isUncompiled(value)) return false;
  const calls = Array.from(value.toLowerCase().matchAll(/(?<![\w-])([\w-]+)\(/g));
  const isMath = (name = ""): boolean =>
    CALC.test(name) || /^(?:min|max|clamp|round)$/.test(name) || math.isCurved(name);
  return calls.every(([, name]) => isMath(name));
}

function toParts(nodes: readonly css.ComponentValue[]): Part[] {
  return nodes.flatMap((node, index): Part | Part[] => {
    if (css.isWhiteSpaceOrCommentNode(node)) return [];
    if (css.isFunctionNode(node)) {
      return { name: node.getName().toLowerCase(), parts: toParts(node.value) };
    }
    const isGroup = css.isSimpleBlockNode(node) && node.startToken[1] === "(";
    if (isGroup) return { name: "", parts: toParts(node.value) };

    const isSpaced = [nodes[index - 1], nodes[index + 1]].every(css.isWhitespaceNode);
    if (!isSpaced && /^[+-]$/.test(String(node))) throw new UnknownSize("it is not valid CSS");
    return String(node);
  });
}

/** Splits parts at some operators. Each group comes with the operator before it. */
function splitAt(parts: readonly Part[], operators: readonly string[]): [string, Part[]][] {
  const groups: [string, Part[]][] = [["", []]];
  for (const part of parts) {
    if (typeof part === "string" && operators.includes(part)) groups.push([part, []]);
    else groups.at(-1)?.[1].push(part);
  }
  return groups;
}

function evaluateSum(parts: readonly Part[], units: Units): Quantity {
  const terms = splitAt(parts, ["+", "-"]).map(([operator, term]) => {
    const { curve, power } = evaluateProduct(term, units);
    return { curve: operator === "-" ? scale(curve, -1) : curve, power };
  });
  return math.sum(terms);
}

function evaluateProduct(parts: readonly Part[], units: Units): Quantity {
  let product: Quantity = { curve: constant(1), power: 0 };
  for (const [operator, [part, extra]] of splitAt(parts, ["*", "/"])) {
    if (part === undefined || extra !== undefined) throw new UnknownSize("it is not valid CSS");
    const factor =
      typeof part === "string" ? evaluateNumber(part, units) : evaluateFunction(part, units);
    if (operator === "") product = factor;
    else product = (operator === "/" ? math.divide : math.multiply)(product, factor);
  }
  return product;
}

function evaluateFunction(node: Call, units: Units): Quantity {
  const { name } = node;
  if (CALC.test(name)) return evaluateSum(node.parts, units);

  const args = listArguments(node);
  const evaluateAll = (list: readonly Part[][]): Quantity[] =>
    list.map((parts) => evaluateSum(parts, units));

  if (name === "min") return math.least(evaluateAll(args));
  if (name === "max") return math.greatest(evaluateAll(args));
  if (name === "clamp") return evaluateClamp(args, units);
  if (name === "round") {
    const rounding = math.ROUNDINGS.get(readKeyword(args[0]));
    return math.round(evaluateAll(rounding ? args.slice(1) : args), rounding);
  }

  // tan(atan2(a, b)) is the usual way to divide by a length, and a division is exact.
  const [dividend, divisor] = name === "tan" ? evaluateAll(findAtan2Arguments(node)) : [];
  if (dividend && divisor) return math.divide(dividend, divisor);

  // The arguments of a function that is not math may be anything, so they are left unread.
  return math.applyCurved(name, math.isCurved(name) ? evaluateAll(args) : []);
}

function evaluateClamp([least, preferred, most, extra]: readonly Part[][], units: Units): Quantity {
  if (!least || !preferred || !most || extra) throw new UnknownSize("clamp() needs three values");
  let result = evaluateSum(preferred, units);
  if (readKeyword(most) !== "none") result = math.least([result, evaluateSum(most, units)]);
  if (readKeyword(least) !== "none") result = math.greatest([result, evaluateSum(least, units)]);
  return result;
}

function evaluateNumber(word: string, units: Units): Quantity {
  const [amount, unit] = splitDimension(CONSTANTS.get(word.toLowerCase()) ?? word);
  if (Number.isNaN(amount)) throw new UnknownSize(`${word} is not a number or a length`);

  const factor = PLAIN_UNITS.get(unit);
  if (factor === undefined) return { curve: measureLength(word, units), power: 1 };
  return { curve: constant(amount * factor), power: 0 };
}

/** The arguments of an `atan2()` that is all that a function holds, or else none. */
function findAtan2Arguments({ parts: [only, extra] }: Call): Part[][] {
  if (typeof only !== "object" || extra) return [];
  if (CALC.test(only.name)) return findAtan2Arguments(only);
  return only.name === "atan2" ? listArguments(only) : [];
}

function listArguments(call: Call): Part[][] {
  return splitAt(call.parts, [","]).map(([, parts]) => parts);
}

function readKeyword([part]: readonly Part[] = []): string {
  return typeof part === "string" ? part.toLowerCase() : "";
}
