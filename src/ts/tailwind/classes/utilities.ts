// The one table of what can be fluid. The fl-* classes, clamp-[…] and withFluid all read it.
import type { ValueKind } from "../values/reader.js";

export interface Utility {
  /** Tailwind's name for it, such as `px`. */
  name: string;
  properties: readonly string[];
  kind: ValueKind;
  takesMinus?: boolean;
  /** Set where Tailwind's own class does more than give `properties` the value. */
  form?: "text" | "text-extra" | "space" | "translate" | "line" | "blur" | "ring" | "table";
  /** The class that this is a side or a corner of, such as `p` for `px`. */
  family?: string;
  /** tailwind-merge's group for it, if that is not `name`. */
  group?: string;
}

/** Each class's name or ending, and its properties or what varies in them. Wider ones come first. */
type Rows = Record<string, string | readonly string[]>;

const SIDES = {
  "": "",
  x: "-inline",
  y: "-block",
  s: "-inline-start",
  e: "-inline-end",
  bs: "-block-start",
  be: "-block-end",
  t: "-top",
  r: "-right",
  b: "-bottom",
  l: "-left",
};

const AXES = { "": ["x", "y"], x: "x", y: "y" };

const CORNERS = {
  "": "",
  s: ["-start-start", "-end-start"],
  e: ["-start-end", "-end-end"],
  t: ["-top-left", "-top-right"],
  r: ["-top-right", "-bottom-right"],
  b: ["-bottom-right", "-bottom-left"],
  l: ["-top-left", "-bottom-left"],
  ss: "-start-start",
  se: "-start-end",
  ee: "-end-end",
  es: "-end-start",
  tl: "-top-left",
  tr: "-top-right",
  br: "-bottom-right",
  bl: "-bottom-left",
};

/** Built on demand, so that a bundle that never asks for it can leave it out. */
export function listUtilities(): Utility[] {
  const minus = { takesMinus: true };
  const inset = spacing("inset");
  const position = { ...minus, family: "inset" };
  const width = spacing("width", "containers");
  const minWidth = spacing("minWidth", "containers");
  const maxWidth = spacing("maxWidth", "containers");
  const height = spacing("height");
  const minHeight = spacing("minHeight");
  const maxHeight = spacing("maxHeight");

  return [
    ...sides("p", SIDES, "padding*", spacing("padding")),
    ...sides("m", SIDES, "margin*", spacing("margin"), minus),
    ...rows({ gap: "gap", "gap-x": "column-gap", "gap-y": "row-gap" }, spacing("gap"), {
      family: "gap",
    }),
    ...rows({ "space-x": "margin-inline", "space-y": "margin-block" }, spacing("space"), {
      ...minus,
      form: "space",
      family: "space",
    }),

    ...rows(
      { inset: "inset", "inset-x": "inset-inline", "inset-y": "inset-block" },
      inset,
      position,
    ),
    ...rows({ "inset-s": "inset-inline-start" }, inset, { ...position, group: "start" }),
    ...rows({ "inset-e": "inset-inline-end" }, inset, { ...position, group: "end" }),
    ...rows({ start: "inset-inline-start", end: "inset-inline-end" }, inset, position),
    ...rows({ "inset-bs": "inset-block-start", "inset-be": "inset-block-end" }, inset, position),
    ...rows({ top: "top", right: "right", bottom: "bottom", left: "left" }, inset, position),

    ...rows({ size: ["width", "height"] }, spacing("size")),
    ...sizes("w", "width", width),
    ...sizes("h", "height", height),
    ...sizes("min-w", "min-width", minWidth),
    ...sizes("min-h", "min-height", minHeight),
    ...sizes("max-w", "max-width", maxWidth),
    ...sizes("max-h", "max-height", maxHeight),
    ...rows({ basis: "flex-basis" }, spacing("flexBasis", "containers")),

    ...rows({ text: "font-size" }, named("fontSize"), { form: "text", group: "fl-text" }),
    ...rows({ leading: "line-height" }, LEADING, { form: "text-extra" }),
    ...rows({ tracking: "letter-spacing" }, TRACKING, { ...minus, form: "text-extra" }),
    ...rows({ indent: "text-indent" }, spacing("textIndent"), minus),
    ...rows({ decoration: "text-decoration-thickness" }, pixels("textDecorationThickness"), {
      group: "text-decoration-thickness",
    }),
    ...rows({ "underline-offset": "text-underline-offset" }, pixels("textUnderlineOffset"), minus),

    ...sides("rounded-", CORNERS, "border*-radius", RADIUS),
    ...sides("border-", SIDES, "border*-width", line("borderWidth"), { form: "line" }).map(
      (border) => ({ ...border, group: border.name.replace("border", "border-w") }),
    ),
    ...rows({ outline: "outline-width" }, line("outlineWidth"), {
      form: "line",
      group: "outline-w",
    }),
    ...rows({ "outline-offset": "outline-offset" }, pixels("outlineOffset"), minus),
    ...rows({ ring: [] }, line("ringWidth"), { form: "ring", group: "ring-w" }),
    ...rows({ stroke: "stroke-width" }, pixels("strokeWidth"), { group: "stroke-w" }),

    ...sides("translate-", AXES, "--tw-translate-*", spacing("translate"), {
      ...minus,
      form: "translate",
    }),
    ...sides("border-spacing-", AXES, "--tw-border-spacing-*", withoutPercent("borderSpacing"), {
      form: "table",
    }),
    ...sides("scroll-m", SIDES, "scroll-margin*", withoutPercent("scrollMargin"), minus),
    ...sides("scroll-p", SIDES, "scroll-padding*", spacing("scrollPadding")),
    ...rows({ opacity: "opacity" }, OPACITY),
    ...rows({ blur: [] }, BLUR, { form: "blur" }),
  ];
}

