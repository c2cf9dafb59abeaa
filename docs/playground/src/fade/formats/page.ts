// The parts of a page that the formats without React share.
import type { Attributes, Example } from "../box.js";
import { hasArrows } from "../choices.js";
import type { Fade } from "../choices.js";
import { joinParagraphs } from "./code.js";
import type { CodeFile } from "./code.js";

export const HEAD = ["<!doctype html>", '<meta name="viewport" content="width=device-width" />'];

/** The id by which `callArrows` finds the faded box. */
export function markForArrows(fade: Fade, { faded }: Example): Attributes {
  return hasArrows(fade) ? { id: faded.look.name } : {};
}

export function callArrows({ faded }: Example): string {
  return `scrollArrows(document.getElementById("${faded.look.name}"));`;
}

/** The files of a project with a bundler: the stylesheet, the script that imports it, and the page. */
export function listProjectFiles(
  fade: Fade,
  example: Example,
  stylesheet: CodeFile,
  markup: string,
): CodeFile[] {
  const imports = [
    ...(fade.kind === "static" ? [] : ['import "fluid-fade/auto";']),
    ...(hasArrows(fade) ? ['import { scrollArrows } from "fluid-fade/dom";'] : []),
    `import "./${stylesheet.name}";`,
  ];
  const head = [...HEAD, '<script type="module" src="./main.js"></script>'];
  return [
    stylesheet,
    {
      name: "main.js",
      text: joinParagraphs(imports, hasArrows(fade) ? [callArrows(example)] : []),
    },
    { name: "index.html", text: joinParagraphs(head, [markup]) },
  ];
}
