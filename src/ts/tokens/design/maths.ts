// Works out Tokens Studio's maths, such as "(8px + 2) * 4", once its aliases are filled in.
import jsep from "jsep";
import { isInRange } from "../../core.js";

/** `power` is 0 for a plain number, 1 for a length in px, and 2 for a length times a length. */
type Quantity = [amount: number, power: number];

export const ALIAS = /\{([^{}]*)\}/g;

const STARTS_AS_MATHS = /^(?:(?:calc|clamp|min|max|round\w*|floor|ceil|abs|sqrt|pow)\(|[-+(\d.])/i;
const LENGTH = /((?:\d*\.)?\d+(?:e[+-]?\d+)?)(px|rem)\b/g;

/** Whether a value is meant to be worked out, whether or not it can be. */
export function holdsMaths(value: unknown): value is string {
  if (typeof value !== "string") return false;
  const text = value.replaceAll(ALIAS, "1").trim();
  // A colour or a date may have the same signs.
  if (!STARTS_AS_MATHS.test(text) || /rgb|hsl|lch|#|^\d{4}-\d\d-\d\d/.test(text)) return false;
  return /[(*/^]|[\w%]\s*(?<!\de)[+-]/.test(text) || /^[+-]?\{[^{}]*\}[a-z]*$/.test(value.trim());
}

/** A number, or a length in px or rem. Null for other maths, or if the result is neither. */
export function calculate(maths: string, rootFontSize: number): number | string | null {
  const text = maths
    .toLowerCase()
    .replaceAll(/\s/g, " ")
    .replaceAll(/\bcalc\(/g, "(");
  // "8px -4px" is two values, as in a margin.
  if (/[\w)]\s+[+-]\S/.test(text)) return null;
  const units = new Map(Object.entries({ px: 1, rem: rootFontSize }));

  function evaluate(node: jsep.Expression): Quantity {
    if (is(node, "Literal") && typeof node.value === "number") return [node.value, 0];
    if (is(node, "Identifier")) return [units.get(node.name) ?? Number.NaN, 1];
    if (is(node, "UnaryExpression") && /^[+-]$/.test(node.operator)) {
      return operate([0, 0], node.operator, evaluate(node.argument));
    }
    if (!is(node, "BinaryExpression")) return [Number.NaN, 0];
    return operate(evaluate(node.left), node.operator, evaluate(node.right));
  }

  try {
    const [amount, power] = evaluate(jsep(text.replaceAll(LENGTH, "($1 * $2)")));
    if (!isInRange(amount) || (power !== 0 && power !== 1)) return null;
    const unit = text.includes("rem") ? "rem" : "px";
    // This drops the noise of floats, as in 0.1 * 3.
    const result = Number((amount / (units.get(unit) ?? 1) ** power).toPrecision(15));
    return power === 0 ? result : `${result}${unit}`;
  } catch {
    // It has a syntax error, or brackets too deep for the stack.
    return null;
  }
}

function operate([a, aPower]: Quantity, operator: string, [b, bPower]: Quantity): Quantity {
  if (operator === "*") return [a * b, aPower + bPower];
  if (operator === "/") return [b === 0 ? Number.NaN : a / b, aPower - bPower];
  // Beside a length, a plain number is px, as it is in a token of its own.
  const isAlike = aPower === bPower || aPower * bPower === 0;
  const sign = { "+": 1, "-": -1 }[operator] ?? Number.NaN;
  return [isAlike ? a + sign * b : Number.NaN, aPower || bPower];
}

function is<Type extends jsep.ExpressionType>(
  node: jsep.Expression,
  type: Type,
): node is Extract<jsep.CoreExpression, { type: Type }> {
  return node.type === type;
}
