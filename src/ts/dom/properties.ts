// The custom properties that the runtime registers.
import { EDGES } from "./measure.js";
import { windowOf } from "./nodes.js";

/** An inset that no one has set reads back as this, unlike the `0px` that turns sticky bars off. */
export const NO_INSET = "0.001px";

/** The stylesheet's properties that change as an element scrolls, besides those of each edge. */
const CHANGING = ["ramp-x", "ramp-y", "lane-x", "lane-y", "shadow"];
const EDGE_PREFIXES = ["--fade-offset", "--_ff-bar", "--_ff-at", "--_ff-limit", "--_ff"];

const registered = /* @__PURE__ */ new WeakSet<Document>();

/**
 * Keeps our properties from inheriting, or each write would restyle every child. It also makes an
 * inset read back in px. Unlike `@property`, this reaches shadow roots.
 */
export function registerProperties(document: Document): void {
  if (registered.has(document)) return;
  registered.add(document);

  const length = { syntax: "<length-percentage>", initialValue: NO_INSET };
  const definitions = [
    ...CHANGING.map((name) => ({ name: `--_ff-${name}` })),
    ...EDGE_PREFIXES.flatMap((prefix) => EDGES.map((edge) => ({ name: `${prefix}-${edge}` }))),
    ...EDGES.map((edge) => ({ name: `--fade-inset-${edge}`, ...length })),
  ];
  for (const definition of definitions) {
    try {
      windowOf(document).CSS.registerProperty({ ...definition, inherits: false });
    } catch {
      // Another copy of the package has done it, or the browser is too old to draw a fade.
    }
  }
}
