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
  readSize,
  readStops,
} from "../../core.js";
import type { CustomProperties, FluidSettings, Settings } from "../../core.js";
import type { Pair } from "../config/pairs.js";
import { readBreakpoint, readSizes } from "../config/stepped.js";
import type { Stop } from "../config/stepped.js";
import { KINDS, toTokens } from "../config/tokens.js";
import type { Token } from "../config/tokens.js";
import type { DesignPair } from "./read.js";

/** The tokens of one pair from a design-token file. A text style or a grid makes several. */
export function declarePair(pair: DesignPair, shared: FluidSettings): Token[] {
  const { origin, name, min, max } = pair;
  const { label } = origin;
  const caller = `${label}: ${name}`;
  const { kind: givenKind = "size", stops: givenStops, mayBeFixed, ...options } = pair.details;
  const kind = readChoice(caller, "kind", givenKind, KINDS);
  const stops = givenStops === undefined ? null : moveEnds(caller, givenStops, pair);
  const settings = readSettings(caller, { ...shared, ...options });

  function declare(): CustomProperties {
    if (kind === "grid") {
      const columnMaxWidth = readSize(settings, "columnMaxWidth", options.columnMaxWidth);
      const grid = { ...options, minGutter: min, maxGutter: max, columnMaxWidth };
      return declareGrid(label, { ...shared, ...grid, prefix: name.replace(/gutter$/, "") });
    }
    if (!stops) {
      const sizes = { [name]: { ...options, minSize: min, maxSize: max } };
      return kind === "text"
        ? declareTextStyles(label, { ...shared, prefix: "", styles: sizes })
        : declareTokens(label, { ...shared, tokens: sizes });
    }

    const points = readStops(settings, stops);
    if (kind === "text") enforceZoom(settings, `--${name}`, points);
    const [size = 0, otherSize] = new Set(points.map((point) => point[1]));
    return mayBeFixed === true && otherSize === undefined
      ? { [`--${name}`]: formatSize(size, settings) }
      : declareTokens(label, { ...shared, tokens: { [name]: { ...options, stops: points } } });
  }

  if (kind === "stepped") {
    return [{ section: "designTokens", kind, name, origin, ...readSteps(settings, stops ?? []) }];
  }
  return toTokens("designTokens", declare(), kind).map((token) => ({ ...token, origin }));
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
  settings: Settings,
  [base, ...steps]: Stop[],
): Pick<Token, "value" | "overrides"> {
  const breakpoints = steps.map(([width]) => readBreakpoint(settings.caller, String(width), width));
  const sizes = Object.fromEntries(steps.map(([width, size]) => [String(width), size]));
  const { value, overrides } = readSizes(settings, { base: base?.[1], ...sizes }, breakpoints);
  return { value, overrides };
}
