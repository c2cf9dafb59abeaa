// The list, the table and the code block. Where the fade goes depends on its kind.
import type { Attributes, Box, Example, Look, StyledBox } from "./box.js";
import { axisOf } from "./choices.js";
import type { Axis, ExampleName, Fade } from "./choices.js";
import { HOURS, PLACES, PROGRAM } from "./content.js";

export const EXAMPLES: Record<ExampleName, (fade: Fade) => Example> = {
  list: describeList,
  table: describeTable,
  code: describeCodeBlock,
};

const COLUMN: Look = {
  name: "places",
  declarations: [
    "max-width: 28rem",
    "height: 15rem",
    "margin: 0",
    "padding: 0",
    "list-style: none",
  ],
  inside: { li: ["padding: 0.5rem 0.75rem", "border-bottom: 1px solid #8884"] },
  tailwind: "h-60 max-w-md *:border-b *:border-[#8884] *:px-3 *:py-2",
};

const ROW: Look = {
  name: "places",
  declarations: ["display: flex", "gap: 0.5rem", ...COLUMN.declarations],
  inside: {
    li: [
      "flex: 0 0 8rem",
      "align-content: end",
      "box-sizing: border-box",
      "padding: 0.75rem",
      "border-radius: 0.5rem",
      "background: #0c8f8833",
    ],
  },
  tailwind:
    "flex h-60 max-w-md gap-2 *:w-32 *:flex-none *:content-end *:rounded-lg *:bg-[#0c8f8833] *:p-3",
};

// This and the frame name their display, since a horizontal `<FadeScroll>` is a flex row otherwise.
const TABLE_SCROLLER: Look = {
  name: "tides",
  declarations: ["display: block", "max-width: 28rem", "height: 15rem"],
  tailwind: "h-60 max-w-md",
};

const TABLE_FRAME: Look = {
  name: "tides-frame",
  declarations: ["display: block", "max-width: 28rem"],
  tailwind: "max-w-md",
};

const TABLE: Look = {
  name: "tides-table",
  declarations: [
    "width: 100%",
    "height: 100%",
    "border-spacing: 0",
    "text-align: left",
    "white-space: nowrap",
  ],
  inside: { "tr > *": ["padding: 0.5rem 0.75rem", "border-bottom: 1px solid #8884"] },
  tailwind: [
    "size-full border-separate border-spacing-0 text-left whitespace-nowrap",
    "[&_tr>*]:border-b [&_tr>*]:border-[#8884] [&_tr>*]:px-3 [&_tr>*]:py-2",
  ].join(" "),
};

const PINNED_TABLE: Look = {
  ...TABLE,
  inside: {
    ...TABLE.inside,
    thead: ["position: sticky", "top: 0", "z-index: 1", "background: Canvas"],
    "tr > :first-child": ["position: sticky", "left: 0", "background: Canvas"],
    "tr > :last-child": ["position: sticky", "right: 0", "background: Canvas"],
  },
  tailwind: [
    TABLE.tailwind,
    "[&_thead]:sticky [&_thead]:top-0 [&_thead]:z-1 [&_thead]:bg-[Canvas]",
    "[&_tr>*]:first:sticky [&_tr>*]:first:left-0 [&_tr>*]:first:bg-[Canvas]",
    "[&_tr>*]:last:sticky [&_tr>*]:last:right-0 [&_tr>*]:last:bg-[Canvas]",
  ].join(" "),
};

const PRE: Look = {
  name: "snippet",
  declarations: [
    "max-width: 28rem",
    "margin: 0",
    "border-radius: 0.5rem",
    "background: #0b1118",
    "color: #dfe7ee",
    "color-scheme: dark",
    // A scrollbar's opaque track would make the corners square.
    "scrollbar-color: #71717a transparent",
  ],
  tailwind:
    "max-w-md rounded-lg bg-[#0b1118] text-[#dfe7ee] scheme-dark [scrollbar-color:#71717a_transparent]",
};

const CODE: Look = {
  name: "snippet-code",
  declarations: [
    "display: block",
    "box-sizing: border-box",
    "height: 15rem",
    "padding: 1rem",
    "font: 0.8125rem / 1.5rem ui-monospace, monospace",
  ],
  tailwind: "block h-60 p-4 text-[0.8125rem]/6",
};

