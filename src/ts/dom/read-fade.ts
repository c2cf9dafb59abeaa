// One reading of a `scrollFade`: what `scrollEdges` measures, and then each of the parts.
import type { EdgeSettings } from "./checks.js";
import { EDGES, isSide, mapEdges } from "./edges.js";
import type { Edge } from "./edges.js";
import { markEdges } from "./engine/marks.js";
import { register, registerGrowth } from "./engine/properties.js";
import type { Reading } from "./engine/track.js";
import { isPage, styleOf, windowOf } from "./nodes.js";
import { findLimits, findState, measureHidden } from "./overflow.js";
import { findFocusRoom } from "./parts/focus.js";
import { fits, measureGaps } from "./parts/frame.js";
import { readInsets } from "./parts/insets.js";
import { hasPlainRoundCorners } from "./parts/paint.js";
import { measureScrollbars } from "./parts/scrollbars.js";
import { measureBands } from "./parts/sticky/bands.js";
import type { BarSearch } from "./parts/sticky/search.js";

/** `found` is null while a selector waits for its scroller. */
export function readFade(
  element: HTMLElement,
  found: HTMLElement | null,
  { axis, threshold }: EdgeSettings,
  search: BarSearch,
): Reading {
  const scroller = found ?? element;
  const hidden = found && !isPage(found) ? measureHidden(found, axis) : mapEdges(() => 0);
  const state = findState(hidden, threshold);

  const isFrame = found !== element;
  const scrollbars = measureScrollbars(scroller);
  const gaps = measureGaps(element, scroller);
  // A header that is stuck to the top still scrolls sideways, and so may be faded at its sides.
  const scrolls = (edge: Edge): boolean =>
    (isSide(edge) ? hidden.left + hidden.right : hidden.top + hidden.bottom) > 0;
  const bars = state.scrollable ? search.find(scroller).filter(({ edge }) => scrolls(edge)) : [];
  const bands = measureBands(scroller, scrollbars, bars);
  const insets = readInsets(element);

  // The author's inset takes the place of all that we would put between the scrollbar and the fade.
  const starts = mapEdges(
    (edge) => scrollbars[edge] + (insets[edge] ?? gaps[edge] + bands[edge].depth),
  );
  const focus = findFocusRoom(element, scroller, gaps, starts);

  // A fade shrinks before a bar that comes near, as it does before the end.
  const room = mapEdges((edge) =>
    insets[edge] === undefined ? Math.min(hidden[edge], bands[edge].clearance) : hidden[edge],
  );
  const limits = findLimits(scroller, state, room);
  const marks = markEdges(
    state,
    mapEdges((edge) => Math.min(limits[edge], focus.limits?.[edge] ?? Infinity)),
  );

  // A change of less than a device pixel would repaint the mask, and show nothing new.
  const { devicePixelRatio } = windowOf(element);
  function formatPx(px: number): string {
    const snapped = Math.round(px * devicePixelRatio) / devicePixelRatio;
    return snapped > 0 ? `${snapped}px` : "";
  }

  for (const edge of EDGES) {
    const offset = Math.max(scrollbars[edge], focus.ringDepth ?? 0);
    const hasBar = insets[edge] === undefined && starts[edge] > offset;
    marks[`--fade-offset-${edge}`] = offset ? `${offset}px` : "";
    marks[`--_ff-bar-${edge}`] = hasBar ? formatPx(starts[edge]) : "";
    marks[`--_ff-gap-${edge}`] = formatPx(Math.min(gaps[edge], insets[edge] ?? Infinity));
  }
  const isUnclipped = state.scrollable && hasPlainRoundCorners(styleOf(element));
  marks["--_ff-unclipped"] = isUnclipped ? "no-clip no-repeat" : "";
  marks["--_ff-ring"] = focus.ring?.outline ?? "";
  marks["--_ff-ring-offset"] = focus.ring?.outlineOffset ?? "";
  marks["data-ff-ring"] = focus.ring ? "true" : "";
  marks["data-ff-mask"] = focus.isUnmasked ? "none" : "";
  marks["data-ff-frame"] = isFrame ? (fits(element) ? "fits" : "scrolls") : "";
  return { state, marks };
}

/** Registers the marks above, and the stylesheet's properties that are made from them. */
export function registerFade(element: Element): void {
  const atEdges = (prefix: string): string[] => EDGES.map((edge) => `${prefix}-${edge}`);
  registerGrowth(element);
  register(element, atEdges("--_ff-inset"), { syntax: "<length-percentage>", initialValue: "0px" });
  register(element, [
    ...["unclipped", "ring", "ring-offset", "lane-x", "lane-y"].map((name) => `--_ff-${name}`),
    ...["--_ff-gap", "--_ff-at", "--_ff-bar", "--fade-offset", "--fade-inset"].flatMap(atEdges),
  ]);
}
