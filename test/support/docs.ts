import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";

/** A Markdown file's fenced code, in order, as `{ heading, before, language, code }`. `before` is the line of text above it. */
export function readCodeBlocks(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  const blocks = [];
  let heading = "";
  for (const match of text.matchAll(/^#+ (.+)$|^```(\w*).*\n([^]*?)^```$/gm)) {
    const [, title, language, code] = match;
    const before = text.slice(0, match.index).trimEnd().split("\n").at(-1);
    if (title) heading = title;
    else blocks.push({ heading, before, language, code });
  }
  return blocks;
}

/** The links and pictures in a Markdown or HTML file that stay in the project, as `{ link, file, anchor }`. */
export function readLinks(absolutePath) {
  const text = readFileSync(absolutePath, "utf8").replaceAll(/```[^]*?```|`.*?`/g, "");
  const links = text.matchAll(/(?:\]\(|\b(?:href|src)=")(?!\w+:)([^)"#]*)#?([^)"]*)/g);
  return Array.from(links, ([link, file, anchor]) => ({ link, file, anchor }));
}

/** Code with no spaces, so that its layout does not count. */
export function squeeze(code) {
  return code.replaceAll(/\s/g, "");
}
