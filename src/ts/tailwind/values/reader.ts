// Turns what a class says, such as 4, "xl" or "2rem", into numbers.
import { isInRange, splitDimension } from "../../core.js";
import type { Settings } from "../../core.js";
import type { ClassValue } from "../api/families.js";
import type { TextExtras, Theme } from "../api/theme.js";
import { refuse } from "../refusal.js";

/** A rem is read as px. The others stay as they are, and are interpolated. */
export type Unit = "px" | "em" | "%" | "";

export interface Value {
  amount: number;
  unit: Unit;
  /** Whether it was written in px, as opposed to rem. */
  wasPx?: boolean;
  /** Set on a font size that comes from the theme. */
  extras?: TextExtras;
}

/** The values that one kind of class takes. */
export interface ValueKind {
  /** The theme's sections that hold its keys. The first to have a key wins. */
  sections: readonly string[];
  /** The keys that Tailwind 4 builds in, and so keeps out of its theme. */
  builtIn?: Readonly<Record<string, string>>;
  /** What a bare number means, if the theme has no such key. */
  bare?: "spacing" | "leading" | "px" | "percent";
  units: readonly Unit[];
}

/** A {@link ValueKind} joined to one build's theme. */
export interface ValueReader {
  /** The CSS that a key stands for. */
  spell: (key: string) => string;
  /** The keys that can be scaled. */
  suggest: () => string[];
  read: (term: ClassValue) => Value;
  /** Reads an item of a bracketed list, where keys and CSS stand side by side. */
  readItem: (text: string) => Value;
}

const BARE_NUMBER = /^\d*\.?\d+$/;
const QUOTIENT = /^calc\(\s*([\d.]+)\s*\/\s*([\d.]+)\s*\)$/;
const UNIT_NAMES = { px: "px, rem", em: "em", "%": "%", "": "a plain number" };

/** Tailwind's line heights start at 3 steps of spacing. Anything less can only mean a ratio. */
const MIN_LEADING_STEPS = 3;

/** An editor lists every start with every end, so rarely used steps are left out to keep the list short. */
const RARE_STEPS = "0.5 1.5 2.5 3.5 7 9 11 14 28 36 44 52 56 60 72 80".split(" ");

export function createReader(theme: Theme, settings: Settings, kind: ValueKind): ValueReader {
  const valuesByKey = new Map<string, Value>();
  let suggestions: string[] | undefined;

  function lookUp(key: string): string | undefined {
    for (const section of kind.sections) {
      const text = theme.get(section, key);
      if (text !== undefined) return text;
    }
    if (BARE_NUMBER.test(key)) return spellBareNumber(Number(key));
    return kind.builtIn && Object.hasOwn(kind.builtIn, key) ? kind.builtIn[key] : undefined;
  }

  function spell(key: string): string {
    return lookUp(key) ?? refuse(`the theme has no size "${key}" for this class`);
  }

  function spellBareNumber(count: number): string | undefined {
    if (kind.bare === undefined) return undefined;
    if (kind.bare === "px") return `${count}px`;
    if (kind.bare === "percent") return `${count}%`;
    if (kind.bare === "leading" && count < MIN_LEADING_STEPS) return `${count}`;

    const step = theme.getSpacingStep();
    const [amount, unit] = splitDimension(step);
    if (isInRange(amount)) return `${amount * count}${unit}`;
    return step && `calc(${step} * ${count})`;
  }

  function parse(text: string | undefined): Value | undefined {
    let value = parseValue(text, settings.rootFontSize);
    if (value?.unit === "%" && kind.bare === "percent") {
      value = { amount: value.amount / 100, unit: "" };
    } else if (value?.unit === "" && (kind.bare === "px" || value.amount === 0)) {
      value = { amount: value.amount, unit: kind.units[0] ?? "", wasPx: true };
    }
    return value && kind.units.includes(value.unit) ? value : undefined;
  }

  /** A percentage pairs with almost nothing, and a fraction would read as a start and an end. */
  function isWorthSuggesting(key: string): boolean {
    if (key === "DEFAULT") return false;
    if (key.includes("/") || (kind.bare === "spacing" && RARE_STEPS.includes(key))) return false;
    const value = parse(lookUp(key));
    return value !== undefined && value.unit !== "%";
  }

  function refuseValue(subject: string): never {
    const units = kind.units.map((unit) => UNIT_NAMES[unit]).join(", ");
    return refuse(`${subject} cannot be scaled. Use ${units.replace(/, (?!.*,)/, " or ")}`);
  }

  function refuseKey(key: string, text: string): never {
    const subject = `"${key}" is ${text}, which`;
    if (!text.includes("var(")) return refuseValue(subject);
    const advice = "Write the size itself, as in fl-rounded-[0.625rem]/3xl";
    return refuse(`${subject} cannot be scaled, since only the page knows it. ${advice}`);
  }

  function readKey(key: string): Value {
    let value = valuesByKey.get(key);
    if (!value) {
      const text = spell(key);
      value = parse(text) ?? refuseKey(key, text);
      if (kind.sections.includes("fontSize")) value.extras = theme.getTextExtras(key);
      valuesByKey.set(key, value);
    }
    return value;
  }

  function read({ text, isKey, isNegated }: ClassValue): Value {
    const value = isKey ? readKey(text) : (parse(text) ?? refuseValue(`"${text}"`));
    return isNegated ? negate(value) : value;
  }

  return {
    spell,
    suggest() {
      suggestions ??= [...new Set(kind.sections.flatMap((section) => theme.keys(section)))].filter(
        isWorthSuggesting,
      );
      return suggestions;
    },
    read,
    readItem(item) {
      const isNegated = item.startsWith("-");
      const text = isNegated ? item.slice(1) : item;
      // A key such as 2xl looks like CSS, so keys come first.
      const isKey = lookUp(text) !== undefined || !/^[\d.]|\(/.test(text);
      return read({ text, isKey, isNegated });
    },
  };
}

/** Reads a number with a unit that can be scaled, or a ratio as Tailwind 4 writes line heights. */
export function parseValue(text: string | undefined, rootFontSize: number): Value | undefined {
  const quotient = text?.match(QUOTIENT);
  const [amount, unit] = splitDimension(
    quotient ? Number(quotient[1]) / Number(quotient[2]) : text,
  );
  if (!isInRange(amount)) return undefined;
  if (unit === "rem") return { amount: amount * rootFontSize, unit: "px" };
  if (unit === "px") return { amount, unit, wasPx: true };
  return unit === "em" || unit === "%" || unit === "" ? { amount, unit } : undefined;
}

export function negate(value: Value): Value {
  return { ...value, amount: -value.amount };
}

/** The unit that all values are in, if there is one. A zero suits any. */
export function findSharedUnit(values: readonly Value[]): Unit | undefined {
  const unit = (values.find((value) => value.amount !== 0) ?? values[0])?.unit;
  return values.every((value) => value.amount === 0 || value.unit === unit) ? unit : undefined;
}
