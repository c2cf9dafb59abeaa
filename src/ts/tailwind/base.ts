// The styles that the classes need once on each page.
import { register } from "../fade/rules.js";
import type { Rules } from "../fade/rules.js";
import { generateInterpolationRoot } from "../fluid/interpolate.js";
import { declareClampVariables } from "./clamp-classes.js";
import type { Context } from "./context.js";
import { declareFadeRoot } from "./fade-classes.js";
import { isTailwind3 } from "./host.js";

export function addBase(context: Context): void {
  const { host } = context;

  // Tailwind 4 keeps these from inheriting only once a class of its own uses them.
  host.addBase({
    ...register(["--tw-leading", "--tw-tracking", "--tw-font-weight"]),
    ...register(["--tw-space-x-reverse", "--tw-space-y-reverse"], "*", "0"),
  });
  if (!isTailwind3(host)) {
    host.addBase({
      ...register(["--tw-translate-x", "--tw-translate-y"], "*", "0"),
      ...register(["--tw-border-style", "--tw-outline-style"], "*", "solid"),
    });
  }

  host.addBase(declareInterpolationRoot(context));
  host.addBase(declareFadeRoot(context));

  const clampVariables = declareClampVariables(context);
  if (Object.keys(clampVariables).length > 0) host.addBase({ ":root": clampVariables });
}

/** Tailwind takes no CSS text, so the core's is read back as rules. */
function declareInterpolationRoot({ settings }: Context): Rules {
  // Checked settings hold the unit as a plain string, which the core's public type would refuse.
  const options: object = { relativeTo: settings.relativeTo };
  return readLines(generateInterpolationRoot(options).split("\n").values());
}

/** Reads one block, from lines that each hold an opening, a declaration or a closing brace. */
function readLines(lines: IterableIterator<string>): Rules {
  const rules: Rules = {};
  for (const line of lines) {
    const text = line.trim();
    if (text === "}") break;
    const colon = text.indexOf(":");
    if (text.endsWith("{")) rules[text.slice(0, -1).trim()] = readLines(lines);
    else if (text) rules[text.slice(0, colon)] = text.slice(colon + 1, -1).trim();
  }
  return rules;
}
