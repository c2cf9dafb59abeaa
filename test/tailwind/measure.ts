import { expect } from "vitest";
import { build } from "./build.ts";

const builds = new Map();

/** {@link build}, once for all browsers. It must give no warning. */
export async function buildPage(version, html, setup) {
  const key = JSON.stringify([version, html, setup]);
  if (!builds.has(key)) builds.set(key, await build(version, html, setup));
  const { css, warnings } = builds.get(key);
  expect(warnings).toEqual([]);
  return `<style>${css}</style>${html}`;
}

/**
 * Checks computed values. A case is `[html, property, ...one number for each width]`, and measures
 * the element marked `data-it` (or its pseudo-element, if that has a value). A class list stands
 * for an element that has it.
 */
export async function expectValues(page, version, widths, cases, setup) {
  const html = cases.map(([markup]) => `<section>${toMarkup(markup)}</section>`).join("\n");
  await expectValuesIn(page, await buildPage(version, html, setup), widths, cases);
}

/** {@link expectValues} for a page that is built already. */
export async function expectValuesIn(page, html, widths, cases) {
  const columns = await page.atWidths(
    html,
    widths,
    (window, properties) =>
      Array.from(window.document.querySelectorAll("[data-it]"), (element, index) =>
        window.getComputedStyle(element, element.dataset.it).getPropertyValue(properties[index]),
      ),
    cases.map(([, property]) => property),
  );

  const misses = cases.flatMap(([markup, property, ...expected], row) => {
    // A letter spacing of zero reads as "normal".
    const actual = columns.map((column) => parseFloat(column[row].replace("normal", "0")));
    const tolerance = property === "opacity" ? 0.001 : 0.05;
    const isRight = actual.every((value, at) => Math.abs(value - expected[at]) <= tolerance);
    return isRight ? [] : [{ markup, property, expected, actual }];
  });
  expect(misses).toEqual([]);
}

export function toMarkup(markup) {
  return markup.startsWith("<") ? markup : `<div data-it class="${markup}"></div>`;
}
