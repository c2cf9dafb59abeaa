// Tailwind's classes that should have a fluid form, written apart from the plugin's own table.
const SIDES = ["x", "y", "s", "e", "bs", "be", "t", "r", "b", "l"];
const CORNERS = "s e t r b l ss se ee es tl tr br bl".split(" ");

export const NAMES = [
  ...["p", "m", "scroll-p", "scroll-m"].flatMap((name) => ["", ...SIDES].map((end) => name + end)),
  ...["w", "h", "inline", "block"].flatMap((name) => [name, `min-${name}`, `max-${name}`]),
  ...SIDES.slice(0, 6).map((side) => `inset-${side}`),
  ...SIDES.map((side) => `border-${side}`),
  ...CORNERS.map((corner) => `rounded-${corner}`),
  ...`gap gap-x gap-y space-x space-y inset start end top right bottom left size basis text leading
    tracking indent decoration underline-offset rounded border outline outline-offset stroke
    translate translate-x translate-y opacity blur ring border-spacing border-spacing-x
    border-spacing-y`.split(/\s+/),
];

const NEW_IN_4 = /b[se]$|inline|block|^inset-[se]$|^translate$/;

/** Those that an older release has no class of its own for. */
export const LACKS = {
  3: NEW_IN_4,
  "3.4.0": NEW_IN_4,
  "4.0.0": /b[se]$|inline|block|^inset-[se]$/,
};

export const TAKES_MINUS =
  /^(m[a-z]{0,2}$|scroll-m|space|inset|start|end|top|right|bottom|left|translate|indent|tracking|outline-offset)/;

/** A start, the value half way, and an end, which both versions have. */
export function valuesFor(name) {
  if (name.startsWith("rounded")) return ["lg", "2xl", "3xl"];
  if (/^(border(?!-spacing)|outline|decoration|underline|ring)/.test(name))
    return ["2", "[5px]", "8"];
  if (name === "blur") return ["md", "[18px]", "xl"];
  if (name === "stroke") return ["[3px]", "[5px]", "[7px]"];
  if (name === "text") return ["5xl", "6xl", "7xl"];
  if (name === "tracking") return ["wide", "[0.0625em]", "widest"];
  if (name === "opacity") return ["20", "50", "80"];
  return ["4", "7", "10"];
}
