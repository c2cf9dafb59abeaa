// Reads what an element paints from its computed style.

/** A frosted bar of 95% hides what is behind it as well as a solid one does. */
const OPAQUE = 0.95;

export function hasOpaqueBackground(style: CSSStyleDeclaration): boolean {
  const { backgroundColor, backgroundImage, opacity } = style;
  const isOpaque = (value: string): boolean => listAlphas(value).every((alpha) => alpha >= OPAQUE);
  const isFilled =
    isOpaque(backgroundColor) || (backgroundImage !== "none" && isOpaque(backgroundImage));
  return isFilled && Number(opacity) >= OPAQUE;
}

/**
 * Whether there is a shadow or an outline, which a plain mask would cut off. A clear shadow counts,
 * since that is how one starts to ease in.
 */
export function paintsOutside({ boxShadow, outlineStyle, filter }: CSSStyleDeclaration): boolean {
  return boxShadow !== "none" || outlineStyle !== "none" || filter !== "none";
}

/** The alpha of each colour in a computed value. It is last in `rgba()`, or else after a slash. */
function listAlphas(value: string): number[] {
  const colors = value.match(/\b(rgba?|color|(ok)?l(ab|ch))\([^)]*/g) ?? [];
  return colors.map((color) => Number(/(?:^rgba.*,|\/)(.*)/.exec(color)?.[1] ?? 1));
}
