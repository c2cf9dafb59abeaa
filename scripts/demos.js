// Turns each recipe in docs/recipes into a page that runs, for the site, the pictures and the tests.
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";

const ROOT = join(import.meta.dirname, "..");

/** Each recipe, with what to scroll and by how many px, so that its effect shows at rest. */
export const DEMOS = {
  list: [".list", 62],
  table: [".rows", 84],
  code: ["code", 100],
  menu: [".menu", 50],
  chat: [".messages", 84],
  tabs: [".tabs", 150],
  carousel: [".carousel", 256],
  palette: ["#commands", 70],
  "read-more": [],
  label: [],
  header: ["ol", 50],
  "page-header": ["html", 70],
  frosted: [".sheet", 50],
  solid: [".note > div", 55],
  overlay: [".viewport", 110],
  "shadow-root": ["div", 56],
  keyboard: [],
  directions: [],
};

const IMPORTS = 'import "fluid-fade/fade.css";\nimport "fluid-fade/auto";\n';

/** A recipe's whole code, as `{ html, css, js }`. */
export function readRecipe(name) {
  const [html, css, js] = ["html", "css", "js"].map((extension) => {
    const path = join(ROOT, `docs/recipes/${name}.${extension}`);
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  });
  return {
    html: html.replaceAll(/^ *<!-- prettier-ignore -->\n/gm, ""),
    css,
    js: IMPORTS + (js === "" || js.startsWith("import") ? js : `\n${js}`),
  };
}

/** The files of one folder, as a map from each name to its content. A recipe's page is NAME.html. */
export function buildDemos() {
  const { outputFiles } = buildSync({
    absWorkingDir: join(ROOT, "docs/.vitepress/demo"),
    entryPoints: ["shell.ts", "shell.css"],
    outdir: "out",
    bundle: true,
    write: false,
    loader: { ".woff2": "file" },
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  files.set("fade.css", readFileSync(join(ROOT, "dist/fade.css")));

  for (const name of Object.keys(DEMOS)) {
    const { html, css, js } = readRecipe(name);
    files.set(`${name}.html`, formatPage(name, html, css));
    files.set(`${name}.js`, bundle(js));
  }
  return files;
}

function formatPage(name, html, css) {
  const [scroller = "", distance = 0] = DEMOS[name];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Demo: ${name}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="fade.css">
<link rel="stylesheet" href="shell.css">
<style>${css}</style>
<script src="shell.js" defer></script>
<script src="${name}.js" defer></script>
<body data-scroller="${scroller}" data-distance="${distance}">
${scroller === "html" ? html : `<main>${html}</main>`}`;
}

function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    // The pages share one link to fade.css.
    loader: { ".css": "empty" },
    logLevel: "error",
  });
  return outputFiles[0].text;
}
