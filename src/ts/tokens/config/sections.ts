// A config's own sections → their tokens, and the pair of sizes behind each.
import {
  declareGrid,
  declareSpaceScale,
  declareTextStyles,
  declareTokens,
  declareTypeScale,
  readNamed,
  readSettings,
} from "../../core.js";
import type { CustomProperties, FluidSettings } from "../../core.js";
import { pickSettings, readSections } from "./config.js";
import type { Config, Section, Warn } from "./config.js";
import {
  listGutter,
  listSpaces,
  listTextStyles,
  listTokens,
  listTypeSteps,
  toPair,
} from "./pairs.js";
import type { Pair } from "./pairs.js";
import { readBreakpoints, readSizes } from "./stepped.js";
import { toTokens } from "./tokens.js";
import type { Token } from "./tokens.js";

export interface Declared {
  tokens: Token[];
  pairs: Pair[];
}

/** `source` names the config in messages. */
export function declareSections(source: string, config: Config, warn: Warn): Declared {
  const sections = readSections(source, config);
  const tokens: Token[] = [];
  const pairs: Pair[] = [];

  function add<Given extends FluidSettings>(
    section: Section,
    given: Given | undefined,
    declare: (caller: string, options: Given) => CustomProperties,
    listPairs: (options: Given, own: FluidSettings) => Pair[],
  ): void {
    if (!given) return;
    // A section's own settings win, but a null there leaves the file's in force.
    const own = pickSettings(given);
    const options = { onWarning: warn, ...given, ...pickSettings(config), ...own };
    tokens.push(...toTokens(section, declare(`${source}: ${section}`, options)));
    pairs.push(...listPairs(options, own));
  }

  add("type", sections.type, declareTypeScale, listTypeSteps);
  add("space", sections.space, declareSpaceScale, listSpaces);
  add("grid", sections.grid, declareGrid, listGutter);
  add("tokens", sections.tokens, declareTokens, listTokens);
  add("textStyles", sections.textStyles, declareTextStyles, listTextStyles);

  const breakpoints = sections.stepped ? readBreakpoints(source, config.breakpoints) : [];
  for (const [key, given] of readNamed(source, "stepped", sections.stepped ?? {})) {
    const name = `space-${key}`;
    const settings = readSettings(`${source}: stepped: ${key}`, config);
    const { stops, ...values } = readSizes(settings, given, breakpoints);
    tokens.push({ section: "stepped", kind: "stepped", name, ...values });
    pairs.push(toPair(name, stops[0]?.[1], stops.at(-1)?.[1], { kind: "stepped", stops }));
  }
  return { tokens, pairs };
}
