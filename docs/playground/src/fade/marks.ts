import type { Attributes } from "./box.js";
import type { Fade } from "./choices.js";

/** The attributes that ask fade.css and the script for a fade. */
export function markFade(fade: Fade): Attributes {
  if (fade.kind === "static") return { "data-fade": fade.edges.join(" ") };
  return {
    "data-scroll-fade": fade.axis === "both" ? "" : fade.axis,
    ...(fade.kind === "shadow" && { "data-fade-shadow": "" }),
  };
}
