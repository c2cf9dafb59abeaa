import {
  declareSpaceScale,
  declareTextStyles,
  declareTokens,
  declareTypeScale,
  DEFAULTS,
  fail,
  isMap,
  readNamed,
  readSettings,
} from "../core.js";
import type { CustomProperties } from "../core.js";
import { SECTIONS } from "./config.js";
import type { Config, Section } from "./config.js";
import { readBreakpoints, readSizes } from "./stepped.js";
import type { Override } from "./stepped.js";

/** One custom property. */
export interface Token {
  section: Section;
  /** The name, without its two dashes. */
  name: string;
  value: string;
  /** What a stepped token changes to, narrowest first. */
  overrides: Override[];
}

/** Each section's function, and the option that holds its names, if it takes any. */
const GENERATORS = {
  type: [declareTypeScale, null],
  space: [declareSpaceScale, null],
  tokens: [declareTokens, "tokens"],
  textStyles: [declareTextStyles, "styles"],
} as const;

/** Every token of a config. `source` names the config in messages. */
export function makeTokens(source: string, config: Config, warn: (text: string) => void): Token[] {
  return SECTIONS.flatMap((section) => {
    if (config[section] === undefined || config[section] === null) return [];
    return section === "stepped"
      ? makeStepped(source, config)
      : makeFluid(source, config, section, warn);
  });
}

function makeFluid(
  source: string,
  config: Config,
  section: keyof typeof GENERATORS,
  warn: (text: string) => void,
): Token[] {
  const [generate, namesOption] = GENERATORS[section];
  const given = config[section];
  if (!isMap(given)) fail(source, section, "an object", given);
  const options = namesOption && !holdsNames(given[namesOption]) ? { [namesOption]: given } : given;

  // A section's own settings win, but a null there leaves the file's in force.
  const shared = Object.entries(config).filter(
    ([key]) => Object.hasOwn(DEFAULTS, key) && (options[key] ?? null) === null,
  );
  const whole = { ...options, ...Object.fromEntries(shared), onWarning: options.onWarning ?? warn };

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the core checks its input
  return toTokens(section, generate(`${source}: ${section}`, whole as never));
}

/** The custom properties that the core made for a section, as tokens. */
export function toTokens(section: Section, properties: CustomProperties): Token[] {
  return Object.entries(properties).map(([property, value]) => ({
    section,
    name: property.slice("--".length),
    value,
    overrides: [],
  }));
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
      ...readSizes(settings, sizes, breakpoints),
    };
  });
}
