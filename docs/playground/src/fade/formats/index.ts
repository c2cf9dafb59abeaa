import type { Example } from "../box.js";
import type { Fade, FormatName } from "../choices.js";
import type { FadeCode } from "./code.js";
import { toHtml } from "./html.js";
import { toReact } from "./react.js";
import { toSass } from "./sass.js";
import { toTailwind } from "./tailwind.js";

export const FORMATS: Record<FormatName, (fade: Fade, example: Example) => FadeCode> = {
  html: toHtml,
  sass: toSass,
  react: toReact,
  tailwind: toTailwind,
};
