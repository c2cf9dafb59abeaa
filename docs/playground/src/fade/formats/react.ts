import type { Attributes, Example } from "../box.js";
import { isLinear } from "../choices.js";
import type { Axis, Fade } from "../choices.js";
import { markFade } from "../marks.js";
import { printCss } from "../print-css.js";
import { printMarkup } from "../print-markup.js";
import type { Dialect } from "../print-markup.js";
import { joinParagraphs } from "./code.js";
import type { CodeFile, FadeCode } from "./code.js";
import { printLinearMask } from "./linear-mask.js";
import { writeScss } from "./sass.js";

const FADE_CSS = 'import "fluid-fade/fade.css";';
const FADE_SCROLL = 'import { FadeScroll } from "fluid-fade/react";';
const INSTALL = "Install fluid-fade in a project that has React 18 or 19.";

const ORIENTATIONS: Record<Axis, string> = { both: "both", y: "vertical", x: "horizontal" };

/** A component and its stylesheet. */
export function toReact(fade: Fade, example: Example): FadeCode {
  if (fade.kind === "static" && isLinear(fade)) {
    const stylesheet = writeCss(printLinearMask(example, fade.edges, fade.size));
    const files = listFiles(example, [], { fadeAttributes: {} }, stylesheet);
    return { files, setUp: "This component needs nothing but React." };
  }
  if (fade.kind === "static") {
    const stylesheet = writeCss(printCss(example, [`--fade-size: ${fade.size}`]));
    const files = listFiles(example, [FADE_CSS], { fadeAttributes: markFade(fade) }, stylesheet);
    return { files, setUp: INSTALL };
  }

  const { tag } = example.faded;
  const props: Attributes = {
    ...(tag !== "div" && { as: tag }),
    orientation: ORIENTATIONS[fade.axis],
    ...(!isLinear(fade) && { fadeSize: fade.size }),
    ...(fade.hasArrows && { arrows: "" }),
    ...(fade.kind === "shadow" && { "data-fade-shadow": "" }),
  };
  const dialect = { fadeComponent: "FadeScroll", fadeAttributes: props };
  const stylesheet = isLinear(fade) ? writeScss(fade, example) : writeCss(printCss(example));
  return {
    files: listFiles(example, [FADE_CSS, FADE_SCROLL], dialect, stylesheet),
    setUp: isLinear(fade) ? `${INSTALL} A linear scroll fade needs \`sass@1\` too.` : INSTALL,
  };
}

function writeCss(css: string): CodeFile {
  return { name: "style.css", text: `${css}\n` };
}

function listFiles(
  example: Example,
  imports: string[],
  dialect: Dialect,
  stylesheet: CodeFile,
): CodeFile[] {
  const text = joinParagraphs(
    [...imports, `import "./${stylesheet.name}";`],
    [
      `export default function ${example.component}() {`,
      "  return (",
      printMarkup(example, { ...dialect, isJsx: true }, "    "),
      "  );",
      "}",
    ],
  );
  return [{ name: `${example.component}.jsx`, text }, stylesheet];
}
