import { expect, test } from "vitest";
import { expectRefusal, openProject } from "./project.ts";

// From 400px to 1200px, each 8px of growth is 1vw, and takes 4px from the intercept.
const WIDTHS = "--min-width 400 --max-width=75rem";

test.each([
  ["16 48", "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)"],
  [`16px 1.5rem ${WIDTHS}`, "clamp(1rem, 0.75rem + 1vw, 1.5rem)"],
  [`1.5em 3em --px ${WIDTHS}`, "clamp(1.5em, 0.75em + 3vw, 3em)"],
  [`--px -8 -1rem ${WIDTHS}`, "clamp(-16px, -4px + -1vw, -8px)"],
  [`${WIDTHS} --relative-to container -- -.5rem 0`, "clamp(-0.5rem, -0.75rem + 1cqi, 0rem)"],
  [`16 24 ${WIDTHS} --root-font-size 10 --precision 0`, "clamp(2rem, 1rem + 1vw, 2rem)"],
])("clamp %s", async (args, value) => {
  const result = await openProject().run(`clamp ${args}`);
  expect(result).toEqual({ code: 0, stdout: `${value}\n`, stderr: "" });
});

test("small bare numbers with decimals warn that they are px", async () => {
  const project = openProject();
  const { code, stdout, stderr } = await project.run(`clamp 1 1.5 --px ${WIDTHS}`);
  expect([code, stdout]).toEqual([0, "clamp(1px, 0.75px + 0.0625vw, 1.5px)\n"]);
  expect(stderr).toContain("warning: clamp: 1 and 1.5 are read as px. Give them a unit");
  expect((await project.run("clamp 1px 1.5px")).stderr).toBe("");
  expect((await project.run("clamp 1.5 16")).stderr).toBe("");
});

test("widths that were meant as rem warn", async () => {
  const { code, stderr } = await openProject().run("clamp 16 32 --min-width 20 --max-width 80");
  expect(code).toBe(0);
  expect(stderr.match(/maxWidth is 80px/g)).toHaveLength(1);
});

test("--wcag warn keeps the warning out of the result", async () => {
  const { code, stdout, stderr } = await openProject().run("clamp 16 48 --wcag warn");
  expect([code, stdout]).toEqual([0, "clamp(1rem, 0.3043rem + 3.4783vw, 3rem)\n"]);
  expect(stderr).toContain("from 1010px to 2060px");
});

test.each([
  ["16", "expected two sizes, such as 16 24, but got 1."],
  ["16 2em", "MIN must be 0 or in em, like the other size"],
  ["16 big", 'MAX must be a number, or a length in px, rem or em, but got "big".'],
  [
    "16 24 --min-width -5",
    "--min-width must be a width of 0 or more, in px, rem or em, but got -5.",
  ],
  ["16 48 --wcag error", "fails WCAG 1.4.4"],
])("clamp %s is refused", async (args, message) => {
  expectRefusal(await openProject().run(`clamp ${args}`), message);
});
