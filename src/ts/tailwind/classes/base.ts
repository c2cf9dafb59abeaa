// The styles that the classes need once on each page.
import { buildInterpolationRoot, registerProperties } from "../../core.js";
import type { Rules } from "../../core.js";
import { isTailwind3, ROOT_SELECTOR } from "../api/api.js";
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
      ...registerProperties(["--tw-border-spacing-x", "--tw-border-spacing-y"], "<length>", "0"),
      ...registerProperties(["--tw-ring-color", "--tw-ring-inset"]),
      ...registerProperties(["--tw-ring-offset-width"], "<length>", "0px"),
      ...registerProperties(["--tw-ring-offset-color"], "*", "#fff"),
      ...registerProperties(["--tw-ring-offset-shadow"], "*", "0 0 #0000"),
    });
  }

  const { relativeTo } = context.settings;
  api.addBase(buildInterpolationRoot(relativeTo));
  api.addBase(buildInterpolationHost(relativeTo));
  api.addBase(declareFadeRoot(context));

  const clampVariables = declareClampVariables(context);
  if (Object.keys(clampVariables).length > 0) api.addBase({ [ROOT_SELECTOR]: clampVariables });
}

/**
 * The interpolation root again, for a shadow root. `@property` does nothing there, so WebKit must
 * divide to get each number, and the host's em is not the root's.
 */
function buildInterpolationHost(relativeTo: string): Rules {
  const root = buildInterpolationRoot(relativeTo)[":root"];
  const byDivision: Rules = { "--fluid-rem": "(1rem / 1px)" };
  for (const unit of ["vw", "vi", "cqi", relativeTo]) {
    byDivision[`--fluid-${unit}`] = `(100${unit} / 1px)`;
  }
  return {
    ":host": { ...(typeof root === "object" && root), "--fluid-1em": "1rem" },
    "@supports (opacity: calc(1px / 1px))": { ":host": byDivision },
  };
}
