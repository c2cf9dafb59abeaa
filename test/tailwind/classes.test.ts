import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { build, declarationsOf, elements, RELEASES } from "./build.ts";
import { NAMES } from "./names.ts";

const EVERY_FORM = `fl-p-4/8 fl-text-sm/xl fl-p-[10px]/[2rem] fl-p-1.5/13 -fl-mt-3/5 fl-m-8
  fl-pt-[sm=1,md=2,lg=4] fl-range-md/lg fl-range-[400px]/[80rem] fl-cq-md/2xl fl-space-x-2/4
  fl-gap-x-2/4 fl-opacity-20/80 clamp-[px,20,40] clamp-[text,lg,3xl,@sm,@5xl] clamp-[--a,1rem,2rem]
  clamp-[text-stroke,1,2] fade-t-8 fade-s-8 fade-tl-8 fade-radial-8 fade-b-[30%] scroll-fade
  scroll-fade-x scroll-fade-y fade-size-8`.split(/\s+/);

const MISTAKES = {
  "fl-p-huge/8": 'the theme has no size "huge" for this class',
  "fl-gap-x-4/huge": 'the theme has no size "huge" for this class',
  "fl-p-constructor/8": 'the theme has no size "constructor" for this class',
  "fl-p-DEFAULT/8": 'the theme has no size "DEFAULT" for this class',
  "fl-text-4/8": 'the theme has no size "4" for this class',
  "fl-p-[red]/8": '"red" cannot be scaled. Use px, rem, em or %',
  "fl-p-4/[2vw]": '"2vw" cannot be scaled. Use px, rem, em or %',
  "fl-p-[var(--a)]/8": '"var(--a)" cannot be scaled. Use px, rem, em or %',
  "fl-text-sm/[1.5]": '"1.5" cannot be scaled. Use px, rem, em or %',
  "fl-p-[1e999px]/8": '"1e999px" cannot be scaled. Use px, rem, em or %',
  "fl-border-[1%]/[2%]": '"1%" cannot be scaled. Use px, rem or em',
  "fl-opacity-[1px]/50": '"1px" cannot be scaled. Use a plain number',
  "fl-p-[1em]/8": "its values must share a unit, or be px and rem",
  "fl-leading-tight/8": "its values must share a unit, or be px and rem",
  "-fl-p-4/8": "it cannot be negative",
  "fl-w-[-4px]/8": "it cannot be negative",
  "fl-p-[sm=1]": "it needs from 2 to 100 stops, as in [sm=1,lg=4]",
  "fl-p-[1,2]": '"1" is not a stop such as md=4',
  "fl-p-[sm=1,md=2]/4": "a list of stops takes no value after a slash",
  "fl-p-[md=1,48rem=2]": "it has two values at 768px",
  "fl-p-[sm=1,@lg=2]": "it mixes viewport and container (@) widths",
  "fl-p-[sm=1,big=2]":
    '"big" is neither a breakpoint (sm, md, lg, xl, 2xl) nor a width in px, rem or em',
  "fl-range-lg/md": "its end (768px) must be wider than its start (1024px)",
  "fl-cq-md/md": "its end (448px) must be wider than its start (448px)",
  "clamp-[pading,1,2]": '"pading" is not a property. The nearest is "leading"',
  "clamp-[text,sm/6,lg]": 'the theme has no size "sm/6" for this class',
  "clamp-[p,1]": "it needs a start and an end, and then at most two widths",
  "clamp-[p,1,2,sm,md,lg]": "it needs a start and an end, and then at most two widths",
  "clamp-[p,1,2,md,md]": "it has two values at 768px",
  "fade-t-huge": 'the theme has no size "huge" for this class',
  "fade-t-4/8": "it takes one value",
  "-fade-t-8": "it cannot be negative",
  "fade-b-[red]":
    'its size must be a length or percentage of 0 or more, or calc(), clamp() or var(), but got "red"',
};

