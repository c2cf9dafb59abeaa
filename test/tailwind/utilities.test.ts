// Tailwind's own classes and tailwind-clamp's say what each of ours should compute.
import { expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { build, RELEASES } from "./build.ts";
import { buildPage } from "./measure.ts";
import { NAMES, LACKS, TAKES_MINUS, valuesFor } from "./names.ts";

// A cell of fixed size, so that no measure follows the viewport but the fluid one.
const STYLE = `<style>
  section { position: relative; width: 300px; height: 100px; font-size: 20px }
  div { position: absolute; display: flex; outline-style: solid }
</style>`;

const WATCHED =
  /^(padding|margin|scroll-|inset|top|right|bottom|left|.*gap|.*width|.*height|.*-size|.*radius|flex-basis|font|letter|text-|border|outline|trans|opacity|filter|box-shadow|-webkit-border)/;

/** How each element's computed style, and its middle child's margin, differ from the first's. */
function readChanges(window, watched) {
  const elements = [...window.document.querySelectorAll("div")];
  const names = [...window.getComputedStyle(elements[0])].filter(
    (name) => name.match(watched) && !/color|inline|block|start|end|transition|origin/.test(name),
  );
  const [plain, ...styles] = elements.map((element) => {
    const style = window.getComputedStyle(element);
    return [
      ...names.map((name) => `${name}: ${style.getPropertyValue(name)}`),
      `child: ${window.getComputedStyle(element.children[1]).margin}`,
    ];
  });
  return styles.map((style) => style.filter((text, index) => text !== plain[index]).join("; "));
}

function toHtml(classes) {
  const cells = ["", ...classes].map((name) => `<div class="${name}"><i></i><i></i><i></i></div>`);
  return `<section>${cells.join("\n")}</section>`;
}

/** Whether two texts are the same but for rounding in their numbers. */
function isAlike(a, b) {
  const number = /-?[\d.]+(?:e-\d+)?/g;
  const expected = b.match(number) ?? [];
  return (
    a.replace(number, "") === b.replace(number, "") &&
    (a.match(number) ?? []).every((value, index) => Math.abs(value - expected[index]) < 0.04)
  );
}

/** The classes that change nothing, or not what `getExpected(row, column)` says. */
function findMisses(classes, columns, getExpected) {
  return classes.flatMap((name, row) =>
    columns.flatMap((column, at) => {
      const [actual, expected] = [column[row], getExpected(row, at)];
      return actual !== "" && isAlike(actual, expected) ? [] : [{ name, actual, expected }];
    }),
  );
}

const CLAMP_NAMES = NAMES.filter(
  (name) => !/^(translate|opacity|inset-[se]|blur|ring|border-spacing.*)$/.test(name),
);
const CLAMP_CLASSES = [
  ...CLAMP_NAMES.map((name) => `${name},10px,24px`),
  ...CLAMP_NAMES.filter((name) => valuesFor(name)[0] === "4").map((name) => `${name},4,10`),
  ...`p,8,1.5 m,-4,8 m,-1rem,-3rem p,1em,2em max-w,sm,lg rounded,sm,3xl border,2,8 border,DEFAULT,4 outline,4,8
    decoration,1,8 underline-offset,1,8 tracking,tight,widest text,lg,3xl text,7xl,sm text,5xl,7xl
    text,lg,2.5rem text,1.5em,2em p,2,4,,md p,2,4,sm p,2,4,sm,xl p,2,4,md,sm
    p,2,4,400px,800px p,2,4,@sm,@5xl p,2,4,@sm p,2,4,,@5xl p,2,4,@sm,lg p,2,4,@29.5rem,@82rem
    text,lg,3xl,@sm,@5xl`.split(/\s+/),
]
  // tailwind-clamp's translations do nothing until a class of Tailwind's defines the other axis.
  .map((text) => `clamp-[${text}]${text.startsWith("translate") ? " translate-z-0" : ""}`)
  .concat("clamp-[--gap,2rem,6rem] p-[var(--gap)]");

const CLAMP_THEME = `@theme {
  --text-a: 1rem; --text-a--line-height: 1.5; --text-a--letter-spacing: 0.1em;
  --text-b: 2rem; --text-b--line-height: 2.5rem; --text-b--letter-spacing: -0.05em;
  --clamp-wide: 2rem, 6rem; --clamp-narrow: 1rem, 3rem, 20rem, 50rem;
  --clamp-card: p, 1rem, 2rem;
  --spacing-wide: var(--clamp-wide);
}`;

inBrowsers(
  (page) => {
    function measure(html, widths) {
      return page.atWidths(html + STYLE, widths, readChanges, WATCHED.source);
    }

    async function expectSameAsPeer(version, classes, setup) {
      const widths = [320, 700, 1100, 1500];
      const html = toHtml(classes);
      const peer = await build(4, html, { ...setup, plugin: "tailwind-clamp" });
      const expected = await measure(`<style>${peer.css}</style>${html}`, widths);
      const actual = await measure(
        await buildPage(version, html, version === 4 ? setup : {}),
        widths,
      );
      expect(findMisses(classes, actual, (row, column) => expected[column][row])).toEqual([]);
    }

    test.each(RELEASES)(
      "in Tailwind %s, each class passes through Tailwind's own",
      async (version) => {
        const rows = NAMES.filter((name) => !LACKS[version]?.test(name)).flatMap((name) =>
          (TAKES_MINUS.test(name) ? ["", "-"] : [""]).map((sign) => [sign, name, valuesFor(name)]),
        );
        const own = rows.flatMap(([sign, name, values]) =>
          values.map((key) => `${sign}${name}-${key}`),
        );
        const fluid = rows.map(
          ([sign, name, [start, , end]]) => `${sign}fl-${name}-${start}/${end}`,
        );

        const [expected] = await measure(await buildPage(version, toHtml(own)), [780]);
        const actual = await measure(await buildPage(version, toHtml(fluid)), [320, 780, 1240]);
        expect(findMisses(fluid, actual, (row, column) => expected[row * 3 + column])).toEqual([]);
      },
    );

    test.each(RELEASES)(
      "in Tailwind %s, rings and filters join Tailwind's own",
      async (version) => {
        const others = [
          "ring-[#f00] ring-offset-2 ring-offset-[#00f] shadow-md",
          "ring-inset",
          "grayscale border-spacing-y-1",
        ];
        const measureWith = async (classes) =>
          measure(
            await buildPage(version, toHtml(others.map((list) => `${list} ${classes}`))),
            [780],
          );
        const [expected] = await measureWith("ring-[5px] blur-[6px] border-spacing-x-3");
        const actual = await measureWith("fl-ring-2/8 fl-blur-[4px]/[8px] fl-border-spacing-x-2/4");
        expect(findMisses(others, actual, (row) => expected[row])).toEqual([]);
      },
    );

    test("clamp-[…] computes what tailwind-clamp does, for each of its properties", async () => {
      const themed = [
        "clamp-[text,a,b]",
        "clamp-[text,a,lg]",
        "p-wide",
        "clamp-card",
        "p-(--clamp-narrow)",
      ];
      await expectSameAsPeer(4, [...CLAMP_CLASSES, ...themed], { css: CLAMP_THEME });
    });

    test("clamp-[…] takes tailwind-clamp's options, and keeps px in a 10px root", async () => {
      await expectSameAsPeer(4, ["clamp-[p,4,8]", "clamp-[p,10px,40px]", "clamp-[p,4,8,,md]"], {
        options: { minSize: "25rem", maxSize: "80rem" },
      });
      await expectSameAsPeer(4, ["clamp-[p,10px,40px,400px,1200px]", "clamp-[p,1rem,4rem]"], {
        css: "html { font-size: 10px }",
      });
    });

    test("clamp-[…] computes the same in Tailwind 3", async () => {
      // The others differ between the versions' own themes and mechanisms.
      const shared = CLAMP_CLASSES.filter((name) => !/translate|space|rounded,sm/.test(name));
      await expectSameAsPeer(3, shared, {});
    });
  },
  { browsers: ["chromium"] },
);
