export * from "./fade/index.js";
export * from "./fluid/index.js";
export { FluidFadeError } from "./internal/errors.js";
export type { Length, Width } from "./internal/read.js";
