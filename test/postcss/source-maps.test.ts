import { SourceMap } from "node:module";
import fluid from "fluid-fade/postcss";
import fluidClamp from "fluid-fade/postcss/fluid-clamp";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import pxv from "fluid-fade/postcss/pxv";
import resVal from "fluid-fade/postcss/res-val";
import sizeClamp from "fluid-fade/postcss/size-clamp";
import { parse } from "postcss";
import { compileString } from "sass-embedded";
import { expect, test } from "vitest";
import { errorOf, run } from "./support.ts";

const MAP = { inline: false, annotation: false };
const EVERYTHING = {
  replace: false,
  landscape: true,
  targets: [{ fileMatch: "app", wrapMediaQuery: "screen" }],
};

/** Each declaration in a result, as `property file:line` by its source map. */
function origins({ css, map }) {
  const sourceMap = new SourceMap(map.toJSON());
  const found = [];
  parse(css).walkDecls(({ prop, source: { start } }) => {
    const { originalSource, originalLine } = sourceMap.findEntry(start.line - 1, start.column - 1);
    found.push(`${prop} ${originalSource.split("/").at(-1)}:${originalLine + 1}`);
  });
  return found;
}

test.each([
  ["top: fluid(1px, 2px);", fluid(), ["top"]],
  ["@fluid-space { min-size: 1px; max-size: 2px }", fluid(), ["--space-s"]],
  ["font-size: responsive 1px 2px / 1.5;", sizeClamp(), ["font-size", "line-height"]],
  ["top: clamp(1px, @fluid(), 2px);", fluidClamp(), ["top"]],
  ["top: res-val(1, 2);", resVal(), ["top"]],
  ["top: 1pxv;", pxv(), ["top"]],
  ["top: 32px;", pxToViewport(EVERYTHING), ["top", "top", "top"]],
])("what %s becomes maps back to its line", (line, plugin, properties) => {
  const result = run(plugin, `a {\n  color: red;\n\n  ${line}\n}`, { map: MAP });
  expect(origins(result)).toEqual([
    "color app.css:2",
    ...properties.map((property) => `${property} app.css:4`),
  ]);
  expect(result.map.toJSON().sources).toHaveLength(1);
});

test("a map from Sass is carried through, for output and for errors", () => {
  const options = { style: "compressed", sourceMap: true, url: new URL("file:///project/a.scss") };
  const { css, sourceMap } = compileString("a {\n  top: 32px;\n  left: fluid(1px);\n}", options);
  expect(origins(run(pxToViewport(), css, { map: { ...MAP, prev: sourceMap } }))).toEqual([
    "top a.scss:2",
    "left a.scss:3",
  ]);
  expect(errorOf(fluid(), css, { map: { prev: sourceMap } })).toMatch(/^a\.scss:3:\d+ fluid: /);
});
