// The one pass over every node. It only looks, and sets aside the few nodes that matter.
import type { AtRule, ChildNode, Comment, Declaration, Root, Rule } from "postcss";
import type { ViewportSettings } from "./options.js";

/** What the rules and at-rules around a declaration mean for it. */
export interface Context {
  /** Whether declarations here are properties of an element. */
  isStyle: boolean;
  /** Whether `selectorBlackList` or `mediaQuery` leaves it alone. */
  isSkipped: boolean;
  inKeyframes: boolean;
  /** The orientation that a query around it demands. */
  orientation: string | undefined;
}

/** A declaration that may hold the unit to convert. */
export type Candidate = [declaration: Declaration, context: Context];

/** At-rules that hold descriptors, in which a viewport unit is invalid or means something else. */
const DESCRIPTORS =
  /^(font-(face|feature-values|palette-values)|property|page|counter-style|position-try|view-transition|function|(-\w+-)?viewport|fluid-(type|space))$/;

const OUTSIDE: Context = {
  isStyle: false,
  isSkipped: false,
  inKeyframes: false,
  orientation: undefined,
};

/** Finds a stylesheet's comments, and the declarations that may need converting. */
export function survey(root: Root, settings: ViewportSettings): [Candidate[], Comment[]] {
  const candidates: Candidate[] = [];
  const comments: Comment[] = [];

  function visit(nodes: ChildNode[], context: Context): void {
    for (const node of nodes) {
      if (node.type === "decl") {
        const mayConvert = context.isStyle && node.value.includes(settings.unitToConvert);
        if (mayConvert) candidates.push([node, context]);
      } else if (node.type === "comment") {
        comments.push(node);
      } else if (node.nodes && !holdsDescriptors(node)) {
        visit(node.nodes, enter(node, context, settings));
      }
    }
  }

  visit(root.nodes, OUTSIDE);
  return [candidates, comments];
}

function holdsDescriptors(node: Rule | AtRule): boolean {
  return node.type === "atrule" && DESCRIPTORS.test(node.name.toLowerCase());
}

function enter(node: Rule | AtRule, outer: Context, settings: ViewportSettings): Context {
  if (node.type === "rule") {
    const isSkipped = outer.isSkipped || settings.skipsSelector(node.selector);
    return { ...outer, isStyle: true, isSkipped };
  }

  const name = node.name.toLowerCase();
  if (name === "scope") return { ...outer, isStyle: true };
  if (name.endsWith("keyframes")) return { ...outer, inKeyframes: true };
  if (name !== "media") return outer;
  return {
    ...outer,
    isSkipped: outer.isSkipped || !settings.mediaQuery,
    orientation: findOrientation(node.params) ?? outer.orientation,
  };
}

/** The orientation that every query in a list demands. With `not` or `or`, one may not. */
function findOrientation(queries: string): string | undefined {
  if (!/orientation/i.test(queries) || /(^|[\s,()])(not|or)[\s(]/i.test(queries)) return undefined;
  const [first, ...rest] = queries
    .toLowerCase()
    .split(",")
    .map((query) => /\(\s*orientation\s*:\s*(\w+)/.exec(query)?.[1]);
  return rest.every((other) => other === first) ? first : undefined;
}
