import type { Example } from "../box.js";
import type { Fade } from "../choices.js";
import { markFade } from "../marks.js";
import { printCss } from "../print-css.js";
import { printMarkup } from "../print-markup.js";
import { joinParagraphs } from "./code.js";
import type { CodeFile, FadeCode } from "./code.js";
import { listProjectFiles, markForArrows } from "./page.js";

/** A mixin in place of fade.css. */
export function toSass(fade: Fade, example: Example): FadeCode {
  const marks = fade.kind === "static" ? {} : markFade(fade);
  const markup = printMarkup(example, {
    fadeAttributes: { ...markForArrows(fade, example), ...marks },
  });
  return {
    files: listProjectFiles(fade, example, writeScss(fade, example), markup),
    setUp: "Install fluid-fade and `sass@1`, and build with a bundler such as Vite.",
  };
}

export function writeScss(fade: Fade, example: Example): CodeFile {
  const css = printCss(example, [`@include ${callMixin(fade)}`]);
  return { name: "style.scss", text: joinParagraphs(['@use "fluid-fade/fade" as *;'], [css]) };
}

function callMixin(fade: Fade): string {
  if (fade.kind === "shadow") return `scroll-shadow(${fade.axis}, ${fade.size})`;
  if (fade.kind === "scroll") return `scroll-fade(${fade.axis}, ${fade.size}, ${fade.easing})`;
  return `fade-mask(${fade.edges.join(" ")}, ${fade.size}, ${fade.easing})`;
}
