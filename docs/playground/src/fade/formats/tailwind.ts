import { FADE_EDGES } from "../../../../../src/ts/tailwind/classes/fade-names.js";
import type { Example } from "../box.js";
import { isLinear } from "../choices.js";
import type { Fade } from "../choices.js";
import { markFade } from "../marks.js";
import { printMarkup } from "../print-markup.js";
import { joinParagraphs } from "./code.js";
import type { FadeCode } from "./code.js";
import { listProjectFiles, markForArrows } from "./page.js";

const STYLESHEET = [
  '@import "tailwindcss";',
  '@import "fluid-fade/fade.css" layer(base);',
  '@plugin "fluid-fade/tailwind";',
];

/** Tailwind 4. The attribute marks a scroller, and classes tune it. */
export function toTailwind(fade: Fade, example: Example): FadeCode {
  const markup = printMarkup(example, {
    classesOf: ({ tailwind }) => tailwind,
    fadeAttributes: {
      ...markForArrows(fade, example),
      ...(fade.kind !== "static" && markFade(fade)),
      class: listClasses(fade).join(" "),
    },
  });
  const stylesheet = { name: "style.css", text: joinParagraphs(STYLESHEET) };
  return {
    files: listProjectFiles(fade, example, stylesheet, markup),
    setUp: "Install fluid-fade in a project that has Tailwind 4 and a bundler.",
  };
}

function listClasses(fade: Fade): string[] {
  // In a class, Tailwind reads an underscore as a space.
  const size = `[${fade.size.replaceAll(" ", "_")}]`;
  const sized = listFamilies(fade).map((family) => `${family}-${size}`);
  return isLinear(fade) ? [...sized, "fade-linear"] : sized;
}

function listFamilies(fade: Fade): string[] {
  if (fade.kind !== "static") return ["fade-size"];
  // No class fades all four sides.
  const edges = fade.edges.flatMap((edge) => (edge === "all" ? ["x", "y"] : [edge]));
  return Object.entries(FADE_EDGES)
    .filter(([, edge]) => edges.includes(edge))
    .map(([family]) => family);
}
