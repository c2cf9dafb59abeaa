// Prints the tokens that the example page uses, and where that page is.
import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = join(import.meta.dirname, "../docs/example");
const css = readFileSync(join(folder, "dist/styles.css"), "utf8");

console.log(css.match(/--(?!fluid-)[\w-]+: .*clamp\(.*/g).join("\n"));
console.log(`\nOpen ${join(folder, "index.html")} and resize the window.`);
console.log("To see the fades too, run npm start.");
