// Our custom properties must not inherit, or each write would restyle every child. Registering them
// from a script, unlike `@property`, reaches shadow roots too.
import { EDGES } from "../edges.js";
import { windowOf } from "../nodes.js";

/** Registers the properties that change as a fade grows. */
export function registerGrowth(element: Element): void {
  const names = EDGES.flatMap((edge) => [`--_ff-limit-${edge}`, `--_ff-${edge}`]);
  register(element, [...names, "--_ff-ramp-x", "--_ff-ramp-y", "--_ff-shadow"]);
}

export function register(element: Element, names: string[], type?: object): void {
  try {
    for (const name of names)
      windowOf(element).CSS.registerProperty({ name, inherits: false, ...type });
  } catch {
    // The document has them already, or the browser is too old to draw a fade.
  }
}
