// The list, the table and the code block. Where the fade goes depends on its kind.
import type { Attributes, Box, Example, Look, StyledBox } from "./box.js";
import type { ExampleName, Fade } from "./choices.js";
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
      "box-sizing: border-box",
      "padding: 0.75rem",
      "border-radius: 0.5rem",
      "background: #8883",
    ],
  },
  tailwind: "flex h-60 max-w-md gap-2 *:w-32 *:flex-none *:rounded-lg *:bg-[#8883] *:p-3",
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
  declarations: ["border-spacing: 0", "text-align: left", "white-space: nowrap"],
  inside: {
    "tr > *": ["padding: 0.5rem 0.75rem", "border-bottom: 1px solid #8884"],
    thead: ["position: sticky", "top: 0", "z-index: 1", "background: Canvas"],
    "tr > :first-child": ["position: sticky", "left: 0", "background: Canvas"],
    "tr > :last-child": ["position: sticky", "right: 0", "background: Canvas"],
  },
  tailwind: [
    "border-separate border-spacing-0 text-left whitespace-nowrap",
    "[&_tr>*]:border-b [&_tr>*]:border-[#8884] [&_tr>*]:px-3 [&_tr>*]:py-2",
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
  ],
  tailwind: "max-w-md rounded-lg bg-[#0b1118] text-[#dfe7ee] scheme-dark",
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

function describeList(fade: Fade): Example {
  const isRow = fade.kind !== "static" && fade.axis === "x";
  const children = PLACES.map((place) => ({ tag: "li", children: place }));
  const list = contain(fade, { tag: "ul", look: isRow ? ROW : COLUMN, children }, "Places");
  return { component: "Places", root: list, faded: list };
}

function describeTable(fade: Fade): Example {
  const children = [{ tag: "table", look: TABLE, children: listTides() }];
  const scroller = contain(fade, { tag: "div", look: TABLE_SCROLLER, children }, "Tides");
  // On the scroller, a shadow would lie under any cell that has a background.
  const root =
    fade.kind === "shadow" ? { tag: "div", look: TABLE_FRAME, children: [scroller] } : scroller;
  return { component: "Tides", root, faded: root };
}

function describeCodeBlock(fade: Fade): Example {
  if (fade.kind === "shadow") {
    const look = extend(PRE, CODE);
    const pre = contain(fade, { tag: "pre", look, children: PROGRAM }, "Program");
    return { component: "Snippet", root: pre, faded: pre };
  }
  // A mask fades its element's own background, so the background stays on the parent.
  const code = contain(fade, { tag: "code", look: CODE, children: PROGRAM }, "Program");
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

function listTides(): Box[] {
  const heads = ["Tide, m", ...HOURS.map((hour) => `${hour}:00`), "Max"];
  const headRow = { tag: "tr", children: heads.map((text) => ({ tag: "th", children: text })) };
  const rows = PLACES.map((place, offset) => {
    const heights = HOURS.map((hour) => 2.6 + (2 - offset / 10) * Math.sin(hour / 2 + offset));
    const cells = [...heights, Math.max(...heights)].map((height) => ({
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
