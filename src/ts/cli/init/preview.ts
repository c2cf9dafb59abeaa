import { formatNumber, readSettings, readSize } from "../../core.js";
import type { TokenSet } from "../../tokens/write/whole-file.js";

/** With its heading and a question, this many fit a terminal of 24 lines. */
const MAX_ROWS = 18;

/** A pair such as space-s-m only repeats the sizes of two other rows. */
const SPACE_PAIR = /^space-\w+-\w+$/;

/** A table of each token's narrowest and widest size. */
export function formatPreview(set: TokenSet): string {
  const { pairs } = set;
  const shown = pairs.filter(({ name }) => !SPACE_PAIR.test(name)).slice(0, MAX_ROWS);
  const shared = readSettings(set.source, set.settings);

  const rows = shown.map(({ name, min, max, details }) => {
    const settings = readSettings(set.source, details, shared);
    const sizes = [min, max].map((size) => `${formatNumber(readSize(settings, name, size), 1)}px`);
    return [name, ...sizes];
  });
  const width = Math.max(0, ...shown.map(({ name }) => name.length));
  const lines = [["", "narrow", "wide"], ...rows].map(
    ([name = "", ...sizes]) => name.padEnd(width) + sizes.map((size) => size.padStart(9)).join(""),
  );
  if (pairs.length > shown.length) lines.push(`and ${pairs.length - shown.length} more tokens`);
  return lines.join("\n");
}
