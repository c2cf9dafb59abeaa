// Model-written stylesheets, each with the verdict that Chromium's font sizes gave.
import { expect, test } from "vitest";
import { CASES } from "./cases.ts";
import cases from "./fixtures/chromium-verdicts.json" with { type: "json" };
import { findVerdicts, followAdvice } from "./support.ts";

const listProblems = (css) =>
  findVerdicts(css)
    .map(({ kind }) => kind)
    .filter((kind) => kind !== "passed");

test.each(cases)("$name: $verdict", ({ css, verdict }) => {
  expect(listProblems(css)).toEqual(verdict === "fail" ? ["failed"] : []);
  expect(listProblems(followAdvice(css))).toEqual([]);
});

test.each(CASES)("$name", ({ css, passes, fails }) => {
  let expected = [];
  if (fails) expected = [passes ? "unevaluated" : "failed"];
  expect(listProblems(css)).toEqual(expected);
});
