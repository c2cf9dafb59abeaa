// The audit skips the setters that cannot change a verdict. Here it is held to trying them all.
import * as fc from "fast-check";
import { parse } from "postcss";
import { expect, test } from "vitest";
import { createPage } from "../../src/ts/audit/evaluate/page.ts";
import { judge, listOutcomes } from "../../src/ts/audit/judge/judge.ts";
import { createRepeatFinder } from "../../src/ts/audit/judge/safe.ts";
import { createUsageFinder } from "../../src/ts/audit/judge/setters.ts";
import { worse } from "../../src/ts/audit/judge/verdicts.ts";
import { readContents } from "../../src/ts/audit/read/declarations.ts";
import { listSubjects } from "../../src/ts/audit/read/subjects.ts";
import { indexVariables } from "../../src/ts/audit/read/variables.ts";

/** The verdict on a sheet's last size, the one from every scenario, and how many were skipped. */
function judgeBothWays(css) {
  const contents = readContents([{ path: "a.css", roots: [parse(css)], imports: new Map() }]);
  const variables = indexVariables(contents);
  const subjects = listSubjects(contents.declarations, variables, {});
  const page = createPage(subjects, variables, {});
  const findUsage = createUsageFinder(subjects, variables);
  const context = { ...page, findUsage, findRepeats: createRepeatFinder(page) };

  const subject = subjects.at(-1);
  const usage = findUsage(subject);
  const all = [...listOutcomes(subject, context)].flatMap(({ verdicts }) => verdicts);
  return {
    quick: judge(subject, context).get(subject.sizes[0]),
    full: all.map(([, verdict]) => verdict).reduce(worse, undefined),
    skipped: usage.unrelated.filter(context.findRepeats(subject, usage)).length,
  };
}

test.each([
  "calc(var(--f) * 1.001)",
  "calc(2px + var(--f) / 3)",
  "clamp(1em, var(--f, 1rem), 30px)",
  "calc(var(--f) * var(--ratio))",
])("of 300 slopes, one is tried with %s", (size) => {
  const setters = Array.from(
    { length: 300 },
    (_, n) => `.t${n} { --f: clamp(1rem, ${1 + n / 100}vw + .5rem, 2rem) }`,
  );
  const css = `:root { --ratio: 1.2 } ${setters.join("")} a { font-size: ${size} }`;
  expect(judgeBothWays(css)).toMatchObject({ quick: { kind: "passed" }, skipped: 299 });
});

// The first setter passes in each. From 16px to 36px, the second grows by more than 2.5 times.
test.each([
  "calc(var(--f) - 12px)",
  "calc(var(--f) + -12px)",
  "calc(var(--f) * var(--f) / 16px)",
  "calc(var(--f) * var(--f) / var(--unit))",
])("every setter is tried with %s", (size) => {
  const setters = [17, 36].map((max) => `.t${max} { --f: clamp(16px, 3vw, ${max}px) }`);
  const css = `:root { --unit: 16px } ${setters.join("")} a { font-size: ${size} }`;
  expect(judgeBothWays(css).quick.reason).toContain("of .t36 reach");
});

test("skipping changes no verdict", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const clamp = (unit, most) =>
    fc
      .tuple(whole(15, 20), whole(1, 4), whole(21, most))
      .map(([min, slope, max]) => `clamp(${min / 16}rem, ${slope}${unit} + 4px, ${max}px)`);
  const value = fc.oneof(
    { weight: 12, arbitrary: clamp("vw", 37) },
    ...["vw", "vh", "cqi"].map((unit) => clamp(unit, 60)),
    fc.constantFrom("20px", "0px", "2", "1em", "2ch", "1rem + 0.1vw", "var(--g)", "initial"),
  );
  const rule = fc.tuple(
    fc.constantFrom(...Array(8).fill("&"), "@media (width > 700px)", "@media (hover: hover)"),
    fc.constantFrom(...Array(12).fill(".t#"), ":root", ".a.big", ".a-big", ".card", ".a"),
    fc.constantFrom("--f", "--f", "--f", "--g"),
    value,
  );
  const size = fc.constantFrom(
    "calc(var(--f) * 1.5)",
    "calc(var(--f) + var(--g, 1em))",
    "max(var(--f) / 2, var(--g))",
    "min(var(--f, 1rem), 30px)",
    "calc(var(--f) - 12px)",
    "calc(var(--f) + -12px)",
    "calc(var(--f) + 0.5vw)",
    "calc(var(--f) * var(--f) / 16px)",
    "calc(400px * 1px / var(--f))",
  );
  const page = fc.constantFrom(
    "",
    "",
    "html { font-size: 10px }",
    "html { font-size: clamp(1rem, 3vw, 2.5rem) }",
  );

  let skips = 0;
  const agrees = fc.property(
    page,
    fc.array(rule, { minLength: 6, maxLength: 12 }),
    fc.constantFrom(".a", ".card .a"),
    size,
    (start, rules, user, fontSize) => {
      const setters = rules.map(
        ([wrapper, selector, name, text], n) =>
          `${selector.replace("#", n)} { ${wrapper} { ${name}: ${text} } }`,
      );
      const css = `${start} ${setters.join("\n")} ${user} { font-size: ${fontSize} }`;
      const { quick, full, skipped } = judgeBothWays(css);
      expect(quick).toEqual(full);
      if (skipped > 0) skips += 1;
    },
  );
  fc.assert(agrees, { seed: 1, numRuns: 500 });
  expect(skips).toBeGreaterThan(25);
});
