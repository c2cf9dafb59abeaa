/** Why one class gets no CSS. It becomes a warning, where any other error fails the build. */
class Refusal extends Error {}

export const CALLER = "fluid-fade/tailwind";

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** Runs `build`, or warns and returns nothing if it refuses what `name` asks for. */
export function attempt<Result>(
  warn: (message: string) => void,
  name: string,
  build: () => Result,
): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    warn(`${CALLER}: ${name} was skipped: ${error.message}.`);
    return undefined;
  }
}
