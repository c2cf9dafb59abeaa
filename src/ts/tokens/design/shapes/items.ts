// { "items": [{ "name": "s", "min": 8, "max": 12 }] }, as CUBE CSS projects keep Utopia's sizes
import { isMap } from "../../../core.js";
import type { DesignSet } from "../entries.js";
import { pairValues } from "./candidate.js";
import type { Candidate, Words } from "./candidate.js";

export function readItems(set: DesignSet, words: Words): Candidate[] {
  const { items, title } = set.root;
  // A list has no types, but its title says what it is for.
  const scope =
    typeof title === "string"
      ? title.replace(/\b(?:text|type) (?=size|scale)\w+/i, "font size")
      : "";

  return (Array.isArray(items) ? items : []).filter(isMap).flatMap((node) => {
    const path =
      typeof node.name === "string" || typeof node.name === "number" ? `${node.name}` : "";
    const types = { ownType: undefined, groupType: "sizing" };
    return pairValues(
      { set, names: [path], path, value: node, ...types, scope, node, group: set.root },
      node,
      words,
    );
  });
}
