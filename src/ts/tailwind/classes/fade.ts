// fade-t-8, fade-size-8 and scroll-fade. The core builds their rules.
import {
  buildFadeMask,
  buildNoFadeMask,
  buildScrollFade,
  FluidFadeError,
  formatProblem,
  LINEAR_EASING,
  NO_SCROLL_FADE,
  readCssValue,
  readFadeSize,
  registerProperties,
} from "../../core.js";
import type { Rules } from "../../core.js";
import type { TailwindApi } from "../api/api.js";
import type { Family } from "../api/families.js";
import type { PluginContext } from "../context.js";
import { refuse } from "../refusal.js";
import { FADE_EDGES, FADE_LENGTHS } from "./fade-names.js";
import { spacing } from "./utilities.js";

export function listFadeFamilies(context: PluginContext): Family[] {
  const { caller, precision } = context.settings;
  const reader = context.getReader(spacing("spacing"));

  function createFamily(name: string, build: (size: string) => Rules): Family {
    return {
      name,
      suggest: reader.suggest,
      takesPair: false,
      takesMinus: false,
      build({ first }) {
        const size = first.isKey ? reader.spell(first.text) : first.text;
        checkSize(caller, size);
        return build(size);
      },
    };
  }

  return [
    ...Object.entries(FADE_EDGES).map(([name, edges]) =>
      createFamily(name, (size) => buildFadeMask(caller, { edges, size }).style),
    ),
    ...Object.entries(FADE_LENGTHS).map(([name, property]) =>
      createFamily(name, (size) => ({
        [property]: readCssValue(caller, "size", size, "px", precision),
      })),
    ),
  ];
}

/** Adds the fade classes that take a keyword, and no length. */
export function addScrollFades({ api, settings }: PluginContext): void {
  addKeywords(api, "fade", { linear: () => LINEAR_EASING, none: buildNoFadeMask });
  addKeywords(api, "scroll-fade", {
    DEFAULT: () => buildScrollFade(settings.caller, {}).style,
    x: () => buildScrollFade(settings.caller, { axis: "x" }).style,
    y: () => buildScrollFade(settings.caller, { axis: "y" }).style,
    none: () => NO_SCROLL_FADE,
  });
}

/** Other values get no warning, since another library may own them, as shadcn does `scroll-fade-[8px]`. */
function addKeywords(api: TailwindApi, name: string, classes: Record<string, () => Rules>): void {
  const builders = new Map(Object.entries(classes));
  const values = Object.fromEntries([...builders.keys()].map((keyword) => [keyword, keyword]));
  api.matchUtilities({ [name]: (keyword) => builders.get(keyword)?.() ?? [] }, { values });
}

/** What the fades need at the top level of the stylesheet. */
export function declareFadeRoot({ settings }: PluginContext): Rules {
  const edges = Object.values(FADE_EDGES);
  return {
    ...buildFadeMask(settings.caller, { edges }).root,
    ...buildScrollFade(settings.caller, {}).root,
    ...registerProperties(Object.keys(LINEAR_EASING)),
  };
}

function checkSize(caller: string, size: string): void {
  try {
    readFadeSize(caller, size);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    refuse(`its ${formatProblem(error)}`);
  }
}
