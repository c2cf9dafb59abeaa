import type { Example } from "../box.js";
import { hasArrows, isLinear } from "../choices.js";
import type { Fade } from "../choices.js";
import { markFade } from "../marks.js";
import { printCss } from "../print-css.js";
import { printMarkup } from "../print-markup.js";
import { joinParagraphs } from "./code.js";
import type { FadeCode } from "./code.js";
import { printLinearMask } from "./linear-mask.js";
import { callArrows, HEAD, markForArrows } from "./page.js";

const DIST = "node_modules/fluid-fade/dist";

const NOT_LINEAR =
  "This code gives a smooth fade: fade.css has no linear scroll fade. " +
  "For Linear, choose Sass, React or Tailwind.";

/** One page, with no build. */
export function toHtml(fade: Fade, example: Example): FadeCode {
  if (fade.kind === "static" && isLinear(fade)) {
    const css = printLinearMask(example, fade.edges, fade.size);
    const text = joinParagraphs(
      HEAD,
      [printStyle(css)],
      [printMarkup(example, { fadeAttributes: {} })],
    );
    return { files: [{ name: "index.html", text }], setUp: "This file needs nothing installed." };
  }

  const fadeAttributes = { ...markForArrows(fade, example), ...markFade(fade) };
  const text = joinParagraphs(
    [...HEAD, `<link rel="stylesheet" href="${DIST}/fade.css" />`, ...listScript(fade, example)],
    [printStyle(printCss(example, [`--fade-size: ${fade.size}`]))],
    [printMarkup(example, { fadeAttributes })],
  );
  const open = hasArrows(fade) ? "Open the page from a server, since its script is a module. " : "";
  return {
    files: [{ name: "index.html", text }],
    setUp: `Install fluid-fade in the folder of index.html. ${open}When you publish the page, copy \`${DIST}\` with it.`,
    ...(isLinear(fade) && { warning: NOT_LINEAR }),
  };
}

function listScript(fade: Fade, example: Example): string[] {
  if (fade.kind === "static") return [];
  if (!fade.hasArrows) return [`<script src="${DIST}/auto.global.js" defer></script>`];
  return [
    '<script type="module">',
    `  import { autoScrollFade, scrollArrows } from "./${DIST}/dom/index.js";`,
    "",
    "  autoScrollFade();",
    `  ${callArrows(example)}`,
    "</script>",
  ];
}

function printStyle(css: string): string {
  return `<style>\n${css.replaceAll(/^(?=.)/gm, "  ")}\n</style>`;
}
