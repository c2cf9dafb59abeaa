// The situations that a subject is tried in: which rules reach it, which switches are flipped, and
// what proportions the screen has.
import type { Condition, Switch } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { obtain } from "../maps.js";
import { listAxes } from "../evaluate/page.js";
import type { Inherited, Page } from "../evaluate/page.js";
import { differIn, listScreens, nameAxis, SQUARE } from "../values/screens.js";
import type { Axis, Screen } from "../values/screens.js";
import type { Subject } from "../read/subjects.js";
import { trace } from "../evaluate/trace.js";
import type { Piece } from "../evaluate/trace.js";
import { isRelative, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import { findReachable, findSetters, GLOBAL_SELECTORS, toScopeKey } from "../read/variables.js";
import type { Scope, Variables } from "../read/variables.js";

export interface Trial {
  pieces: readonly Piece[];
  surroundings: Inherited;
  /** What the widths measure, such as `"viewport width"`. */
  axis: string;
  /** What a verdict takes for granted. Each reads on from "Assumes". */
  assumptions: string[];
  /** What to say of a failure here, if CSS cannot tell whether this situation is real. */
  doubt: string | undefined;
}

/** A selector that is taken to reach the subject, and every definition that is then in play. */
interface Reach {
  other: Scope | undefined;
  definitions: readonly Declaration[];
}

/** The switches around one declaration are tried in every combination. */
const MAX_SWITCHES = 8;

/** The plainest trial comes first. Throws an UnknownSize if a query that matters is unreadable. */
export function* listTrials(subject: Subject, page: Page): Generator<Trial> {
  const reaches = listReaches(subject, page.variables);
  const forSizes = listFlips(subject.sizes);
  for (const reach of reaches) {
    checkConditions(subject.sizes, reach.definitions);
    for (const flips of listFlips(reach.definitions)) {
      for (const more of forSizes) yield* tryScreens(subject, reach, [...flips, ...more], page);
    }
  }
}

function listReaches({ sheet, selector, sizes }: Subject, variables: Variables): Reach[] {
  const own = variables.scopes.get(toScopeKey(sheet, selector));
  const setters = [...findSetters(findReachable(sizes, variables), variables)];
  const globals = setters.filter(([scope]) => GLOBAL_SELECTORS.has(scope.selector));
  const plain = setters
    .filter(([scope]) => scope === own || GLOBAL_SELECTORS.has(scope.selector))
    .flatMap(([, definitions]) => definitions);

  const values = new Set<string | undefined>(sizes.map(({ value }) => value));
  const others = setters.filter(([scope, definitions]) => {
    if (scope === own) return false;
    // The order of separate sheets is unknown, so each gets a turn at setting the global values.
    if (GLOBAL_SELECTORS.has(scope.selector)) return globals.length > 1;
    // A rule that sets the property and has the same font size is judged as a subject of its own.
    return !definitions.every(({ sizeInRule }) => values.has(sizeInRule));
  });

  // Many selectors set the same values, and one trial does for them all.
  const ids = new Map<Condition, number>();
  const describe = ({ property, value, conditions }: Declaration): string =>
    [property, value, conditions.map((item) => obtain(ids, item, () => ids.size))].join("\n");
  const reaches = new Map<string, Reach>();
  for (const [other, definitions] of others) {
    const key = [GLOBAL_SELECTORS.get(other.selector), ...definitions.map(describe)].join("\n");
    obtain(reaches, key, () => ({ other, definitions: [...plain, ...definitions] }));
  }
  return [{ other: undefined, definitions: plain }, ...reaches.values()];
}

/** An unreadable query does no harm if it is around all of the sizes. */
function checkConditions(sizes: readonly Declaration[], definitions: readonly Declaration[]): void {
  for (const { conditions } of [...sizes, ...definitions]) {
    for (const condition of conditions) {
      if (condition.problem && !sizes.every((size) => size.conditions.includes(condition))) {
        throw condition.problem;
      }
    }
  }
}

/** The sets of switches to flip, so that each declaration gets to apply. The first is empty. */
function listFlips(declarations: readonly Declaration[]): Switch[][] {
  const flips = new Map<string, Switch[]>([["", []]]);
  for (const { conditions } of declarations.filter((item) => item.conditions.length > 0)) {
    const all = conditions.flatMap(({ switches }) => switches);
    const switches = new Map(all.map((item) => [item.text, item]));
    if (switches.size > MAX_SWITCHES) {
      throw new UnknownSize(`its queries have over ${MAX_SWITCHES} tests that are not of size`);
    }

    const subsets: Switch[][] = [[]];
    for (const item of switches.values()) subsets.push(...subsets.map((set) => [...set, item]));
    for (const set of subsets) flips.set(set.map(({ text }) => text).join(), set);
  }
  return [...flips.values()];
}

function tryScreens(
  subject: Subject,
  { other, definitions }: Reach,
  flips: readonly Switch[],
  page: Page,
): Trial[] {
  const flipped = new Set(flips.map(({ text }) => text));
  const traceOn = (screen: Screen): Pick<Trial, "pieces" | "surroundings"> => {
    const surroundings = page.surround(subject, screen, flipped);
    return { surroundings, pieces: trace(subject, other, surroundings, page.variables) };
  };

  const square = traceOn(SQUARE);
  const units = square.pieces.flatMap(({ size }) => listUnits(size));
  const axes: Axis[] = [
    ...listAxes([...subject.sizes, ...definitions], square.pieces),
    ...(units.some(isRelative) ? square.surroundings.axes : []),
  ];

  const assumptions = flips.filter(({ isSupport }) => !isSupport).map(({ text }) => text);
  if (other && !GLOBAL_SELECTORS.has(other.selector)) {
    assumptions.push(`${other.selector} is on this element or around it`);
  }
  if (subject.level === "element" && (units.includes("em") || units.includes("%"))) {
    assumptions.push(`em and % are relative to ${square.surroundings.parent}`);
  }
  const missing = flips.find(({ isSupport }) => isSupport);

  const screens = listScreens(axes);
  return screens.map((screen) => {
    const { pieces, surroundings } = screens.length === 1 ? square : traceOn(screen);
    const trial: Trial = {
      pieces,
      surroundings,
      axis: nameAxis(axes),
      assumptions: [...assumptions],
      doubt: missing && `it fails in a browser without ${missing.text}`,
    };
    if (differIn("side", axes)) trial.assumptions.push(`a shape of ${screen.shape.join(":")}`);
    if (screen.container < 1) {
      trial.doubt ??= `it fails if its container fills ${screen.container * 100}% of the viewport`;
    } else if (differIn("box", axes)) trial.assumptions.push("the container fills the viewport");
    return trial;
  });
}
