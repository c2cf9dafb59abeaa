// Reads what an element paints from its computed style.

/** A bar of 95% hides what is behind it as well as a solid one does. */
const OPAQUE = 0.95;

/** Whether there is an opaque colour or gradient, or a blur. A picture may have holes. */
export function hidesWhatIsBehind(style: CSSStyleDeclaration): boolean {
  const { backgroundImage } = style;
  // Safari before 18 knows only the prefixed name.
  const backdrop = style.backdropFilter || style.getPropertyValue("-webkit-backdrop-filter");
  const hasGradient =
    /^(?!.*url).*gradient/.test(backgroundImage) && !/px|\b\d\d?%/.test(style.backgroundSize);
  const isFilled =
    isOpaque(style.backgroundColor) ||
    (hasGradient && isOpaque(backgroundImage)) ||
    backdrop.includes("blur");
  return isFilled && Number(style.opacity) >= OPAQUE;
}

/** Whether there are round corners with nothing drawn around them: no border, shadow or outline. */
export function hasPlainRoundCorners(style: CSSStyleDeclaration): boolean {
  const hasSize = (lengths: string): boolean => /[1-9]/.test(lengths);
  return (
    hasSize(style.borderRadius) &&
    !hasSize(style.borderWidth) &&
    [style.boxShadow, style.outlineStyle, style.filter].every((value) => value === "none")
  );
}

/** Tailwind 3's `outline-none` is a clear outline, which does not count. */
export function hasOutline(style: CSSStyleDeclaration): boolean {
  const { outlineStyle, outlineWidth, outlineColor } = style;
  return outlineStyle !== "none" && outlineWidth !== "0px" && listAlphas(outlineColor)[0] !== 0;
}

/** Whether there is an outline, or a shadow that spreads evenly. A drop shadow falls to one side. */
export function hasRing(style: CSSStyleDeclaration): boolean {
  return hasOutline(style) || /\) 0px 0px (?!0px 0px)/.test(style.boxShadow);
}

function isOpaque(value: string): boolean {
  return listAlphas(value).every((alpha) => alpha >= OPAQUE);
}

/** The alpha of each colour in a computed value. It is last in `rgba()`, or else after a slash. */
function listAlphas(value: string): number[] {
  const colors = value.match(/\b(rgba?|color|(ok)?l(ab|ch))\([^)]*/g) ?? [];
  return colors.map((color) => Number(/(?:^rgba.*,|\/)(.*)/.exec(color)?.[1] ?? 1));
}
