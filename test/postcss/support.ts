import { readFileSync } from "node:fs";
import { join } from "node:path";
import postcss from "postcss";
import { ROOT } from "../support/paths.ts";

/** Runs one plugin or several. PostCSS does the work when a part of the result is first read. */
export function run(plugins, css, options = {}) {
  return postcss([plugins].flat()).process(css, { from: "/project/app.css", ...options });
}

/** What plugins make of a stylesheet. */
export function transform(plugins, css, from) {
  return run(plugins, css, from && { from }).css;
}

/** What plugins make of one value. */
export function transformValue(plugins, value, property = "margin") {
  return transform(plugins, `a{${property}:${value}}`).slice(property.length + 3, -1);
}

/** Each warning, as `line:column text`. */
export function warningsOf(plugins, css) {
  return run(plugins, css)
    .warnings()
    .map(({ line, column, text }) => `${line}:${column} ${text}`);
}

/** The PostCSS error that a stylesheet causes, as `file:line:column reason`. */
export function errorOf(plugins, css, options) {
  try {
    return `No error, but ${run(plugins, css, options).css}`;
  } catch (error) {
    if (error.name !== "CssSyntaxError") throw error;
    return `${error.file.split(/[/\\]/).at(-1)}:${error.line}:${error.column} ${error.reason}`;
  }
}

/** Three libraries' CSS, as npm has it. */
export function readLibraries() {
  const read = (path) => readFileSync(join(ROOT, "node_modules", path), "utf8");
  return {
    Bootstrap: read("bootstrap/dist/css/bootstrap.css"),
    Vant: read("vant/lib/index.css"),
    Bulma: read("bulma/css/bulma.css"),
  };
}
