export { autoScrollFade } from "./auto-scroll-fade.js";
export type { ScrollAxis, ScrollFadeState } from "./measure.js";
export type { ScrollFade, ScrollFadeOptions } from "./options.js";
export { scrollArrows } from "./arrows/scroll-arrows.js";
export type { ScrollArrows, ScrollArrowsOptions } from "./arrows/scroll-arrows.js";
export { scrollFade } from "./scroll-fade.js";
