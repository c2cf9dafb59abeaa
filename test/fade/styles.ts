import { compile } from "../support/sass.ts";

/** A `<style>` from Sass that may use the package's members. */
export function styles(source) {
  return `<style>${compile(`@use "pkg:fluid-fade" as *; ${source}`).css}</style>`;
}