const WRAPPED = {
  declarations: ["white-space: pre-wrap", "overflow-wrap: anywhere"],
  tailwind: "whitespace-pre-wrap wrap-anywhere",
};

// The default shadow is too faint to see on so dark a background.
const LIGHT_SHADOW = {
  declarations: ["--fade-shadow-color: #fff3"],
  tailwind: "[--fade-shadow-color:#fff3]",
};

function describeList(fade: Fade): Example {
  const isRow = axisOf(fade) === "x";
  const children = PLACES.map((place) => ({ tag: "li", children: place }));
  const list = contain(fade, { tag: "ul", look: isRow ? ROW : COLUMN, children }, "Places");
  return { component: "Places", root: list, faded: list };
}

function describeTable(fade: Fade): Example {
  // Nothing scrolls under a static fade, so a pinned column would only hide its neighbours.
  const look = fade.kind === "static" ? TABLE : PINNED_TABLE;
  const children = [{ tag: "table", look, children: listTides(axisOf(fade)) }];
  const scroller = contain(fade, { tag: "div", look: TABLE_SCROLLER, children }, "Tides");
  // On the scroller, a shadow would lie under any cell that has a background.
  const root =
    fade.kind === "shadow" ? { tag: "div", look: TABLE_FRAME, children: [scroller] } : scroller;
  return { component: "Tides", root, faded: root };
}

function describeCodeBlock(fade: Fade): Example {
  const axis = axisOf(fade);
  const children = axis === "x" ? PROGRAM.split("\n").slice(0, 7).join("\n") : PROGRAM;
  const text = axis === "y" ? extend(CODE, WRAPPED) : CODE;
  if (fade.kind === "shadow") {
    const look = extend(extend(PRE, text), LIGHT_SHADOW);
    const pre = contain(fade, { tag: "pre", look, children }, "Program");
    return { component: "Snippet", root: pre, faded: pre };
  }
  // A mask fades its element's own background, so the background stays on the parent.
  const code = contain(fade, { tag: "code", look: text, children }, "Program");
  return { component: "Snippet", root: { tag: "pre", look: PRE, children: [code] }, faded: code };
}

/** Makes a box scroll, by keyboard too. Under a static fade, the box cuts its content off instead. */
function contain(fade: Fade, box: StyledBox, label: string): StyledBox {
  if (fade.kind === "static") {
    const cut = { declarations: ["overflow: hidden"], tailwind: "overflow-hidden" };
    return { ...box, look: extend(box.look, cut) };
  }
  const look = extend(box.look, {
    declarations: ["overflow: auto", "scrollbar-width: thin"],
    tailwind: "overflow-auto [scrollbar-width:thin]",
  });
  // A list must keep its own role.
  const role: Attributes = box.tag === "ul" ? {} : { role: "region" };
  return { ...box, look, attributes: { tabindex: "0", ...role, "aria-label": label } };
}

function extend(look: Look, more: Pick<Look, "declarations" | "tailwind">): Look {
  return {
    ...look,
    declarations: [...look.declarations, ...more.declarations],
    tailwind: `${look.tailwind} ${more.tailwind}`,
  };
}

function listTides(axis: Axis): Box[] {
  const hours = axis === "y" ? HOURS.slice(0, 1) : HOURS;
  const places = axis === "x" ? PLACES.slice(0, 4) : PLACES;
  const heads = ["Tide, m", ...hours.map((hour) => `${hour}:00`), "Max"];
  const headRow = { tag: "tr", children: heads.map((text) => ({ tag: "th", children: text })) };
  const rows = places.map((place, offset) => {
    const heights = HOURS.map((hour) => 2.6 + (2 - offset / 10) * Math.sin(hour / 2 + offset));
    const cells = [...heights.slice(0, hours.length), Math.max(...heights)].map((height) => ({
      tag: "td",
      children: height.toFixed(1),
    }));
    return { tag: "tr", children: [{ tag: "th", children: place }, ...cells] };
  });
  return [
    { tag: "thead", children: [headRow] },
    { tag: "tbody", children: rows },
  ];
}
