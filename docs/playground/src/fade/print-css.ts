import type { Box, Example } from "./box.js";

/** An example's stylesheet. `fadeLines` are the statements that end the faded box's rule. */
export function printCss({ root, faded }: Example, fadeLines: string[] = []): string {
  function listRules(box: Box): string[] {
    const later = typeof box.children === "string" ? [] : box.children.flatMap(listRules);
    if (!box.look) return later;

    const { name, declarations, inside = {} } = box.look;
    return [
      printRule(`.${name}`, box === faded ? [...declarations, ...fadeLines] : declarations),
      ...Object.entries(inside).map(([part, lines]) => printRule(`.${name} ${part}`, lines)),
      ...later,
    ];
  }
  return listRules(root).join("\n\n");
}

export function printRule(selector: string, lines: string[]): string {
  return `${selector} {\n${lines.map((line) => `  ${line};\n`).join("")}}`;
}
