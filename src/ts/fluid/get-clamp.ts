import { isMap } from "../internal/config.js";
import { fail } from "../internal/errors.js";
import { MAX_ITEMS, readList } from "../internal/read.js";
import type { SpaceScale } from "./space-scale.js";

type Entry = [label: string, clamp: string];

/**
 * One value of a scale, by its label.
 *
 * @param scale What `calculateTypeScale`, `calculateSpaceScale` or `calculateClamps` returned.
 * @param label Such as `-2`, `"lg"` or `"s-l"`.
 * @example
 * getClamp(calculateTypeScale(config), 2); // "clamp(…)"
 */
export function getClamp(
  scale: readonly { label: string; clamp: string }[] | SpaceScale,
  label: string | number,
): string {
  const items = listItems(scale);
  const wanted = typeof label === "number" ? `${label}` : label;
  // From the end, so that the later of two joined scales wins.
  const found = items.findLast((item) => isMap(item) && item.label === wanted);
  if (found) return readItem(found)[1];

  const labels = [...new Map(items.map(readItem)).keys()];
  return fail("getClamp", "label", `one of ${labels.join(", ")}`, label);
}

/** The items of a scale. A space scale holds several lists. */
function listItems(scale: unknown): unknown[] {
  const lists = isMap(scale) ? Object.values(scale) : [scale];
  const items = lists.flatMap((list) => readList("getClamp", "scale", list, MAX_ITEMS));
  if (items.length === 0) fail("getClamp", "scale", "one or more steps, sizes or pairs", scale);
  return items;
}

function readItem(item: unknown): Entry {
  if (isMap(item) && typeof item.label === "string" && typeof item.clamp === "string") {
    return [item.label, item.clamp];
  }
  const expected = "from calculateTypeScale, calculateSpaceScale or calculateClamps";
  return fail("getClamp", "each item in scale", expected, item);
}
