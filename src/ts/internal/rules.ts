// CSS as data, which is the only form that a Tailwind plugin can hand over.

/** Declarations, and rules nested under a selector or an at-rule, in the order to print them. */
export interface Rules {
  [key: string]: string | Rules;
}

/** Registers custom properties so that nested elements do not inherit them. */
export function registerProperties(
  names: readonly string[],
  syntax = "*",
  initial?: string,
): Rules {
  const rule = {
    syntax: `"${syntax}"`,
    inherits: "false",
    ...(initial && { "initial-value": initial }),
  };
  return Object.fromEntries(names.map((name) => [`@property ${name}`, rule]));
}

/** Prints rules as Sass's expanded style does, which leaves a blank line after a style rule. */
export function printRules(rules: Rules): string {
  const items = Object.entries(rules).map(([key, value]) => {
    if (typeof value === "string") return `${key}: ${value};`;
    const block = `${key} {\n${printRules(value).replaceAll(/^(?=.)/gm, "  ")}\n}`;
    return key.startsWith("@") ? block : `${block}\n`;
  });
  return items.join("\n").trimEnd();
}
