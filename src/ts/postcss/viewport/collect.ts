// The one pass over every node. It changes nothing, and collects the few nodes that matter.
import type { ChildNode, Comment, Declaration, Root } from "postcss";
import type { ViewportSettings } from "./options.js";

/** What a stylesheet holds that may concern the plugin. */
export interface RelevantNodes {
  /** The declarations with the unit to convert in their text, or a `$variable` that may hold it. */
  candidates: Declaration[];
  /** The blocks in which a candidate is followed by what could be its conversion. */
  mixedBlocks: Set<Declaration["parent"]>;
  comments: Comment[];
}

/** Sorts a stylesheet's nodes by cheap tests of their text. Variables matter only to a first pass. */
export function collectNodes(
  root: Root,
  settings: ViewportSettings,
  withVariables: boolean,
): RelevantNodes {
  const found: RelevantNodes = { candidates: [], mixedBlocks: new Set(), comments: [] };
  visit(root.nodes, found, settings, withVariables);
  return found;
}

function visit(
  nodes: ChildNode[],
  found: RelevantNodes,
  settings: ViewportSettings,
  withVariables: boolean,
): void {
  let hasCandidate = false;
  for (const node of nodes) {
    if (node.type === "decl") {
      if (hasCandidate && settings.printedUnits.test(node.value))
        found.mixedBlocks.add(node.parent);
      if (
        node.value.includes(settings.unitToConvert) ||
        (withVariables && node.value.includes("$"))
      ) {
        found.candidates.push(node);
        hasCandidate = true;
      }
    } else if (node.type === "comment") {
      found.comments.push(node);
    } else if (node.nodes) {
      visit(node.nodes, found, settings, withVariables);
    }
  }
}
