// The browser judges which ends of interpolate can make a valid value.
import { expect, test } from "vitest";
import { expectParity } from "../parity/run.ts";
import { compile } from "../support/sass.ts";
import { inBrowsers } from "./harness.ts";

/** Each end is valid alone, as a number, a length or an angle. */
const ENDS = [
  16,
  "2rem",
  "50%",
  "90deg",
  "calc(1rem + 2px)",
  "calc(100% / 3)",
  "calc((1 + 2)*-.5EM)",
  "calc(\n  1e1px +\n  2vw\n)",
  "max(1rem, 5vw)",
  "calc(1 + 0.5)",
  "clamp(1, 1e+1 / 3, 2)",
  "calc(0.25turn + 5deg)",
  "calc(var(--length) + 1px)",
  "calc(var(--number, 1px) * 1px)",
];

/** Ends whose unit only the page knows, each with an end that suits it. */
const UNKNOWN = [
  ["var(--number)", 16],
  ["var(--number, 1px)", 16],
  ["var(--length, 2)", "2rem"],
  ["calc(2 * var(--length))", "2rem"],
  ["calc(2 * tan(atan2(1px, 2px)))", 16],
  ["calc(2 * pi)", 16],
  ["var(--size-1\\.5)", "2rem"],
  ["var( --size-1\\2e 5 , 0px)", "2rem"],
];

/** Browsers disagree on these. Some can add them in a conic gradient. */
const isPercentAndAngle = (pair) => /%/.test(pair.join()) && /deg/.test(pair.join());

const PAIRS = [...ENDS.flatMap((from) => ENDS.map((to) => [from, to])), ...UNKNOWN].filter(
  (pair) => !isPercentAndAngle(pair),
);
const outcomes = expectParity(PAIRS.map((args) => ({ name: "interpolate", args })));

test("a percentage beside an angle is taken only in an expression", () => {
  const [plain, expression] = expectParity(
    ["90deg", "calc(var(--number) * 1deg)"].map((to) => ({
      name: "interpolate",
      args: ["50%", to],
    })),
  );
  expect(plain.error).toContain("to must be of the same kind as from (50%)");
  expect(expression.result).toContain("calc(50% + (calc(var(--number) * 1deg) - 50%)");
});

test("a division that may cancel a unit is taken beside a number", () => {
  const ends = ["calc(1rem / 1px)", "calc(1rem / var(--length))", "calc(1rem / (2 * 1px))"];
  const found = expectParity(ends.map((to) => ({ name: "interpolate", args: [16, to] })));
  expect(found.filter(({ error }) => error)).toEqual([]);
});

inBrowsers((page) => {
  test("interpolate takes the pairs that a browser can add, and refuses the rest", async () => {
    await page.open(`<style>
      p { --number: 2; --length: 8px; --size-1\\.5: 6px; position: absolute }
    </style><p></p>`);
    const values = outcomes.map(
      ({ result }, index) => result ?? `calc(${PAIRS[index].join(" + ")})`,
    );

    // A value with a var() that turns out invalid leaves each property at its initial value.
    const areValid = await page.evaluate((all) => {
      const box = document.querySelector("p");
      return all.map((value) => {
        box.style.cssText = `flex-grow: calc(1 + 0 * ${value});
          border-radius: max(1px, ${value}); background-image: conic-gradient(red ${value}, blue)`;
        const style = getComputedStyle(box);
        return (
          style.flexGrow !== "0" || style.borderRadius !== "0px" || style.backgroundImage !== "none"
        );
      });
    }, values);

    const wrong = PAIRS.filter((_, index) => areValid[index] === "error" in outcomes[index]);
    expect(wrong).toEqual([]);
  });

  test("Sass source with an escaped name, or over two lines, gives its size", async () => {
    const { css } = compile(String.raw`@use "fluid-fade" as ff;
      @include ff.generateInterpolationRoot;
      p {
        --spacing-1\.5: 6px;
        margin-left: ff.interpolate(var(--spacing-1\.5), calc(1rem +
          var(--spacing-1\.5)));
      }`);
    const sizes = await page.atWidths(`<style>${css}</style><p></p>`, [320, 1240], (window) =>
      Number.parseFloat(window.getComputedStyle(window.document.querySelector("p")).marginLeft),
    );
    expect(sizes).toEqual([expect.closeTo(6, 1), expect.closeTo(22, 1)]);
  });
});
