import type { Node } from "postcss";

/** Gives a new node another's place in the source, for source maps and for matching files. */
export function withSourceOf<Made extends Node>(original: Node, made: Made): Made {
  if (original.source) made.source = original.source;
  return made;
}
