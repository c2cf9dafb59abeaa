// fade-t-8, fade-size-8 and scroll-fade. The core builds their rules.
import { readFadeSize } from "../fade/gradient.js";
import { buildFadeMask } from "../fade/mask.js";
import type { Rules } from "../internal/rules.js";
import { buildScrollFade } from "../fade/scroll.js";
import { readCssValue } from "../internal/css-text.js";
import { FluidFadeError } from "../internal/errors.js";
import { attempt, refuse } from "./context.js";
import type { Context } from "./context.js";
import type { Family } from "./register.js";
import { FADE_EDGES, spacing } from "./utilities.js";

const SCROLL_AXES = { DEFAULT: "both", x: "x", y: "y" } as const;

export function listFadeFamilies(context: Context): Family[] {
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

export function registerScrollFades(context: Context): void {
  function build(value: string): Rules {
    const axis = Object.values(SCROLL_AXES).find((known) => known === value);
    if (!axis) refuse("its axis must be x or y. Set its size with fade-size-*");
    return buildScrollFade(context.settings.caller, { axis }).style;
  }
  context.host.matchUtilities(
    {
      "scroll-fade": (value) =>
        attempt(context, `scroll-fade-[${value}]`, () => build(value)) ?? [],
    },
    { values: SCROLL_AXES },
  );
}

/** What the fades need at the top level of the stylesheet. */
export function declareFadeRoot({ settings }: Context): Rules {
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
    refuse(`its ${error.message.slice(`${caller}: `.length, -1)}`);
  }
}