const LEADING: ValueKind = {
  sections: ["lineHeight"],
  builtIn: { none: "1" },
  bare: "leading",
  units: ["px", "em", "%", ""],
};
const TRACKING: ValueKind = { sections: ["letterSpacing"], units: ["px", "em"] };
const RADIUS: ValueKind = {
  sections: ["borderRadius"],
  builtIn: { none: "0px", full: "9999px" },
  units: ["px", "em", "%"],
};
const BLUR: ValueKind = { sections: ["blur"], builtIn: { none: "0px" }, units: ["px", "em"] };
const OPACITY: ValueKind = { sections: ["opacity"], bare: "percent", units: [""] };

export function spacing(section: string, ...fallbacks: string[]): ValueKind {
  return {
    sections: [section, "spacing", ...fallbacks],
    builtIn: { px: "1px", full: "100%" },
    bare: "spacing",
    units: ["px", "em", "%"],
  };
}

export function pixels(section: string): ValueKind {
  return { sections: [section], bare: "px", units: ["px", "em"] };
}

function line(section: string): ValueKind {
  return { ...pixels(section), builtIn: { DEFAULT: "1px" } };
}

function withoutPercent(section: string): ValueKind {
  return { ...spacing(section), units: ["px", "em"] };
}

function named(section: string): ValueKind {
  return { sections: [section], units: ["px", "em", "%"] };
}

function rows(table: Rows, kind: ValueKind, traits: Partial<Utility> = {}): Utility[] {
  return Object.entries(table).map(([name, properties]) => ({
    name,
    properties: [properties].flat(),
    kind,
    ...traits,
  }));
}

/** A family: one row for each ending, with its part in place of the pattern's `*`. */
function sides(
  stem: string,
  endings: Rows,
  pattern: string,
  kind: ValueKind,
  traits: Partial<Utility> = {},
): Utility[] {
  const toName = (ending: string): string => (stem + ending).replace(/-$/, "");
  const table = Object.entries(endings).map(([ending, parts]): [string, string[]] => [
    toName(ending),
    [parts].flat().map((part) => pattern.replace("*", part)),
  ]);
  return rows(Object.fromEntries(table), kind, { ...traits, family: toName("") });
}

/** A physical size and its logical twin, such as `min-w` and `min-inline`. */
function sizes(name: string, property: string, kind: ValueKind): Utility[] {
  const twin = name.replace(/w$/, "inline").replace(/h$/, "block");
  return [
    ...rows({ [name]: property }, kind),
    ...rows({ [twin]: `${twin}-size` }, kind, { group: `${twin}-size` }),
  ];
}
