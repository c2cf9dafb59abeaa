// The styles that the classes need once on each page.
import { register } from "../internal/rules.js";
import { buildInterpolationRoot } from "../fluid/interpolate.js";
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

  host.addBase(buildInterpolationRoot(context.settings.relativeTo));
  host.addBase(declareFadeRoot(context));

  const clampVariables = declareClampVariables(context);
  if (Object.keys(clampVariables).length > 0) host.addBase({ ":root": clampVariables });
}
