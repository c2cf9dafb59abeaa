// The scenarios that a subject is tried in: which rules reach it, which switches are flipped, and
// what proportions the screen has.
import { listAxes } from "../evaluate/page.js";
import type { Inherited, Page } from "../evaluate/page.js";
import { trace } from "../evaluate/trace.js";
import type { Segment } from "../evaluate/trace.js";
import { isGlobal } from "../read/ancestry.js";
import type { Switch } from "../read/conditions.js";
import type { Declaration } from "../read/declarations.js";
import type { Subject } from "../read/subjects.js";
import { differIn, nameAxis, SQUARE } from "../values/screens.js";
import type { Axis, Screen } from "../values/screens.js";
import { isOfParent, isRelative, listUnits } from "../values/units.js";
import { UnknownSize } from "../values/unknown.js";
import type { RepeatFinder } from "./safe.js";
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
  /** What to say of a failure here, if CSS cannot tell whether this scenario is real. */
  doubt: Doubt | undefined;
}

/** The page, with the rules that set its custom properties and the subjects of each size. */
export interface Context extends Page {
  findUsage: (subject: Subject) => Usage;
  findRepeats: RepeatFinder;
  subjectsOf: (declaration: Declaration) => readonly Subject[];
}

/** One choice of the rules that apply. */
interface Choice {
  usage: Usage;
  other: Setter | undefined;
  /** Every declaration that is then in play. */
  declarations: readonly Declaration[];
  flips: readonly Switch[];
}

/** Each switch doubles the number of scenarios. */
const MAX_COMBINATIONS = 256;

/** Each value takes a scenario for each size, so the work would grow with the square of the file. */
const MAX_VALUES = 500;

/** The plainest scenario comes first. Throws an UnknownSize if the rest cannot be tried. */
export function* listScenarios(
  subject: Subject,
  context: Context,
  usage: Usage,
  isNeedless: (setter: Setter) => boolean,
): Generator<Scenario> {
  for (const other of listOtherRules(usage)) {
    if (other && isNeedless(other)) continue;
    const declarations = [...subject.sizes, ...usage.definitions, ...(other?.definitions ?? [])];
    const conditions = declarations.flatMap((declaration) => declaration.conditions);
    // An unreadable query does no harm if it is around all of the sizes.
    const unreadable = conditions.find(
      (item) => item.problem && !subject.sizes.every((size) => size.conditions.includes(item)),
    );
    if (unreadable?.problem) throw unreadable.problem;

    for (const flips of combine(conditions.flatMap(({ switches }) => switches))) {
      yield* tryScreens(subject, { usage, other, declarations, flips }, context);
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

/** Every set of switches that can be flipped together. The first is empty. */
function* combine(switches: readonly Switch[]): Generator<Switch[]> {
  const sets: Switch[][] = [[]];
  yield [];
  for (const next of new Map(switches.map((item) => [item.text, item])).values()) {
    const open = sets.filter((set) => set.every(({ feature }) => feature !== next.feature));
    for (const set of open) {
      if (sets.push([...set, next]) > MAX_COMBINATIONS) {
        throw new UnknownSize(`its queries can combine in over ${MAX_COMBINATIONS} ways`);
      }
      yield [...set, next];
    }
  }
}

function tryScreens(subject: Subject, choice: Choice, page: Page): Scenario[] {
  const { other, declarations, flips } = choice;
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
  if (subject.level === "element" && units.some(isOfParent)) {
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
      doubt: findDoubt(choice, segments, screen),
    };
  });
}

function findDoubt(
  { usage, other, flips }: Choice,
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
  const missing = flips.filter(({ isSupport }) => isSupport).map(({ text }) => text);
  if (missing.length === 0 && container === 1) return undefined;
  const reason =
    missing.length > 0
      ? `it fails in a browser without ${missing.join(" or ")}`
      : `it fails if its container fills ${container * 100}% of the viewport`;
  return { reason, cause: "unsupported" };
}
