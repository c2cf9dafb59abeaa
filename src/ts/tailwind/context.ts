import type { Host } from "./host.js";
import type { Options } from "./options.js";
import type { Scale, ScaleReader } from "./scales.js";
import type { Theme } from "./theme.js";

/** What every part of the plugin works from, for one build. */
export interface Context extends Options {
  host: Host;
  theme: Theme;
  /** Classes that share a scale share its reader, and so what it has looked up. */
  getReader: (scale: Scale) => ScaleReader;
}

/** Why one class gets no CSS. It becomes a warning, where any other error fails the build. */
class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** Runs `build`, or warns and returns nothing if it refuses what `name` asks for. */
export function attempt<Result>(
  context: Context,
  name: string,
  build: () => Result,
): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.warn(`${context.settings.caller}: ${name} was skipped: ${error.message}.`);
    return undefined;
  }
}
