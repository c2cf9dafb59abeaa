import { createFluid, FluidFadeError, readSettings } from "../../../src/ts/core.js";
import type {
  FluidSettings,
  Settings,
  SpacePair,
  SpaceScaleConfig,
  TypeScaleConfig,
  TypeStep,
} from "../../../src/ts/core.js";
import { isField, toValue } from "./state.js";
import type { Problems, State } from "./state.js";

/** The three configs that the form describes. */
export interface Configs {
  settings: FluidSettings;
  type: TypeScaleConfig;
  space: SpaceScaleConfig;
}

/** A valid state's configs, and all that the page shows of them. */
export interface Scales extends Configs {
  checked: Settings;
  /** The previews' values, in px and relative to a container, so that any width can be shown. */
  steps: TypeStep[];
  sizes: SpacePair[];
  pairs: SpacePair[];
  typeProperties: Record<string, string>;
  spaceProperties: Record<string, string>;
}

const SETTINGS = /^(minWidth|maxWidth|relativeTo|usePx|rootFontSize|precision)$/;
const LISTS = /^space\.(positiveSteps|negativeSteps|customSizes)$/;
const FIELD_PREFIXES: Record<string, string> = {
  calculateTypeScale: "type.",
  calculateSpaceScale: "space.",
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
      typeProperties: library.generateTypeScale(configs.type),
      spaceProperties: library.generateSpaceScale(configs.space),
    };
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    const name = `${FIELD_PREFIXES[error.caller ?? ""] ?? ""}${error.option}`;
    problems.set(isField(name) ? name : "link", error.message);
    return null;
  }
}

function readConfigs(state: State): Configs {
  function section(pattern: RegExp): unknown {
    const options = Object.entries(state)
      .filter(([name]) => pattern.test(name))
      .map(([name, text]): [string, unknown] => [
        name.slice(name.indexOf(".") + 1),
        LISTS.test(name) ? (text.match(/[^\s,]+/g) ?? []).map(toValue) : toValue(text),
      ]);
    return Object.fromEntries(options.filter(([, value]) => value !== undefined));
  }

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the library checks them
  return {
    settings: section(SETTINGS),
    type: section(/^type\./),
    space: section(/^space\./),
  } as Configs;
}
