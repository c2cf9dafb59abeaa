// The styles that the classes need once on each page.
import { buildInterpolationRoot, registerProperties } from "../../core.js";
import { isTailwind3 } from "../api/api.js";
import type { PluginContext } from "../context.js";
import { declareClampVariables } from "./clamp.js";
import { declareFadeRoot } from "./fade.js";

export function addBase(context: PluginContext): void {
  const { api } = context;

  // Tailwind 4 keeps these from inheriting only once a class of its own uses them.
  api.addBase({
    ...registerProperties(["--tw-leading", "--tw-tracking", "--tw-font-weight"]),
    ...registerProperties(["--tw-space-x-reverse", "--tw-space-y-reverse"], "*", "0"),
  });
  if (!isTailwind3(api)) {
    api.addBase({
      ...registerProperties(["--tw-translate-x", "--tw-translate-y"], "*", "0"),
      ...registerProperties(["--tw-border-style", "--tw-outline-style"], "*", "solid"),
    });
  }

  api.addBase(buildInterpolationRoot(context.settings.relativeTo));
  api.addBase(declareFadeRoot(context));

  const clampVariables = declareClampVariables(context);
  if (Object.keys(clampVariables).length > 0) api.addBase({ ":root": clampVariables });
}
