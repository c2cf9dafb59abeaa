import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";

/** A Markdown file's fenced code, in order, as `{ heading, language, code }`. */
export function readCodeBlocks(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  const blocks = [];
  let heading = "";
  for (const [, title, language, code] of text.matchAll(/^#+ (.+)$|^```(\w*).*\n([^]*?)^```$/gm)) {
    if (title) heading = title;
    else blocks.push({ heading, language, code });
  }
  return blocks;
}
