import {
  calculateSpaceScale,
  createFluid,
  DEFAULTS,
  FluidFadeError,
  LABEL_STYLES,
  MAX_PRECISION,
  MAX_STEPS,
  readChoice,
  readCount,
  readFlag,
  readLength,
  readRatio,
  readRootFontSize,
  readSettings,
  readUnit,
  readWidth,
} from "../../../src/ts/core.js";
import type { SpaceScale, SpaceScaleConfig } from "../../../src/ts/core.js";
import { OUTPUTS } from "./outputs.js";
import { attempt, checkFields, passes } from "./problems.js";
import type { Problems, Rule, Rules } from "./problems.js";
import { readConfigs, splitSizes } from "./scales.js";
import { INITIAL, isField, toValue } from "./state.js";
import type { Field, State } from "./state.js";

/** One of the library's readers. It names a caller and an option only for its message. */
type Reader = (caller: string, option: string, value: unknown) => unknown;

const CHOOSE = "Choose one from the list.";

const WIDTH = optional(reading(readWidth, "Write a width of 0 or more, such as 320 or 20rem."));
const RATIO = reading(
  readRatio,
  "Write a number above 0, such as 1.25, or a name, such as golden.",
);
const SIZE = reading(readPx, "Write a size in px or rem, such as 16 or 1rem.");
const POSITIVE_SIZE: Rule = {
  accepts: (text) => passes(() => readPx("", "", text) >= 0),
  advice: "Write a size of 0 or more, in px or rem, such as 16 or 1rem.",
};
const GRID_SIZE: Rule = {
  accepts: (text, state) => !readConfigs(state).grid || POSITIVE_SIZE.accepts(text, state),
  advice: "Write a size of 0 or more, such as 16 or 1rem. For no grid, empty all four fields.",
};

const PRINTING_RULES: Rules = {
  relativeTo: optional(reading(readUnit, CHOOSE)),
  usePx: optional(reading(readFlag, CHOOSE)),
  rootFontSize: optional(reading(readRootFontSize, "Write a number of px above 0, such as 16.")),
  precision: count(0, MAX_PRECISION),
};

const ONE_SIZE_RULES: Rules = {
  "one.minSize": POSITIVE_SIZE,
  "one.maxSize": POSITIVE_SIZE,
  "one.minWidth": WIDTH,
  "one.maxWidth": WIDTH,
  ...PRINTING_RULES,
};

const RULES: Rules = {
  minWidth: WIDTH,
  maxWidth: WIDTH,
  "type.minFontSize": POSITIVE_SIZE,
  "type.maxFontSize": POSITIVE_SIZE,
  "type.minTypeScale": RATIO,
  "type.maxTypeScale": RATIO,
  "type.negativeSteps": count(0, MAX_STEPS),
  "type.positiveSteps": count(0, MAX_STEPS),
  "space.minSize": SIZE,
  "space.maxSize": SIZE,
  "space.negativeSteps": multipliers("negativeSteps", "from 0 to 1", "0.75, 0.5"),
  "space.positiveSteps": multipliers("positiveSteps", "from 1 to a million", "1.5, 2, 3"),
  "space.customSizes": { isList: true, accepts: isPair, advice: adviseOnPairs },
  tokens: {
    isList: true,
    accepts(text, state) {
      const sizes = splitSizes(text);
      return sizes.length === 2 && sizes.every((size) => SIZE.accepts(size, state));
    },
    advice: "Write two sizes with a dash between them, such as 24-44.",
  },
  "grid.minGutter": GRID_SIZE,
  "grid.maxGutter": GRID_SIZE,
  "grid.columnMaxWidth": GRID_SIZE,
  "grid.columns": count(1, MAX_STEPS),
  ...PRINTING_RULES,
  "type.labelStyle": optional(reading((...args) => readChoice(...args, LABEL_STYLES), CHOOSE)),
  width: reading(readWidth, "Move the slider."),
  format: { accepts: (text) => Object.hasOwn(OUTPUTS, text), advice: CHOOSE },
};

/** What is wrong in the fields that One size comes from. */
export function checkOneSize(state: State): Problems {
  const problems = checkFields(state, ONE_SIZE_RULES);
  checkWidthOrder(state, "one.minWidth", "one.maxWidth", problems);
  return problems;
}

