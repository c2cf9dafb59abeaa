import { sizeAt } from "../../../src/ts/core.js";
import { find, svg } from "./elements.js";
import type { Scales, Step } from "./scales.js";

const plot = find("#plot", SVGSVGElement);

/** The left and right margins match those of the slider above, so that the two line up. */
const MARGIN = { top: 12, right: 40, bottom: 28, left: 40 };
const LABEL_HEIGHT = 13;

/** The widest viewport worth showing: a little past the last thing that happens. */
export function widestWidth({ checked, steps }: Scales): number {
  const ends = steps.map((step) => step.failure?.[1] ?? 0);
  return Math.ceil((Math.max(1440, checked.maxWidth, ...ends) * 1.1) / 100) * 100;
}

/** Draws each step's size against the viewport, with a marker at `width`. */
export function showPlot(scales: Scales, width: number): void {
  const { steps } = scales;
  const box = plot.getBoundingClientRect();
  const right = Math.max(MARGIN.left, box.width - MARGIN.right);
  const bottom = box.height - MARGIN.bottom;
  const widest = widestWidth(scales);
  const largest =
    Math.max(1, ...steps.flatMap(({ points }) => points.map(([, size]) => size))) * 1.08;

  const x = (at: number): number => MARGIN.left + ((right - MARGIN.left) * at) / widest;
  const y = (size: number): number =>
    bottom - ((bottom - MARGIN.top) * Math.max(0, size)) / largest;
  const yAt = (step: Step, at: number): number => y(sizeAt(step.points, at));

  function line(step: Step, from: number, to: number, kind: string): SVGElement {
    const bends = step.points.map(([at]) => at).filter((at) => at > from && at < to);
    const points = [from, ...bends, to].map((at) => `${x(at)},${yAt(step, at)}`);
    return svg("polyline", { class: kind, points: points.join(" ") });
  }

  const failing = steps.flatMap((step) =>
    step.failure ? { step, from: step.failure[0], to: step.failure[1] } : [],
  );
  let lastLabel = Infinity;

  plot.replaceChildren(
    ...failing.map(({ from, to }) =>
      svg("rect", {
        class: "band",
        x: x(from),
        width: x(to) - x(from),
        y: MARGIN.top,
        height: bottom - MARGIN.top,
      }),
    ),
    ...ticks(largest, 5).flatMap((size) => [
      svg("line", { class: "grid", x1: MARGIN.left, x2: right, y1: y(size), y2: y(size) }),
      svg("text", { class: "tick-y", x: MARGIN.left - 8, y: y(size) }, `${size}`),
    ]),
    ...ticks(widest, box.width / 90).map((at) =>
      svg("text", { class: "tick-x", x: x(at), y: bottom + 20 }, `${at}px`),
    ),
    ...steps.map((step) => line(step, 0, widest, "step")),
    ...failing.map(({ step, from, to }) => line(step, from, to, "fails")),
    ...steps.flatMap((step) => {
      const at = yAt(step, widest);
      if (Math.abs(lastLabel - at) < LABEL_HEIGHT) return [];
      lastLabel = at;
      return svg("text", { class: "name", x: right + 8, y: at }, step.label);
    }),
    svg("line", { class: "marker", x1: x(width), x2: x(width), y1: 0, y2: bottom }),
    ...steps.map((step) => svg("circle", { cx: x(width), cy: yAt(step, width), r: 3.5 })),
  );
}

/** Round numbers from 0 up to a limit, `count` of them at most. */
function ticks(limit: number, count: number): number[] {
  const rough = limit / Math.max(1, count);
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= rough) ?? 10);
  return Array.from({ length: Math.floor(limit / step) + 1 }, (_, index) =>
    Number((index * step).toPrecision(3)),
  );
}
