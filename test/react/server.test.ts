import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { FadeScroll } from "fluid-fade/react";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";

const render = (props) => renderToString(createElement(FadeScroll, props));

test('the entry point starts with "use client"', () => {
  const entry = createRequire(import.meta.url).resolve("fluid-fade/react");
  expect(readFileSync(entry, "utf8")).toMatch(/^"use client";/);
});

test.each([
  [{}, '<div data-scroll-fade="y" data-fade-orientation="vertical"></div>'],
  [
    { as: "ul", orientation: "both", fadeSize: "2rem", style: { color: "red" } },
    '<ul data-scroll-fade="both" data-fade-orientation="both" style="--fade-size:2rem;color:red"></ul>',
  ],
])("<FadeScroll> renders one element for %j", (props, html) => {
  expect(render(props)).toBe(html);
});

test.each([
  [{ orientation: "y" }, 'orientation must be one of vertical, horizontal, both, but got "y".'],
  [{ fadeSize: NaN }, "fadeSize must be a length or percentage of 0 or more"],
])("<FadeScroll> refuses %j", (props, message) => {
  expect(() => render(props)).toThrow(`FadeScroll: ${message}`);
});
