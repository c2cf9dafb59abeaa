import { createFluid } from "../../fluid/create-fluid.js";
import { DEFAULTS, readSettings } from "../../fluid/settings.js";
import { isMap } from "../../internal/config.js";
import { readNamed } from "../../internal/css-text.js";
import { fail, FluidFadeError } from "../../internal/errors.js";
import { SECTIONS } from "./config.js";
import type { Config, Section } from "./config.js";
import { readBreakpoints, readSteps } from "./stepped.js";
import type { Step } from "./stepped.js";

/** One custom property. */
export interface Token {
  section: Section;
  /** The name, without its two dashes. */
  name: string;
  value: string;
  /** What a stepped token changes to, narrowest first. */
  steps: Step[];
}

/** Each section's function, and the option that holds its names, if it takes any. */
const GENERATORS = {
  type: ["generateTypeScale", null],
  space: ["generateSpaceScale", null],
  tokens: ["generateTokens", "tokens"],
  textStyles: ["generateTextStyles", "styles"],
} as const;

/** Every token of a config. `source` names the config in messages. */
export function makeTokens(source: string, config: Config, warn: (text: string) => void): Token[] {
  const tokens = SECTIONS.flatMap((section) => {
    if (config[section] === undefined || config[section] === null) return [];
    return section === "stepped"
      ? makeStepped(source, config)
      : makeFluid(source, config, section, warn);
  });

  if (tokens.length === 0) {
    throw new FluidFadeError(`${source} makes no tokens. Add one of ${SECTIONS.join(", ")}.`);
  }
  return tokens;
}

function makeFluid(
  source: string,
  config: Config,
  section: keyof typeof GENERATORS,
  warn: (text: string) => void,
): Token[] {
  const [generator, namesOption] = GENERATORS[section];
  const given = config[section];
  if (!isMap(given)) fail(source, section, "an object", given);
  const options = namesOption && !holdsNames(given[namesOption]) ? { [namesOption]: given } : given;

  // The user wrote a section of a file, and called no function.
  const reword = (message: string): string =>
    message.replace(generator, () => `${source}: ${section}`);
  const library = createFluid({
    ...Object.fromEntries(Object.entries(config).filter(([key]) => Object.hasOwn(DEFAULTS, key))),
    onWarning: (message) => warn(reword(message)),
  });

  try {
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- it checks its own input
    const properties = library[generator](options as never);
    return Object.entries(properties).map(([property, value]) => ({
      section,
      name: property.slice(2),
      value,
      steps: [],
    }));
  } catch (error) {
    throw error instanceof FluidFadeError ? new FluidFadeError(reword(error.message)) : error;
  }
}

/** Tells the option `tokens` or `styles` from one token that happens to have that name. */
function holdsNames(value: unknown): boolean {
  return isMap(value) && !("minSize" in value || "maxSize" in value || "stops" in value);
}

function makeStepped(source: string, config: Config): Token[] {
  const breakpoints = readBreakpoints(source, config.breakpoints);
  return readNamed(source, "stepped", config.stepped).map(([name, sizes]) => {
    const settings = readSettings(`${source}: stepped: ${name}`, config);
    return {
      section: "stepped",
      name: `space-${name}`,
      ...readSteps(settings, sizes, breakpoints),
    };
  });
}
