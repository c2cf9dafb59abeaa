import type { Declaration, Rule } from "postcss";
import { holdsCopies } from "./landscape.js";
import type { ViewportSettings } from "./options.js";

/** What the rules and at-rules around a declaration mean for it. */
export interface Surroundings {
  /** Whether `selectorBlackList` or `mediaQuery` leaves it alone. */
  isSkipped: boolean;
  inKeyframes: boolean;
  /** Whether it is in a mixin, which another plugin may yet put somewhere else. */
  inMixin: boolean;
  /** The orientation that a query around it demands. */
  orientation: string | undefined;
}

/** At-rules that hold descriptors, in which a viewport unit is invalid or means something else. */
const DESCRIPTORS =
  /^(font-(face|feature-values|palette-values)|property|page|counter-style|position-try|view-transition|function|(-\w+-)?viewport|fluid-(type|space))$/;

/** Reads what is around a declaration. Null if that makes it no property of an element. */
export function readSurroundings(
  declaration: Declaration,
  settings: ViewportSettings,
  skipsRule: (rule: Rule) => boolean,
): Surroundings | null {
  const surroundings: Surroundings = {
    isSkipped: false,
    inKeyframes: false,
    inMixin: false,
    orientation: undefined,
  };
  let isStyle = false;

  for (let node = declaration.parent; node && node.type !== "root"; node = node.parent) {
    if (node.type === "rule") {
      isStyle = true;
      surroundings.isSkipped ||= skipsRule(node);
      continue;
    }

    const name = node.name.toLowerCase();
    if (DESCRIPTORS.test(name)) return null;
    isStyle ||= name === "scope";
    surroundings.inKeyframes ||= name.endsWith("keyframes");
    surroundings.inMixin ||= name.endsWith("mixin") || name === "include";
    if (name === "media") {
      surroundings.isSkipped ||= !settings.mediaQuery && !holdsCopies(node);
      surroundings.orientation ??= findOrientation(node.params);
    }
  }
  return isStyle ? surroundings : null;
}

/** The orientation that every query in a list demands. With `not` or `or`, one may not. */
function findOrientation(queries: string): string | undefined {
  if (!/orientation/i.test(queries) || /(^|[\s,()])(not|or)[\s(]/i.test(queries)) return undefined;
  const [first, ...rest] = queries
    .toLowerCase()
    .split(",")
    .map((query) => /\(\s*orientation\s*:\s*(\w+)/.exec(query)?.[1]);
  return rest.every((other) => other === first) ? first : undefined;
}
