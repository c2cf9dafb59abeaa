/** How type steps are named: `-1 0 1 2`, `sm base lg xl` or `s m l xl`. */
export type LabelStyle = "utopia" | "tailwind" | "tshirt";

export const LABEL_STYLES: readonly LabelStyle[] = ["utopia", "tailwind", "tshirt"];

/** The name of a step in a type scale. */
export function typeLabel(step: number, style: LabelStyle): string {
  if (style === "utopia") return `${step}`;
  if (style === "tailwind") {
    if (step === -1) return "sm";
    if (step === 0) return "base";
    if (step === 1) return "lg";
  }
  return tshirtLabel(step);
}

/** The name of a step in a space scale, whose base size is `s`. */
export function spaceLabel(step: number): string {
  return tshirtLabel(step - 1);
}

/** `2xs xs s m l xl 2xl`, with `m` at step 0. */
function tshirtLabel(step: number): string {
  if (step === 0) return "m";
  const end = step < 0 ? "s" : "l";
  const extras = Math.abs(step) - 1;
  if (extras === 0) return end;
  return extras === 1 ? `x${end}` : `${extras}x${end}`;
}
