export { autoScrollFade } from "./auto-scroll-fade.js";
export type { ScrollAxis, ScrollFadeState } from "./measure.js";
export { scrollArrows } from "./scroll-arrows.js";
export type { ScrollArrows, ScrollArrowsOptions } from "./scroll-arrows.js";
export { scrollFade } from "./scroll-fade.js";
export type { ScrollFade, ScrollFadeOptions } from "./track.js";
