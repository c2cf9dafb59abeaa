// Two properties can override each other only if they are in one family. Most families are the
// first word of the name, as with `margin` and `margin-top`. A family may be wider than it needs
// to be, which costs a few bytes, but never narrower.

/** First words that belong to another's family. */
const RELATIVES = new Map(
  Object.entries({
    inset: "top right bottom left",
    size: "width height inline block logical",
    font: "line",
    grid: "gap row column columns break page rule",
    place: "align justify alignment baseline vertical",
    text: "white",
    overflow: "word",
  }).flatMap(([family, words]) => words.split(" ").map((word) => [word, family])),
);

/** A property's family. A custom property is a family of its own. */
export function findFamily(property: string): string {
  if (property.startsWith("--")) return property;
  const [word = ""] = property
    .toLowerCase()
    .replace(/^-\w+-/, "")
    .split("-");
  return RELATIVES.get(word) ?? word;
}
