import { createFluid, FluidFadeError, readSettings } from "../../../src/ts/core.js";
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
import { isField, toValue } from "./state.js";
import type { Problems, State } from "./state.js";

/** The configs that the form describes. */
export interface Configs {
  settings: FluidSettings;
  type: TypeScaleConfig;
  space: SpaceScaleConfig;
  /** These two are undefined while their fields are empty. */
  grid: GridConfig | undefined;
  tokens: TokensConfig | undefined;
}

/** A valid state's configs, and all that the page shows of them. */
export interface Scales extends Configs {
  checked: Settings;
  /** The previews' values, in px and relative to a container, so that any width can be shown. */
  steps: TypeStep[];
  sizes: SpacePair[];
  pairs: SpacePair[];
  columns: Grid | undefined;
  /** The custom properties of each section, as the user's settings print them. */
  properties: Record<"type" | "space" | "grid" | "tokens", Record<string, string>>;
}

const SETTINGS = /^(minWidth|maxWidth|relativeTo|usePx|rootFontSize|precision)$/;
const LISTS = /^space\.(positiveSteps|negativeSteps|customSizes)$/;
const FIELD_PREFIXES: Record<string, string> = {
  calculateTypeScale: "type.",
  calculateSpaceScale: "space.",
  calculateGrid: "grid.",
};
const PREVIEW = { relativeTo: "cqi", usePx: true } as const;

/** The scales of a state, or null after adding the library's message to `problems`. */
export function readScales(state: State, problems: Problems): Scales | null {
  const configs = readConfigs(state);
  try {
    // The plot explains WCAG failures, so they need no warning.
    const library = createFluid({ ...configs.settings, wcag: "ignore" });
    const steps = library.calculateTypeScale({ ...configs.type, ...PREVIEW });
    const space = library.calculateSpaceScale({ ...configs.space, ...PREVIEW });
    const pairs = [...space.oneUpPairs, ...space.customPairs];
    return {
      ...configs,
      checked: readSettings("createFluid", configs.settings),
      steps,
      sizes: space.sizes,
      pairs: [...new Map(pairs.map((pair) => [pair.label, pair])).values()],
      columns: configs.grid && library.calculateGrid({ ...configs.grid, ...PREVIEW }),
      properties: {
        type: library.generateTypeScale(configs.type),
        space: library.generateSpaceScale(configs.space),
        grid: configs.grid ? library.generateGrid(configs.grid) : {},
        tokens: configs.tokens ? library.generateTokens(configs.tokens) : {},
      },
    };
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    const { caller = "", option } = error;
    const name = caller.startsWith("generateTokens")
      ? "tokens"
      : `${FIELD_PREFIXES[caller] ?? ""}${option}`;
    problems.set(isField(name) ? name : "link", error.message);
    return null;
  }
}

function readConfigs(state: State): Configs {
  function section(pattern: RegExp): object {
    const options = Object.entries(state)
      .filter(([name]) => pattern.test(name))
      .map(([name, text]): [string, unknown] => [
        name.slice(name.indexOf(".") + 1),
        LISTS.test(name) ? (text.match(/[^\s,]+/g) ?? []).map(toValue) : toValue(text),
      ]);
    return Object.fromEntries(options.filter(([, value]) => value !== undefined));
  }

  const grid = section(/^grid\./);
  const tokens = state.tokens.match(/[^\s,]+/g)?.map(readToken);

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the library checks them
  return {
    settings: section(SETTINGS),
    type: section(/^type\./),
    space: section(/^space\./),
    grid: Object.keys(grid).length > 0 ? grid : undefined,
    tokens: tokens && { tokens: Object.fromEntries(tokens) },
  } as Configs;
}

/** Reads `24-44` as a token, under the name that utopia.fyi gives it. */
function readToken(text: string): [name: string, sizes: unknown[]] {
  const sizes = /^(.+?)-(.+)$/.exec(text)?.slice(1) ?? [text];
  return [`fluid-${text}`.replaceAll(".", "_"), sizes.map(toValue)];
}
