import { expect, test } from "vitest";
import { generateStylesheets } from "./stylesheets.ts";
import { check, ENDLESS, findVerdicts, followAdvice, sized, STEEP } from "./support.ts";

const from = (width, value) => `@media (min-width: ${width}px) { ${sized(value)} }`;
const FLUID_ROOT = "html { font-size: clamp(14px, 2vw, 28px) }";

// A size passes if it stays within 2.5 times the size at a fifth of the width.
test.each([
  [sized(STEEP), sized("clamp(1rem, 4vw, 2.5rem)")],
  [sized(ENDLESS), sized("min(1rem + 4vw, 4rem)")],
  // 23.04px + 1vw fails from 6912px, where it is 92.16px.
  [
    sized("calc(env(x,1rem)*pow(1.2,2) + 1vw)"),
    sized("min(env(x,1rem)*pow(1.2,2) + 1vw, 5.75rem)"),
  ],
  [sized("4vw"), sized("clamp(1rem, 4vw, 2.5rem)")],
  // 14vw is 140px at 1000px, and 140px ÷ 2.5 is 56px.
  [sized("14vw"), sized("clamp(3.5rem, 14vw, 8.75rem)")],
  [sized("max(1rem, 10vw)"), sized("clamp(2.5rem, max(1rem, 10vw), 6.25rem)")],
  // A maximum of 40px is below the 56px on a phone, so the minimum is 200px ÷ 2.5.
  [sized("clamp(1rem, 14vw, 200px)"), sized("clamp(5rem, 14vw, 200px)")],
  // 0.5vw is only 38.4px on the widest screen, so it needs no maximum.
  [sized("0.5vw"), sized("max(1rem, 0.5vw)")],
  // 12vw is 120px at 1000px, and 120px ÷ 2.5 is 48px.
  [sized("2rem") + from(768, "12vw"), sized("3rem") + from(768, "min(12vw, 7.5rem)")],
  // Below the query the text may be as small as 14px.
  [
    `b { font-size: 14px } ${from(768, "4vw")}`,
    `b { font-size: 14px } ${from(768, "min(4vw, 2.1875rem)")}`,
  ],
  [`a { font: 700 ${STEEP}/1 serif }`, "a { font: 700 clamp(1rem, 4vw, 2.5rem)/1 serif }"],
  [
    `a { --s: ${STEEP}; font: bold var(--s) serif }`,
    `a { --s: ${STEEP}; font: bold clamp(1rem, 4vw, 2.5rem) serif }`,
  ],
  [
    `a { --s: ${STEEP}; font-size: var(--s) }`,
    `a { --s: ${STEEP}; font-size: min(var(--s), 2.5rem) }`,
  ],
  [sized("1.5rem") + from(768, "5rem"), sized("1.5rem") + from(768, "3.75rem")],
  // 40px is below the clamp's own minimum, so the narrow size goes up to 80px ÷ 2.5.
  [
    sized("1rem") + from(768, "clamp(3rem, 6vw, 5rem)"),
    sized("2rem") + from(768, "clamp(3rem, 6vw, 5rem)"),
  ],
  [
    sized("1rem") + from(700, "3rem") + from(1200, "4rem"),
    sized("1rem") + from(700, "2.5rem") + from(1200, "2.5rem"),
  ],
  // Here a rem grows with the width, so the bound is in px: 2.5 × 14px.
  [FLUID_ROOT + sized("clamp(1rem, 4vw, 4rem)"), FLUID_ROOT + sized("clamp(1rem, 4vw, 35px)")],
])("%s becomes %s", (before, after) => {
  expect(followAdvice(before)).toBe(after);
});

test("a maximum holds for every rule that sets the property, and for every selector", () => {
  const tokens = `a.x { --s: clamp(2rem, 9vw, 9rem) } a.y { --s: ${STEEP} }`;
  expect(followAdvice(tokens + sized("var(--s)"))).toContain("min(var(--s), 2.5rem)");

  const narrow = "@media (max-width: 500px) { b { font-size: 12px } }";
  expect(followAdvice(`a, b { font-size: ${STEEP} } ${narrow}`)).toContain("4vw, 1.875rem)");
});

test("no maximum is named that is below the size's own minimum", () => {
  const large = from(768, "clamp(3rem, 6vw, 5rem)");
  const css = sized("1rem") + from(500, "1.1rem") + large;
  expect(findVerdicts(css).at(-1).advice.bounds).toBeUndefined();
  expect(followAdvice(css)).toBe(sized("2rem") + from(500, "2rem") + large);
});

test("a size for very wide screens does not enlarge the text on a phone", () => {
  const css = sized("1rem") + from(2000, "clamp(3rem, 6vw, 9rem)");
  expect(followAdvice(css)).toBe(sized("1rem") + from(2000, "2.5rem"));
  expect(findVerdicts(css)[0].advice.bounds.maximum).toBeNull();
});

test.each([
  [20, 20],
  [21, 0],
])("a fix that raises %i sizes has %i changes", (count, changes) => {
  const small = Array.from({ length: count }, (_, n) => from(n * 10, "1rem")).join("");
  const [{ advice }] = findVerdicts(small + from(768, "clamp(3rem, 6vw, 5rem)"));
  expect(advice.changes).toHaveLength(changes);
});

test.each([
  from(768, "12vw"),
  `b { font-size: 9rem } @media (max-width: 600px) { ${sized("4vw")} }`,
  sized("4vw") + from(1200, "2ch"),
])("nothing is advised for %s, where a bound would only leave it not evaluated", (css) => {
  expect(findVerdicts(css)[0]).toMatchObject({ kind: "failed", advice: { changes: [] } });
});

// 48px ÷ 2.5 is 19.2px, and 80px ÷ 2.5 is 32px.
test.each([
  [sized(STEEP), sized("clamp(1.25rem, 4vw, 3rem)")],
  [
    sized(STEEP) + `b { font-size: ${STEEP} }`,
    /^(?:. { font-size: clamp\(1.25rem, 4vw, 3rem\) }){2}$/,
  ],
  [`a { --s: ${STEEP}; font-size: var(--s) }`, "font-size: max(1.25rem, var(--s))"],
  [sized("1.5rem") + from(768, "5rem"), sized("2rem") + from(768, "5rem")],
])("%s may keep its large size", (before, after) => {
  expect(followAdvice(before, true)).toMatch(after);
});

test.each([ENDLESS, "4vw"])("no minimum alone is offered for %s, which never stops", (value) => {
  expect(findVerdicts(sized(value))[0].advice.alternative).toEqual([]);
});

test.each([false, true])("the advice fixes every generated stylesheet (minimum: %s)", (raise) => {
  const fails = (css) => check(css).some((verdict) => /^\d/.test(verdict));
  const failing = generateStylesheets(300, 2).filter(({ css }) => fails(css));
  expect(failing.length).toBeGreaterThan(50);
  const passes = (css) => check(css).every((verdict) => verdict === "passed");
  expect(failing.filter(({ css }) => !passes(followAdvice(css, raise)))).toEqual([]);
});
