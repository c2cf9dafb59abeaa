// What the site adds to the manual's Markdown, which must also read well with none of it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { DEMOS, readRecipe } from "../../scripts/demos.js";

const PICTURE = /^<img src="\.\/images\/([\w-]+)\.png".* alt="(.*)" \/>$/gm;
const WHOLE_CODE = /^Whole code: \[HTML\]\(recipes\/([\w-]+)\.html\).*$/gm;

/** So many characters fit on a line of a phone. */
const SHORT_CODE = 24;

/** GitHub's rule for anchors, so that one link works in both places. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replaceAll(/[^\w -]/g, "")
    .replaceAll(" ", "-");
}

/** Puts a live demo in place of its picture, and a recipe's code in place of the links to it. */
export function showDemos(markdown: MarkdownRenderer): void {
  markdown.core.ruler.after("normalize", "demos", (state) => {
    state.src = state.src
      .replaceAll(PICTURE, (picture, name: string, title: string) =>
        name in DEMOS ? formatDemo(name, title) : picture,
      )
      .replaceAll(WHOLE_CODE, (_, name: string) => formatWholeCode(name));
  });
}

/** Keeps a short name on one line, and hides the `{{` of JSX from Vue. */
export function protectCode({ renderer, utils }: MarkdownRenderer): void {
  renderer.rules.code_inline = (tokens, index) => {
    const text = tokens[index]?.content ?? "";
    const kind = text.length <= SHORT_CODE ? ' class="short"' : "";
    return `<code v-pre${kind}>${utils.escapeHtml(text)}</code>`;
  };
}

/** Gives a fade to each table and block of code that scrolls sideways. */
export function fadeScrollers({ renderer: { rules } }: MarkdownRenderer): void {
  const { fence } = rules;
  rules.fence = (...args) => fence?.(...args).replace("<pre ", '<pre data-scroll-fade="x" ') ?? "";
  rules.table_open = () => '<table data-scroll-fade="x" tabindex="0">\n';
}

function formatDemo(name: string, title: string): string {
  // Until it loads, a demo is as tall as its picture, which has two pixels for each px.
  const picture = join(import.meta.dirname, `../images/${name}.png`);
  const height = readFileSync(picture).readUInt32BE(20) / 2;
  return `<iframe class="demo" src="./demos/${name}.html" title="${title}" height="${height}"></iframe>`;
}

function formatWholeCode(name: string): string {
  const blocks = Object.entries(readRecipe(name)).map(
    ([language, code]) => `\`\`\`${language} [${language.toUpperCase()}]\n${code}\`\`\``,
  );
  return [":::: details Whole code", "::: code-group", ...blocks, ":::", "::::"].join("\n\n");
}
