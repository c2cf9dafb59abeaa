// fade-t-8, fade-size-8 and scroll-fade. The core builds their rules.
import {
  buildFadeMask,
  buildScrollFade,
  FluidFadeError,
  formatProblem,
  readCssValue,
  readFadeSize,
} from "../../core.js";
import type { Rules } from "../../core.js";
import type { Family } from "../api/families.js";
import type { PluginContext } from "../context.js";
import { attempt, refuse } from "../refusal.js";
import { FADE_EDGES, spacing } from "./utilities.js";

const SCROLL_AXES = { DEFAULT: "both", x: "x", y: "y" } as const;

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
    createFamily("fade-size", (size) => ({
      "--fade-size": readCssValue(caller, "size", size, "px", precision),
    })),
  ];
}

export function addScrollFades(context: PluginContext): void {
  function build(value: string): Rules {
    const axis = Object.values(SCROLL_AXES).find((known) => known === value);
    if (!axis) refuse("its axis must be x or y. Set its size with fade-size-*");
    return buildScrollFade(context.settings.caller, { axis }).style;
  }
  context.api.matchUtilities(
    {
      "scroll-fade": (value) =>
        attempt(context.warn, `scroll-fade-[${value}]`, () => build(value)) ?? [],
    },
    { values: SCROLL_AXES },
  );
}

/** What the fades need at the top level of the stylesheet. */
export function declareFadeRoot({ settings }: PluginContext): Rules {
  const edges = Object.values(FADE_EDGES);
  return {
    ...buildFadeMask(settings.caller, { edges }).root,
    ...buildScrollFade(settings.caller, {}).root,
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
