/** Every control's starting text, by the name that it has in the form and in a link. */
export const INITIAL = {
  "one.minSize": "24",
  "one.maxSize": "44",
  "one.minWidth": "320",
  "one.maxWidth": "1240",
  minWidth: "320",
  maxWidth: "1240",
  relativeTo: "viewport-width",
  usePx: "false",
  rootFontSize: "16",
  precision: "4",
  "type.minFontSize": "18",
  "type.maxFontSize": "20",
  "type.minTypeScale": "1.2",
  "type.maxTypeScale": "1.333",
  "type.positiveSteps": "5",
  "type.negativeSteps": "1",
  "type.labelStyle": "utopia",
  "space.minSize": "16",
  "space.maxSize": "20",
  "space.positiveSteps": "1.5, 2, 3, 4",
  "space.negativeSteps": "0.75, 0.5",
  "space.customSizes": "s-l",
  tokens: "",
  "grid.minGutter": "16",
  "grid.maxGutter": "32",
  "grid.columnMaxWidth": "72",
  "grid.columns": "12",
  "fade.kind": "scroll",
  "fade.axis": "both",
  "fade.edges": "bottom",
  "fade.size": "48px",
  "fade.shadowSize": "12px",
  "fade.easing": "smooth",
  "fade.arrows": "false",
  "fade.example": "list",
  "fade.format": "html",
  width: "768",
  format: "css",
};

export type Field = keyof typeof INITIAL;

/** The whole page's state, as the user typed it. */
export type State = Record<Field, string>;

export function isField(name: string): name is Field {
  return Object.hasOwn(INITIAL, name);
}

/** Whether a hash holds a state, as opposed to a section's name or another site's parameters. */
export function holdsState(hash: string): boolean {
  return hash.includes("=") && [...readParameters(hash).keys()].some(isField);
}

/** A hash's names and values, without the `:~:text=` that a browser adds to point at some words. */
export function readParameters(hash: string): URLSearchParams {
  return new URLSearchParams(hash.replaceAll(/^#|:~:.*/g, ""));
}

/** A field's text without its outer spaces. A half-typed `1.` counts as `1`. */
export function tidy(text: string): string {
  return text.trim().replaceAll(/(?<![\w.])(\d+)\.(?![\d.])/g, "$1");
}

/** A field's text as a config would hold it: a number, a flag, a word, or nothing. */
export function toValue(text: string): number | boolean | string | undefined {
  const word = tidy(text).toLowerCase();
  if (word === "") return undefined;
  if (word === "true" || word === "false") return word === "true";
  return /^-?\d*\.?\d+$/.test(word) ? Number(word) : word;
}

/** The dash after a pair's first half, with any spaces. In `8-12 -4--8`, the spaced one is a minus. */
const PAIR_DASH = /(?<=(?:^|[\s,])-?[\w.]+)\s*[-–—]\s*/g;

/** The items of a list. What looks like a decimal comma, as in `1,5 2 3`, does not part two items. */
export function toItems(text: string): string[] {
  const list = tidy(text).replaceAll(PAIR_DASH, "-");
  const mayHaveDecimalComma = /\s|^[01],/.test(list);
  return list.match(mayHaveDecimalComma ? /(?<!\S)\d+,\d+(?=,?(\s|$))|[^\s,]+/g : /[^,]+/g) ?? [];
}
