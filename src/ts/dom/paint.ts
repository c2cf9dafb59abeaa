// Reads what an element paints from its computed style.

/** A frosted bar of 95% hides what is behind it as well as a solid one does. */
const OPAQUE = 0.95;

export function hasOpaqueBackground(style: CSSStyleDeclaration): boolean {
  const { backgroundColor, backgroundImage, opacity, visibility } = style;
  const isOpaque = (value: string): boolean => listAlphas(value).every((alpha) => alpha >= OPAQUE);
  const isFilled =
    isOpaque(backgroundColor) || (backgroundImage !== "none" && isOpaque(backgroundImage));
  return isFilled && Number(opacity) >= OPAQUE && visibility === "visible";
}

/** Whether there is a shadow or an outline, which a plain mask would cut off. */
export function paintsOutside({ boxShadow, outlineStyle, filter }: CSSStyleDeclaration): boolean {
  // Tailwind fills the unused places in a `box-shadow` with clear ones.
  const hasShadow = listAlphas(boxShadow).some((alpha) => alpha > 0);
  return hasShadow || outlineStyle !== "none" || filter !== "none";
}

/** The alpha of each colour in a computed value. It is last in `rgba()`, or else after a slash. */
function listAlphas(value: string): number[] {
  const colors = value.match(/\b(rgba?|color|(ok)?l(ab|ch))\([^)]*/g) ?? [];
  return colors.map((color) => Number(/(?:^rgba.*,|\/)(.*)/.exec(color)?.[1] ?? 1));
}
