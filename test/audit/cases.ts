// Stylesheets, each with the markup in which its paragraph zooms to 200%, and that in which it does
// not. Chromium checks both lists. A size with both must not be evaluated.
import { ENDLESS, STEEP } from "./support.ts";

const p = (classes = "") => `<p class="${classes}">Text</p>`;
const within = (classes, inside = p()) => `<div class="${classes}">${inside}</div>`;
const from = (px, css) => `@media (min-width: ${px}px) { ${css} }`;
const upTo = (px, css) => `@media (max-width: ${px}px) { ${css} }`;
const size = (selector, value) => `${selector} { font-size: ${value} }`;

const WITH_ID = '<p id="x" class="a b">Text</p>';
const USE = size("p", "var(--s)");

/** It grows 2.5 times, which just passes. Any more growth fails. */
const GENTLE = "clamp(1rem, 4vw, 2.5rem)";
const stepUp = (selector) => size(selector, "1em") + from(1000, size(selector, "1.6em"));

/** A size that fails unless the second selector caps it. */
const capped = (nested, cap) =>
  nested.replace("…", `font-size: ${ENDLESS}`) + from(600, size(cap, "2.5rem"));

export const CASES = [
  // Zoom steps
  {
    name: "a step that 300% doubles and 500% does not",
    css: size("p", "1rem") + from(400, size("p", "2rem")) + from(1200, size("p", "2.75rem")),
    passes: [p()],
  },
  {
    name: "a step that no zoom doubles",
    css: size("p", "1rem") + from(500, size("p", "2rem")) + from(1200, size("p", "2.75rem")),
    fails: [p()],
  },

  // Spellings of one selector
  ...[
    [".a, .b { p { … } }", ".a p, .b p"],
    [".a, .b { & > p, & i { … } }", ".a > p, .b > p, .a i, .b i"],
    ["body { .a, .b { P { … } } }", "body .a p, body .b p"],
    ["p { .a &, .b & { … } }", ".a p, .b p"],
    ["html, .a { p { … } }", ":root p, .a p"],
    [":is(.a, .b) p { … }", ".a p, .b p"],
    [".a p, .b p { … }", ":is(.a, .b) p"],
    ["div :where(p, i) { … }", "div p, div i"],
  ].map(([nested, cap]) => ({
    name: `${cap} caps ${nested}`,
    css: capped(nested, cap),
    passes: [within("a"), within("b")],
  })),
  {
    name: "a nested list is as specific as its strongest selector",
    css: capped("div, .a { p { … } }", "div p, .a p"),
    fails: [within("")],
  },

  {
    name: "& inside a pseudo-class stands for its own rule",
    css: `.a { p:not(&) { font-size: ${STEEP} } } .b { p:not(&) { font-size: 1rem } }`,
    fails: [p("b")],
  },

  // Custom properties
  {
    name: "an element's own property wins",
    css: `p { --k: 1; font-size: calc(2rem * var(--k)) } ${upTo(767, ".note { --k: 0.3 }")}`,
    passes: [p(), within("note")],
  },
  {
    name: "an unrelated selector may or may not reach the element",
    css: `:root { --s: 1rem } .loud { --s: ${STEEP} } ${USE}`,
    passes: [p()],
    fails: [within("loud"), p("loud")],
  },
  {
    name: "nor is it sure to if nothing else sets the property",
    css: `.loud { --s: ${STEEP} } ${USE}`,
    passes: [p()],
    fails: [within("loud")],
  },
  {
    name: "nor if a query in it shrinks a factor",
    css: upTo(767, ".note { --k: 0.3 }") + size("p", "calc(2rem * var(--k, 1))"),
    passes: [p()],
    fails: [within("note")],
  },
  {
    name: "nor if it gives a sum, of which a factor multiplies one term",
    css: `.a { --s: min(2rem, 1rem + 1vw) } .b { --s: 1rem + min(1vw, 1rem) } ${size("p", "calc(var(--s) * 4)")}`,
    passes: [within("a")],
    fails: [within("b")],
  },
  {
    name: "nor if it is a sibling",
    css: `.a { --s: ${STEEP} } ${size(".a + p", "var(--s, 1rem)")}`,
    passes: [within("a", "") + p()],
    fails: [within("a", within("a", "") + p())],
  },
  {
    name: "a class that is named like a variant may beat the element's own property",
    css: `.btn { --s: 1rem; font-size: var(--s) } .btn-lg { --s: ${STEEP} }`,
    passes: [p("btn")],
    fails: [p("btn btn-lg")],
  },
  {
    name: "a narrower selector is sure to beat it",
    css: `.btn { --s: 1rem; font-size: var(--s) } .btn.big { --s: ${STEEP} }`,
    fails: [p("btn big")],
  },
  ...[
    `@layer x { .a.b { --s: ${STEEP} } } .a { --s: 1rem }`,
    `.a:where(.b) { --s: ${STEEP} } .a { --s: 1rem }`,
    `.a.b { --s: ${STEEP} } .a { --s: 1rem !important }`,
    `.a-b { --s: ${STEEP} } .a { --s: 1rem }`,
  ].map((css) => ({
    name: `unless it loses the cascade: ${css}`,
    css: css + size(".a", "var(--s)"),
    passes: [p("a b a-b")],
  })),
  {
    name: "or has another font size",
    css: `.btn { --s: 1rem; font-size: var(--s) } .btn.big { --s: ${STEEP}; font-size: 2rem }`,
    passes: [p("btn"), p("btn big")],
  },
  {
    name: "or is for a pseudo-element",
    css: `p { --s: 1rem; font-size: var(--s) } p::before { --s: ${STEEP} }`,
    passes: [p()],
  },
  {
    name: "a variant may also be the element of a longer selector",
    css: `.btn { --s: 1rem } .btn.big { --s: ${STEEP} } ${size(".card .btn", "var(--s)")}`,
    passes: [within("card", p("btn"))],
    fails: [within("card", p("btn big"))],
  },
  {
    name: "of an element's own rules, the later wins",
    css: `.b { --s: ${STEEP} } .a { --s: 1rem } ${size(".a.b", "var(--s)")}`,
    passes: [p("a b")],
  },
  {
    name: "or the more specific",
    css: `[id] { --s: ${STEEP} } #x { --s: 1rem } [class] { --s: ${STEEP} } ${size("[id]#x[class]", "var(--s)")}`,
    passes: ['<p id="x" class>Text</p>'],
  },
  ...[
    [":not(#y)", "fails"],
    [":is(#x)", "fails"],
    [":is(.b, #y)", "fails"],
    [":not(:has(#y))", "fails"],
    [":nth-child(1 of #x)", "fails"],
    [":not(.y.z)", "fails"],
    [":not(i)", "passes"],
    [":not(:where(#y))", "passes"],
  ].map(([test, verdict]) => ({
    name: `${test} weighs as much as its argument`,
    css: `p.a.b { --s: 1rem } .b${test} { --s: ${STEEP} } ${size(`p.a.b${test}`, "var(--s)")}`,
    ...(verdict === "fails" ? { fails: [WITH_ID] } : { passes: [WITH_ID] }),
  })),
  {
    name: "or the important one",
    css: `.a { --s: ${STEEP} !important } .a.b { --s: 1rem; font-size: var(--s) }`,
    fails: [p("a b")],
  },
  {
    name: "an ancestor that the selector names is sure to reach it",
    css: `.card { --s: ${STEEP} } ${size(".card > p", "var(--s)")}`,
    fails: [within("card")],
  },
  {
    name: "and hides the root's value",
    css: `:root { --s: ${STEEP} } .card { --s: 1rem } ${size(".card p", "var(--s)")}`,
    passes: [within("card")],
  },
  {
    name: "and fills in its own var()",
    css: `.card { --k: 3; --s: clamp(1rem, 4vw, var(--k) * 1rem) } .card p { --k: 1; font-size: var(--s) }`,
    fails: [within("card")],
  },
  {
    name: "body hides the root's value",
    css: `:root { --s: ${STEEP} } body { --s: 1rem } ${USE}`,
    passes: [p()],
  },
  {
    name: "a font's family from another selector does not hide its failure",
    css: `.app { --family: serif } p { font: 700 ${STEEP} var(--family) }`,
    fails: [within("app")],
  },

  // Parents that the selector names
  ...[
    [".sign", ".sign p", within("sign")],
    [".sign", ".sign > div p", within("sign", within(""))],
    [".sign", "div.sign.big p", within("sign big")],
  ].map(([parent, selector, html]) => ({
    name: `the em of ${selector} follows a fluid ${parent}`,
    css: size(parent, GENTLE) + stepUp(selector),
    fails: [html],
  })),
  ...["(.sign)", "(.card, div.sign) to (.end)"].map((scope) => ({
    name: `and so does an em in @scope ${scope}`,
    css: `${size(".sign", GENTLE)} @scope ${scope} { ${stepUp("p")} }`,
    fails: [within("sign")],
  })),
  {
    name: "and so does a % through a second parent",
    css:
      size(".a", GENTLE) +
      size(".b", "1em") +
      size(".a .b p", "100%") +
      from(1000, size(".a .b p", "160%")),
    fails: [within("a", within("b"))],
  },
  {
    name: "a small parent fails a size that the root would pass",
    css: size(".a", "10px") + size(".a p", "clamp(1em, 4vw, 40px)"),
    fails: [within("a")],
  },
  {
    name: "a large parent passes a size that the root would fail",
    css: size(".a", "2rem") + size(".a p", "clamp(1em, 4vw, 4rem)"),
    passes: [within("a")],
  },
  {
    name: "a multiple of a fluid parent passes with it",
    css: size(".a", GENTLE) + size(".a p", "1.6em"),
    passes: [within("a")],
  },
  {
    name: "a parent's size may depend on an unrelated selector",
    css:
      `.loud { --s: ${GENTLE} }` +
      size(".a", "var(--s, 1rem)") +
      size(".a p", "calc(1em * clamp(1, 0.16vw / 1px, 1.6))"),
    passes: [within("a")],
    fails: [within("loud", within("a"))],
  },

  // Widths that the selector gives no size for
  {
    name: "another selector is large above a query",
    css: size(".a", "4.5rem") + upTo(767, size(".b", "1.25rem")),
    passes: [p("b")],
    fails: [p("a b")],
  },
  {
    name: "and the query's selector is a longer one",
    css: size("div", "4rem") + upTo(600, size("body p", "1.5rem")),
    passes: [p()],
    fails: [within("")],
  },
  {
    name: "another selector is small below a query",
    css: size(".a", "0.75rem") + from(768, size(".b", "2.25rem")),
    passes: [p("b")],
    fails: [p("a b")],
  },
  {
    name: "the browser's own heading is large above a query",
    css: upTo(600, size("p", "0.75rem")),
    passes: [p()],
    fails: [`<h1>${p()}</h1>`],
  },
  {
    name: "no size in the files could make a query fail",
    css: size(".a", "1rem") + size(".b", "2rem") + from(768, size("p", "1.5rem")),
    passes: [p(), within("a"), within("b")],
  },
  {
    name: "a fluid size fails only if the text below its query is small",
    css: size(".a", "2rem") + `@media (400px <= width < 1200px) { ${size("p", "4vw")} }`,
    passes: [within("a")],
    fails: [p()],
  },
  {
    name: "a fluid size fails inside its query, whatever is outside",
    css: size(".a", "9rem") + from(768, size("p", "6vw")),
    fails: [p(), within("a")],
  },
];
