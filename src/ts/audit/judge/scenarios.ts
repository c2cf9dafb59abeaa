// The situations that a subject is tried in: which rules reach it, which switches are flipped, and
// what proportions the screen has.
import { listAxes } from "../evaluate/page.js";
import type { Inherited, Page } from "../evaluate/page.js";
import { trace } from "../evaluate/trace.js";
import type { Segment } from "../evaluate/trace.js";
import type { Switch } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import { isGlobal } from "../read/ancestry.js";
import type { Subject } from "../read/subjects.js";
import { differIn, nameAxis, SQUARE } from "../values/screens.js";
import type { Axis, Screen } from "../values/screens.js";
import { isRelative, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import type { Setter, Usage } from "./setters.js";
import type { Doubt } from "./verdicts.js";

export interface Scenario {
  segments: readonly Segment[];
  surroundings: Inherited;
  screen: Screen;
  /** What the widths measure, such as `"viewport width"`. */
  axis: string;
  /** What a verdict takes for granted. Each reads on from "Assumes". */
  assumptions: string[];
  /** What to say of a failure here, if CSS cannot tell whether this situation is real. */
  doubt: Doubt | undefined;
}

/** The page, with the rules that set its custom properties. */
export interface Context extends Page {
  findUsage: (subject: Subject) => Usage;
}

/** One choice of the rules that apply. */
interface Situation {
  usage: Usage;
  other: Setter | undefined;
  /** Every declaration that is then in play. */
  declarations: readonly Declaration[];
  flips: readonly Switch[];
}

/** The switches around one declaration are tried in every combination. */
const MAX_SWITCHES = 8;

/** Each value takes a scenario of each size, so the work would grow with the square of the file. */
const MAX_VALUES = 100;

/** The plainest scenario comes first. Throws an UnknownSize if the rest cannot be tried. */
export function* listScenarios(subject: Subject, context: Context): Generator<Scenario> {
  const usage = context.findUsage(subject);
  const forSizes = listFlips(subject.sizes);
  for (const other of listOtherRules(usage)) {
    const definitions = [...usage.definitions, ...(other?.definitions ?? [])];
    const declarations = [...subject.sizes, ...definitions];
    checkConditions(subject.sizes, definitions);
    for (const some of listFlips(definitions)) {
      for (const more of forSizes) {
        yield* tryScreens(
          subject,
          { usage, other, declarations, flips: [...some, ...more] },
          context,
        );
      }
    }
  }
}

function* listOtherRules({ variants, unrelated }: Usage): Generator<Setter | undefined> {
  yield undefined;
  yield* variants;
  if (unrelated.length > MAX_VALUES) {
    throw new UnknownSize(`other rules give its custom properties over ${MAX_VALUES} values`);
  }
  yield* unrelated;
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

function tryScreens(subject: Subject, situation: Situation, page: Page): Scenario[] {
  const { other, declarations, flips } = situation;
  const flipped = new Set(flips.map(({ text }) => text));
  const traceOn = (screen: Screen): Pick<Scenario, "segments" | "surroundings"> => {
    const surroundings = page.surround(subject, screen, flipped);
    return { surroundings, segments: trace(subject, other, surroundings, page.variables) };
  };

  const square = traceOn(SQUARE);
  const units = square.segments.flatMap(({ size }) => listUnits(size));
  const axes: Axis[] = [
    ...listAxes(declarations, square.segments),
    ...(units.some(isRelative) ? square.surroundings.axes : []),
  ];

  const assumptions = flips.filter(({ isSupport }) => !isSupport).map(({ text }) => text);
  if (other?.isSure && !isGlobal(other.selector)) {
    assumptions.push(`${other.selector} is on this element or around it`);
  }
  if (subject.level === "element" && (units.includes("em") || units.includes("%"))) {
    assumptions.push(`em and % are relative to ${square.surroundings.parent}`);
  }
  if (differIn("box", axes)) assumptions.push("the container fills the viewport");

  const screens = page.listScreens(axes);
  return screens.map((screen) => {
    const { segments, surroundings } = screens.length === 1 ? square : traceOn(screen);
    const shape = differIn("side", axes) ? [`a shape of ${screen.shape.join(":")}`] : [];
    return {
      segments: segments.filter(({ span }) => span[0] < screen.end),
      surroundings,
      screen,
      axis: nameAxis(axes),
      assumptions: [...assumptions, ...shape],
      doubt: findDoubt(situation, segments, screen),
    };
  });
}

function findDoubt(
  { usage, other, flips }: Situation,
  segments: readonly Segment[],
  { container }: Screen,
): Scenario["doubt"] {
  const [, lender] =
    segments.flatMap(({ borrowed }) => borrowed).find(([name]) => usage.names.includes(name)) ?? [];
  const unsure = other?.isSure === false ? other.selector : lender;
  if (unsure) {
    const reason = `it fails if the custom properties of ${unsure} reach this element`;
    return { reason, cause: "unrelated" };
  }
  const missing = flips.find(({ isSupport }) => isSupport);
  if (missing) {
    return { reason: `it fails in a browser without ${missing.text}`, cause: "unsupported" };
  }
  if (container === 1) return undefined;
  const reason = `it fails if its container fills ${container * 100}% of the viewport`;
  return { reason, cause: "unsupported" };
}
