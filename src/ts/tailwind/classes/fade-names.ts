// The fade classes' names, which withFluid needs without the code that builds them.
import type { FadeEdge } from "../../core.js";

/** The static fades. An axis comes before its sides, so that a side can override it. */
export const FADE_EDGES: Record<string, FadeEdge> = {
  "fade-x": "x",
  "fade-y": "y",
  "fade-t": "top",
  "fade-r": "right",
  "fade-b": "bottom",
  "fade-l": "left",
  "fade-s": "start",
  "fade-e": "end",
  "fade-tl": "top-left",
  "fade-tr": "top-right",
  "fade-bl": "bottom-left",
  "fade-br": "bottom-right",
  "fade-radial": "radial",
};

/** The classes that set one custom property to a length. */
export const FADE_LENGTHS: Record<string, string> = {
  "fade-size": "--fade-size",
  "fade-size-t": "--fade-size-top",
  "fade-size-r": "--fade-size-right",
  "fade-size-b": "--fade-size-bottom",
  "fade-size-l": "--fade-size-left",
  "fade-inset-t": "--fade-inset-top",
  "fade-inset-r": "--fade-inset-right",
  "fade-inset-b": "--fade-inset-bottom",
  "fade-inset-l": "--fade-inset-left",
};

/** The fade classes as tailwind-merge's groups. */
export function listFadeGroups(): Record<string, object> {
  const withValue = [...Object.keys(FADE_EDGES), ...Object.keys(FADE_LENGTHS)];
  return {
    ...Object.fromEntries(withValue.map((name) => [name, { [name]: [() => true] }])),
    "fade-linear": { fade: ["linear"] },
    "fade-none": { fade: ["none"] },
    "scroll-fade": { "scroll-fade": ["", "x", "y", "none"] },
  };
}

/** Each of those groups that overrides others, and the groups that it overrides. */
export function listFadeConflicts(): Record<string, string[]> {
  const names = Object.keys(FADE_EDGES);
  return {
    ...Object.fromEntries(names.map((name) => [name, ["fade-none"]])),
    "fade-x": ["fade-none", "fade-l", "fade-r"],
    "fade-y": ["fade-none", "fade-t", "fade-b"],
    "fade-none": names,
  };
}