describe.each(RELEASES)("Tailwind %s", (version) => {
  test("every form is the same under a variant and in @apply", async () => {
    const variants = ["hover:", "md:", "data-[open]:"];
    const classes = ["", ...variants].flatMap((variant) =>
      EVERY_FORM.map((name) => variant + name),
    );
    const applied = EVERY_FORM.map((name, index) => `.applied-${index} { @apply ${name}; }`);
    const { css, warnings } = await build(version, elements(classes), { css: applied.join("\n") });

    expect(warnings).toEqual([]);
    EVERY_FORM.forEach((name, index) => {
      const plain = declarationsOf(css, name);
      expect(plain, name).not.toEqual({});
      for (const other of [...variants.map((variant) => variant + name), `applied-${index}`]) {
        expect(declarationsOf(css, other), other).toEqual(plain);
      }
    });
  });

  test("a class that makes no sense gets no CSS, and one warning that says why", async () => {
    const names = Object.keys(MISTAKES);
    const html = elements(names.map((name) => `${name} md:${name}`));
    const { css, warnings } = await build(version, html);

    const expected = names.map(
      (name) => `fluid-fade/tailwind: ${name} was skipped: ${MISTAKES[name]}.`,
    );
    expect(warnings.toSorted()).toEqual(expected.toSorted());
    for (const name of names) expect(declarationsOf(css, name), name).toEqual({});
  });

  test.each(["fl-p-4/huge", "-fl-p-4/8", "fl-p-[1em]/8", "clamp-[pading,1,2]", "fade-t-huge"])(
    "%s fails the build in @apply",
    async (name) => {
      // Tailwind 3 prints no minus in its message.
      await expect(build(version, "", { css: `a { @apply ${name}; }` })).rejects.toThrow(
        name.replace(/^-/, ""),
      );
    },
  );

  test("other people's classes, and prose, pass in silence", async () => {
    const html = `<p class="fade-in fade-out-0 clamp-2 fl-row fl-p scroll-fade-wrapper">
      Use fl-p-4/8, or fl-p-4/[2rem]. Not fl-p- alone.</p><style>a { @apply fl-m-4/8; }</style>`;
    expect((await build(version, html)).warnings).toEqual([]);
  });

  test("no class fails the build or prints a number that is not one", async () => {
    const key = fc.constantFrom(
      ..."0 4 1.5 9xl sm px full tight toString 1e3".split(" "),
      "9".repeat(400),
    );
    const length = fc.constantFrom(
      ..."0 -1px 1e99rem 1e-99px 2em 5% NaN calc(1/0) calc(0/0)".split(" "),
    );
    const term = fc.oneof(
      key,
      length.map((text) => `[${text}]`),
    );
    const item = fc.oneof(key, length, fc.constantFrom("", "@sm", "md", "@"));
    const name = fc.oneof(fc.constantFrom(...NAMES), fc.constantFrom("text", "range", "cq"));
    const candidate = fc.oneof(
      fc.tuple(name, term, term).map(([a, b, c]) => `fl-${a}-${b}/${c}`),
      fc.tuple(fc.constantFrom("", "-"), name, term).map(([a, b, c]) => `${a}fl-${b}-${c}`),
      fc
        .tuple(name, item, item, item, item)
        .map(([a, b, c, d, e]) => `fl-${a}-[${b}=${c},${d}=${e}]`),
      fc
        .tuple(name, fc.array(item, { maxLength: 4 }))
        .map((parts) => `clamp-[${parts.flat().join()}]`),
      fc.tuple(fc.constantFrom("t", "size"), term).map(([a, b]) => `fade-${a}-${b}`),
    );
    const classes = fc.sample(candidate, { seed: 5, numRuns: 800 });
    const { css, warnings } = await build(version, elements(classes));

    const values = css.match(/^\s*[\w-]+: .*$/gm);
    expect(values.filter((text) => /NaN|Infinity|undefined|\de[+-]\d/.test(text))).toEqual([]);
    expect(values.filter((text) => text.includes("clamp(")).length).toBeGreaterThan(50);
    expect(warnings.length).toBeGreaterThan(50);
  });

  describe("text that fails WCAG 1.4.4", () => {
    const html = elements(["fl-text-base/5xl md:fl-text-base/5xl fl-text-base/4xl fl-p-1/40"]);

    test("gets its CSS and one warning", async () => {
      const { css, warnings } = await build(version, html);
      expect(declarationsOf(css, "fl-text-base/5xl")["font-size"]).toMatch(
        /^clamp\(1rem,.*3rem\)$/,
      );
      expect(warnings).toEqual([
        expect.stringMatching(/: fl-text-base\/5xl fails WCAG 1.4.4: .* from 1010px to 2060px/),
      ]);
    });

    test("is checked in stops and clamp-[…] too", async () => {
      const classes = ["clamp-[text,base,7xl]", "fl-text-[sm=base,md=7xl,lg=xl]"];
      const { warnings } = await build(version, elements(classes));
      expect(warnings.map((warning) => warning.split(" ")[1]).toSorted()).toEqual(classes);
    });

    test("is an error, or ignored, if the option says so", async () => {
      await expect(build(version, html, { options: { wcag: "error" } })).rejects.toThrow(
        "fl-text-base/5xl fails WCAG 1.4.4",
      );
      expect((await build(version, html, { options: { wcag: "ignore" } })).warnings).toEqual([]);
    });
  });
});

test("in Tailwind 4 a fluid width turns its line on, but not in clamp-[…]", async () => {
  const { css } = await build(4, elements(["fl-outline-1/4 clamp-[outline,1,4] fl-border-x-1/4"]));
  expect(declarationsOf(css, "fl-outline-1/4")["outline-style"]).toBe("var(--tw-outline-style)");
  expect(declarationsOf(css, "fl-border-x-1/4")["border-inline-style"]).toBe(
    "var(--tw-border-style)",
  );
  expect(Object.keys(declarationsOf(css, "clamp-[outline,1,4]"))).toEqual(["outline-width"]);
});
