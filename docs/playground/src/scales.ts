import { createFluid, readSettings, readSize } from "../../../src/ts/core.js";
import type {
  FluidSettings,
  GridConfig,
  Settings,
  SpaceScaleConfig,
  TokensConfig,
  TypeScaleConfig,
  Point,
} from "../../../src/ts/core.js";
import { findRoundingFailure, readPrinted } from "./printed.js";
import type { Failure } from "./printed.js";
import { toItems, toValue } from "./state.js";
import type { State } from "./state.js";

/** The configs that the form describes. */
export interface Configs {
  settings: FluidSettings;
  type: TypeScaleConfig;
  space: SpaceScaleConfig;
  /** These two are undefined while their fields are empty. */
  grid: GridConfig | undefined;
  tokens: TokensConfig | undefined;
}

/** A fluid size to preview, as its code gives it. */
export interface Specimen {
  label: string;
  points: Point[];
}

export interface Step extends Specimen {
  /** The distance from the base size. */
  step: number;
  failure: Failure;
}

/** A grid to preview, as its code gives it, in px. */
export interface Columns {
  count: number;
  maxWidth: number;
  gutter: Point[];
}

/** A valid state's configs, and all that the page shows of them. */
export interface Scales extends Configs {
  checked: Settings;
  steps: Step[];
  sizes: Specimen[];
  pairs: Specimen[];
  others: Specimen[];
  columns: Columns | undefined;
  /** The custom properties of each section, as the user's settings print them. */
  properties: Record<"type" | "space" | "grid" | "tokens", Record<string, string>>;
  /** What the library will say when it runs the copied code, apart from the zoom verdict. */
  warnings: string[];
}

const SETTINGS = /^(minWidth|maxWidth|relativeTo|usePx|rootFontSize|precision)$/;
const LISTS = /^space\.(positiveSteps|negativeSteps|customSizes)$/;

/** The scales of a state in which `checkScales` finds no problem. */
export function readScales(state: State): Scales {
  const configs = readConfigs(state);
  const checked = readSettings("playground", configs.settings);

  const warnings = new Set<string>();
  const onWarning = (message: string): unknown => warnings.add(message);
  // The verdict explains WCAG failures, so they need no warning.
  const library = createFluid({ ...configs.settings, wcag: "ignore", onWarning });
  const properties = {
    type: library.generateTypeScale(configs.type),
    space: library.generateSpaceScale(configs.space),
    grid: configs.grid ? library.generateGrid(configs.grid) : {},
    tokens: configs.tokens ? library.generateTokens(configs.tokens) : {},
  };

  const quiet = createFluid({ ...configs.settings, onWarning() {} });
  const toSpecimen = ({ label, clamp }: { label: string; clamp: string }): Specimen => ({
    label,
    points: readPrinted(clamp, checked),
  });
  const steps = quiet.calculateTypeScale(configs.type).map((step): Step => {
    const { label, points } = toSpecimen(step);
    const range = step.wcagViolation;
    const failure: Failure = range ? [range.from, range.to] : findRoundingFailure(points);
    return { label, points, step: step.step, failure };
  });
  const space = quiet.calculateSpaceScale(configs.space);
  const pairs = [...space.oneUpPairs, ...space.customPairs];
  const others = [...new Set(toItems(state.tokens))].map((label) => {
    const [from, to] = splitSizes(label);
    const clamp = quiet.fluid(readSize(checked, "minSize", from), readSize(checked, "maxSize", to));
    return { label, clamp };
  });
  const grid = configs.grid && quiet.calculateGrid(configs.grid);

  return {
    ...configs,
    checked,
    steps,
    sizes: space.sizes.map(toSpecimen),
    pairs: [...new Map(pairs.map((pair) => [pair.label, pair])).values()].map(toSpecimen),
    others: others.map(toSpecimen),
    columns: grid && {
      count: grid.columns,
      maxWidth: readSize(checked, "maxWidth", grid.maxWidth),
      gutter: readPrinted(grid.gutter, checked),
    },
    properties,
    warnings: [...warnings],
  };
}

/** The configs as the fields give them, unchecked. */
export function readConfigs(state: State): Configs {
  function section(pattern: RegExp): object {
    const options = Object.entries(state)
      .filter(([name]) => pattern.test(name))
      .map(([name, text]): [string, unknown] => [
        name.slice(name.indexOf(".") + 1),
        LISTS.test(name) ? toItems(text).map(toValue) : toValue(text),
      ]);
    return Object.fromEntries(options.filter(([, value]) => value !== undefined));
  }

  const grid = section(/^grid\./);
  // Each has the name that utopia.fyi gives it.
  const tokens = toItems(state.tokens).map((text): [string, unknown[]] => [
    `fluid-${text}`.replaceAll(".", "_"),
    splitSizes(text).map(toValue),
  ]);

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the library checks them
  return {
    settings: section(SETTINGS),
    type: section(/^type\./),
    space: section(/^space\./),
    grid: Object.keys(grid).length > 0 ? grid : undefined,
    tokens: tokens.length > 0 ? { tokens: Object.fromEntries(tokens) } : undefined,
  } as Configs;
}

/** The two sizes in `24-44`, or none if the text has no dash. */
export function splitSizes(text: string): string[] {
  return /^(.+?)-(.+)$/.exec(text)?.slice(1) ?? [];
}
