// This package's own CSS needs its px as they are. It is known by the custom properties that only
// it uses, since those outlast Sass, bundlers and minifiers. `--fade-size` and other public ones
// hold the user's sizes, and convert as usual.
import type { Declaration } from "postcss";

/** The fades' private properties, and those of the Tailwind classes' ranges. */
const PRIVATE = /--_ff-|--fl-(parent-)?rise\b/;

/** The interpolation root's properties, which divide by 1px to get a plain number. */
const ROOT = /^--fluid-(rem|([sld]?v|cq)([whib]|min|max))$/;

/** Whether a declaration was printed by this package. */
export function isOwnDeclaration({ prop, value }: Declaration): boolean {
  if (PRIVATE.test(value)) return true;
  if (!prop.startsWith("--")) return false;
  // fade.css sets some public sizes too, but only to fall back to the default.
  const isDefaultSize = prop.startsWith("--fade-size") && value.includes("--fade-default-size");
  return isDefaultSize || PRIVATE.test(prop) || ROOT.test(prop);
}
