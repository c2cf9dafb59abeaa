import { createFluid, readSettings, readSize } from "../../../src/ts/core.js";
import type {
  FluidSettings,
  Grid,
  GridConfig,
  Settings,
  SpacePair,
  SpaceScaleConfig,
  TokensConfig,
  TypeScaleConfig,
  TypeStep,
} from "../../../src/ts/core.js";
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

/** A fluid size to preview, with its two ends in px. */
export type Specimen = Pick<SpacePair, "label" | "minSize" | "maxSize" | "clamp">;

/** A valid state's configs, and all that the page shows of them. */
export interface Scales extends Configs {
  checked: Settings;
  /** The previews' values, in px and relative to a container, so that any width can be shown. */
  steps: TypeStep[];
  sizes: Specimen[];
  pairs: Specimen[];
  others: Specimen[];
  columns: Grid | undefined;
  /** The custom properties of each section, as the user's settings print them. */
  properties: Record<"type" | "space" | "grid" | "tokens", Record<string, string>>;
  /** What the library will say when it runs the copied code, apart from the zoom verdict. */
  warnings: string[];
}

const SETTINGS = /^(minWidth|maxWidth|relativeTo|usePx|rootFontSize|precision)$/;
const LISTS = /^space\.(positiveSteps|negativeSteps|customSizes)$/;
const PREVIEW = { relativeTo: "cqi", usePx: true, onWarning() {} } as const;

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

  const preview = createFluid({ ...configs.settings, ...PREVIEW });
  const space = preview.calculateSpaceScale(configs.space);
  const pairs = [...space.oneUpPairs, ...space.customPairs];
  const others = [...new Set(toItems(state.tokens))].map((label) => {
    const [from, to] = splitSizes(label);
    const sizes = {
      minSize: readSize(checked, "minSize", from),
      maxSize: readSize(checked, "maxSize", to),
    };
    return { label, ...sizes, clamp: preview.calculateClamp(sizes) };
  });

  return {
    ...configs,
    checked,
    steps: preview.calculateTypeScale(configs.type),
    sizes: space.sizes,
    pairs: [...new Map(pairs.map((pair) => [pair.label, pair])).values()],
    others,
    columns: configs.grid && preview.calculateGrid(configs.grid),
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
