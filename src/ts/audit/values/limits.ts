/** The deepest nesting of rules, brackets or custom properties: far beyond real stylesheets. */
export const MAX_DEPTH = 100;

/** How deep the brackets in some text go. */
export function measureDepth(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    if (")]}".includes(character)) depth = Math.max(depth - 1, 0);
    if ("([{".includes(character)) deepest = Math.max(deepest, ++depth);
  }
  return deepest;
}
