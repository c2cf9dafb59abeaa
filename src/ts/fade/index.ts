export type { FadeEasing } from "./gradient.js";
export { calculateFadeMask } from "./mask.js";
export type { FadeEdge, FadeMaskConfig } from "./mask.js";
