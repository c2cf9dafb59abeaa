/** Every control's starting text, by the name that it has in the form and in a link. */
export const INITIAL = {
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
  "fade.size": "48px",
  "fade.easing": "smooth",
  width: "768",
  format: "css",
};

export type Field = keyof typeof INITIAL;

/** The whole page's state, as the user typed it. Only the library decides what is valid. */
export type State = Record<Field, string>;

/** Messages to show, by the field that they are about. `link` is the import field. */
export type Problems = Map<Field | "link", string>;

export function isField(name: string): name is Field {
  return Object.hasOwn(INITIAL, name);
}

/** A field's text as a config would hold it: a number, a flag, a word, or nothing. */
export function toValue(text: string): number | boolean | string | undefined {
  const word = text.trim().toLowerCase();
  if (word === "") return undefined;
  if (word === "true" || word === "false") return word === "true";
  return /^-?\d*\.?\d+$/.test(word) ? Number(word) : word;
}
