// Builds the playground alone, as a static page in its dist/.
import { join } from "node:path";
import { openPlayground } from "./playground.js";

const outdir = join(import.meta.dirname, "../docs/playground/dist");
const playground = await openPlayground(outdir, { isInSite: false });
await playground.rebuild().finally(() => playground.dispose());
console.log(`Built ${outdir}. Serve that folder from any path, or open its index.html.`);
