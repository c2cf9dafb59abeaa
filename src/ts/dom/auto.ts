// Importing this starts `autoScrollFade` on the document. On a server it does nothing.
import { autoScrollFade } from "./auto-scroll-fade.js";

if (typeof document !== "undefined") autoScrollFade();
