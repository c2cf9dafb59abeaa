// Pairs → tokens. This undoes pairs.ts, and leaves the checking of each detail to the core.
import {
  declareGrid,
  declareTextStyles,
  declareTokens,
  enforceZoom,
  fail,
  formatSize,
  readChoice,
  readSettings,
  readStops,
} from "../../core.js";
import type { CustomProperties, FluidSettings } from "../../core.js";
import type { Pair } from "../config/pairs.js";
import { readBreakpoint, readSizes } from "../config/stepped.js";
import { KINDS, toTokens } from "../config/tokens.js";
import type { Token } from "../config/tokens.js";
import type { DesignPair } from "./read.js";

type Stop = [width: unknown, size: unknown];

/** The tokens of one pair from a design-token file. A text style or a grid makes several. */
export function declarePair(pair: DesignPair, shared: FluidSettings): Token[] {
  const { label: source, name, min, max } = pair;
  const caller = `${source}: ${name}`;
  const { kind: givenKind = "size", stops: givenStops, mayBeFixed, ...options } = pair.details;
  const kind = readChoice(caller, "kind", givenKind, KINDS);
  const stops = givenStops === undefined ? null : moveEnds(caller, givenStops, pair);
  const sizes = { ...options, ...(stops ? { stops } : { minSize: min, maxSize: max }) };

  function declare(generate: (caller: string, config: never) => CustomProperties, config: object) {
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the core checks its input
    return toTokens("designTokens", generate(source, { ...shared, ...config } as never), kind);
  }

  if (kind === "stepped") {
    const steps = readSteps(caller, stops ?? [], shared);
    return [{ section: "designTokens", kind, name, ...steps }];
  }
  if (kind === "grid") {
    const prefix = name.replace(/gutter$/, "");
    return declare(declareGrid, { ...options, prefix, minGutter: min, maxGutter: max });
  }
  if (kind === "text" && !stops) {
    return declare(declareTextStyles, { prefix: "", styles: { [name]: sizes } });
  }

  const tokens = declare(declareTokens, { tokens: { [name]: sizes } });
  if (!stops && !pair.isFontSize) return tokens;

  const settings = readSettings(caller, { ...shared, ...options });
  const points = readStops(
    settings,
    stops ?? [
      [settings.minWidth, min],
      [settings.maxWidth, max],
    ],
  );
  if (pair.isFontSize) enforceZoom(settings, `--${name}`, points);

  const [size = 0, otherSize] = new Set(points.map((point) => point[1]));
  if (mayBeFixed !== true || otherSize !== undefined) return tokens;
  return toTokens("designTokens", { [`--${name}`]: formatSize(size, settings) }, kind);
}

/** Gives the first and last stops the pair's sizes, since those are what a designer edits. */
function moveEnds(caller: string, stops: unknown, { min, max }: Pair): Stop[] {
  if (!Array.isArray(stops) || !stops.every(isStop)) {
    fail(caller, "stops", "a list of (width, size)", stops);
  }
  if (stops.length < 2 && min !== max) {
    fail(caller, "max", "the same as min, since the token has no breakpoint", max);
  }
  return stops.map(([width, size], index) => {
    if (index === 0) return [width, min];
    return [width, index === stops.length - 1 ? max : size];
  });
}

function isStop(value: unknown): value is Stop {
  return Array.isArray(value) && value.length === 2;
}

function readSteps(
  caller: string,
  [base, ...steps]: readonly Stop[],
  shared: FluidSettings,
): Pick<Token, "value" | "overrides"> {
  const breakpoints = steps.map(([width]) => readBreakpoint(caller, String(width), width));
  const sizes = Object.fromEntries(steps.map(([width, size]) => [String(width), size]));
  return readSizes(readSettings(caller, shared), { base: base?.[1], ...sizes }, breakpoints);
}
