// The four edges of a box, and what the runtime says of them.

/** A physical edge, whatever the text direction. */
export type Edge = (typeof EDGES)[number];

/** Which edges to look at. */
export type ScrollAxis = "both" | "x" | "y";

/** Whether content is hidden past each edge, and whether there is any to scroll to at all. */
export type ScrollFadeState = Readonly<Record<Edge | "scrollable", boolean>>;

/** A number of px for each edge. */
export type Distances = Record<Edge, number>;

export const EDGES = ["top", "right", "bottom", "left"] as const;

/** The state of content that fits, and of any element where nothing can be measured. */
export const NO_FADE: ScrollFadeState = {
  top: false,
  right: false,
  bottom: false,
  left: false,
  scrollable: false,
};

export function mapEdges<T>(find: (edge: Edge) => T): Record<Edge, T> {
  return { top: find("top"), right: find("right"), bottom: find("bottom"), left: find("left") };
}

export function isSide(edge: Edge): boolean {
  return edge === "left" || edge === "right";
}

export function isSameState(a: ScrollFadeState, b: ScrollFadeState): boolean {
  return a.scrollable === b.scrollable && EDGES.every((edge) => a[edge] === b[edge]);
}