/** What is wrong in the fields that the preview, the zoom verdict and the code come from. */
export function checkScales(state: State): Problems {
  const problems = checkFields(state, RULES);
  const isRight = (pattern: RegExp): boolean =>
    ![...problems.keys()].some((field) => pattern.test(field));

  // The rest are mistakes between fields, each of which is right by itself.
  const { settings, type, space, grid, tokens } = readConfigs(state);
  const widths = { minWidth: settings.minWidth, maxWidth: settings.maxWidth };
  checkWidthOrder(state, "minWidth", "maxWidth", problems);

  const library = createFluid({
    ...(isRight(/^m..Width/) ? widths : { minWidth: 0 }),
    ...(isRight(/^rootFontSize/) && { rootFontSize: settings.rootFontSize }),
    wcag: "ignore",
    onWarning() {},
  });
  const sections = {
    type: () => library.generateTypeScale(type),
    space: () => library.generateSpaceScale(space),
    grid: () => grid && library.generateGrid(grid),
    tokens: () => tokens && library.generateTokens(tokens),
  };
  for (const [section, generate] of Object.entries(sections)) {
    const error = isRight(new RegExp(`^${section}`)) && attempt(generate);
    if (!(error instanceof FluidFadeError)) continue;
    const name = `${section}.${error.option}`;
    const isNarrowGrid = name === "grid.columnMaxWidth";
    const expected = isNarrowGrid ? "enough to make the grid wider than Min width" : error.expected;
    problems.set(isField(name) ? name : "tokens", `must be ${expected}.`);
  }
  return problems;
}

/** Adds a problem to two widths that are each right, but in the wrong order. */
function checkWidthOrder(state: State, min: Field, max: Field, problems: Problems): void {
  if (problems.has(min) || problems.has(max)) return;
  const { settings } = readConfigs({ ...INITIAL, minWidth: state[min], maxWidth: state[max] });
  if (attempt(() => readSettings("", settings)) instanceof FluidFadeError) {
    problems.set(min, "must be less than Max width.");
    problems.set(max, "must be more than Min width.");
  }
}

function reading(read: Reader, advice: string): Rule {
  const accepts = (text: string): boolean =>
    !(attempt(() => read("", "", toValue(text))) instanceof FluidFadeError);
  return { accepts, advice };
}

/** Lets a field be empty, which gives the library's default. */
function optional(rule: Rule): Rule {
  return { ...rule, accepts: (text, state) => text === "" || rule.accepts(text, state) };
}

function count(least: number, most: number): Rule {
  const advice = `Write a whole number from ${least} to ${most}.`;
  return optional(reading((...args) => readCount(...args, most, least), advice));
}

function readPx(caller: string, option: string, value: unknown): number {
  return readLength(caller, option, value, DEFAULTS.rootFontSize);
}

function multipliers(option: string, range: string, example: string): Rule {
  return {
    isList: true,
    accepts: (text) => trySpace({ [option]: toValue(text) }) !== null,
    advice: `Write numbers ${range}, with a point for decimals, such as ${example}.`,
  };
}

function isPair(text: string, state: State): boolean {
  const steps = readMultipliers(state);
  // While the multipliers are wrong, nobody knows which sizes there are.
  return !trySpace(steps) || trySpace({ ...steps, customSizes: text.toLowerCase() }) !== null;
}

function adviseOnPairs(state: State): string {
  const labels = trySpace(readMultipliers(state))?.sizes.map(({ label }) => label);
  return `Write two of these sizes with a dash between them: ${labels?.join(", ")}.`;
}

function readMultipliers(state: State): Partial<SpaceScaleConfig> {
  const { positiveSteps, negativeSteps } = readConfigs(state).space;
  return { positiveSteps, negativeSteps };
}

/** A space scale with only these options, or null if the library refuses them. */
function trySpace(options: Partial<SpaceScaleConfig>): SpaceScale | null {
  const base = { minSize: 16, maxSize: 16, onWarning() {} };
  const scale = attempt(() => calculateSpaceScale({ ...base, ...options }));
  return scale instanceof FluidFadeError ? null : scale;
}
