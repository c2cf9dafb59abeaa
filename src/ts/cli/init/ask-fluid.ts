import { calculateTypeScale, DEFAULTS, readLength, readWidth } from "../../core.js";
import type { Config, Options } from "../../tokens/config/config.js";
import { toAnswer, toValue, valueAt } from "./answers.js";
import type { Edit } from "./edit-json.js";
import { confirm } from "./interview.js";
import type { Ask } from "./interview.js";

/** Utopia's own starting point. */
const TYPE = {
  minFontSize: 18,
  maxFontSize: 20,
  minTypeScale: 1.2,
  maxTypeScale: 1.25,
  positiveSteps: 5,
  negativeSteps: 2,
};
const SPACE = { positiveSteps: [1.5, 2, 3, 4, 6], negativeSteps: [0.75, 0.5, 0.25] };

const TYPE_QUESTIONS = [
  ["minFontSize", "Body text on the narrowest screen, in px or rem"],
  ["maxFontSize", "Body text on the widest screen"],
  ["minTypeScale", "Ratio between type steps on the narrowest screen"],
  ["maxTypeScale", "Ratio between type steps on the widest screen"],
  ["positiveSteps", "Type steps above body text"],
  ["negativeSteps", "Type steps below body text"],
] as const;

/** Asks for a fluid type scale and a fluid space scale. `widths` are those already in use. */
export async function askFluid(ask: Ask, config: Config, widths: Options): Promise<Edit[]> {
  const edits: Edit[] = [];

  async function askFor(
    path: string[],
    message: string,
    fallback: string | number,
    check: (answer: string) => unknown,
  ): Promise<string> {
    const current = valueAt(config, path);
    const answer = await ask({ message, suggestion: toAnswer(current) ?? `${fallback}`, check });
    edits.push([path, toValue(answer, current)]);
    return answer;
  }

  // An answer is checked by making a scale from it and the defaults.
  const tryScale = (options: object): unknown => calculateTypeScale({ ...TYPE, ...options });

  const minWidth = await askFor(
    ["minWidth"],
    "Narrowest screen, in px or rem",
    toAnswer(widths.minWidth) ?? DEFAULTS.minWidth,
    (width) => readWidth("init", "minWidth", width),
  );
  await askFor(
    ["maxWidth"],
    "Widest screen",
    toAnswer(widths.maxWidth) ?? DEFAULTS.maxWidth,
    (maxWidth) => tryScale({ minWidth, maxWidth }),
  );

  const type = new Map<string, string>();
  for (const [key, message] of TYPE_QUESTIONS) {
    const check = (answer: string): unknown => tryScale({ [key]: answer });
    type.set(key, await askFor(["type", key], message, TYPE[key], check));
  }

  // The two kinds of spacing share names such as xl, so a config can have only one.
  if (config.stepped && !config.space) {
    const message = "Replace the stepped spacing with a fluid space scale?";
    if (!(await confirm(ask, message, false))) return edits;
    edits.push([["stepped"], undefined]);
  }

  for (const [end, screen] of Object.entries({ min: "narrowest", max: "widest" })) {
    const fallback = type.get(`${end}FontSize`) ?? "";
    await askFor(["space", `${end}Size`], `Base space on the ${screen} screen`, fallback, (size) =>
      readLength("init", "the size", size, DEFAULTS.rootFontSize),
    );
  }
  if (!config.space) {
    for (const [key, multipliers] of Object.entries(SPACE))
      edits.push([["space", key], multipliers]);
  }
  return edits;
}
