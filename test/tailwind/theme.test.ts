import { describe, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { createProject } from "../support/project.ts";
import { build, declarationsOf, elements, isVersion4, RELEASES } from "./build.ts";
import { buildPage, expectValues } from "./measure.ts";

const CONFIG = {
  screens: { sm: "400px", md: { min: "800px" }, wide: "75rem" },
  extend: {
    spacing: {
      1: "5px",
      4: "20px",
      2.5: "7px",
      3.5: "9px",
      "x-large": "3rem",
      s: "10px",
      l: "30px",
    },
    borderRadius: { card: "12px" },
    fontSize: { hero: ["4rem", "4.5rem"], plain: "20px" },
    containers: { card: "300px" },
    clamp: { card: "p, 1rem, 2rem" },
  },
};
const VARIABLES = `@theme {
  --breakpoint-*: initial;
  --breakpoint-sm: 400px; --breakpoint-md: 800px; --breakpoint-wide: 75rem;
  --spacing: 5px; --spacing-2_5: 7px; --spacing-3\\.5: 9px;
  --spacing-x-large: 3rem; --spacing-s: 10px; --spacing-l: 30px;
  --radius-base: 12px; --radius-card: var(--radius-base);
  --text-hero: 4rem; --text-hero--line-height: 4.5rem; --text-plain: 20px;
  --container-card: 300px; --clamp-card: p, 1rem, 2rem;
}`;

inBrowsers(
  (page) => {
    describe.each(RELEASES)("Tailwind %s", (version) => {
      const themed = isVersion4(version) ? { css: VARIABLES } : { config: { theme: CONFIG } };

      test("follows the theme's spacing, sizes and breakpoints", async () => {
        const cases = [
          ["fl-p-4/13", "padding-top", 20, 42.5, 65],
          ["fl-p-2.5/x-large", "padding-top", 7, 27.5, 48],
          // In 4.0.0, Tailwind's own p-3.5 misses a key with an escaped dot too.
          ["fl-p-3.5/1", "padding-top", ...(version === "4.0.0" ? [17.5, 11.25, 5] : [9, 7, 5])],
          ["fl-inset-s/l relative", "top", 10, 20, 30],
          ["fl-inset-s-s/l relative", "left", 10, 20, 30],
          ["fl-rounded-none/card", "border-top-left-radius", 0, 6, 12],
          ["fl-text-4xl/hero", "font-size", 36, 50, 64],
          ["fl-text-plain/[40px]", "font-size", 20, 30, 40],
          ["fl-text-[2rem]/hero", "line-height", 36, 54, 72],
          ["fl-range-sm/md fl-p-[1rem]/[3rem]", "padding-top", 16, 48, 48],
          ["fl-p-[sm=1,md=4,wide=s]", "padding-top", 5, 20, 10],
          ["fl-cq-card/[1300px] fl-p-0/[100px]", "padding-top", 10, 50, 90],
          ["clamp-card", "padding-top", 16, 24, 32],
          ["fl-border-DEFAULT/5", "border-top-width", 1, 3, 5],
          ["fl-rounded-card/DEFAULT", "border-top-left-radius", 12, 8, 4],
          ["clamp-[border,DEFAULT,5]", "border-top-width", 1, 3, 5],
          ["clamp-[p,1,13]", "padding-top", 5, 35, 65],
        ];
        const options = { "min-width": "sm", "max-width": "wide" };
        await expectValues(page, version, [400, 800, 1200], cases, { ...themed, options });
      });

      test("keeps px, and the range, in a 10px root", async () => {
        const cases = [
          ["fl-p-[16px]/[32px]", "padding-top", 16, 24, 32],
          ["fl-p-4/[4rem]", "padding-top", 10, 25, 40],
          ["fl-opacity-20/80", "opacity", 0.2, 0.5, 0.8],
          ["fl-range-md/lg fl-p-[0px]/[256px]", "padding-top", 0, 12, 256],
          ["fl-p-[md=0px,lg=256px]", "padding-top", 0, 12, 256],
        ];
        const setup = { options: { "root-font-size": 10 }, css: "html { font-size: 62.5% }" };
        await expectValues(page, version, [320, 780, 1240], cases, setup);
      });

      test("takes use-px, relative-to and the ratios", async () => {
        // Frames are 600px high.
        const cases = [
          ["fl-p-[10px]/[30px]", "padding-top", 20],
          ["fl-range-[500px]/[900px] fl-p-[10px]/[30px]", "padding-top", 15],
          ["fl-p-[40px]", "padding-top", 30],
          ["fl-text-[30px]", "font-size", 25],
          ["fl-opacity-20/80", "opacity", 0.5],
        ];
        const options = { usePx: true, relativeTo: "vh", minWidth: 400, maxWidth: 800 };
        await expectValues(page, version, [320], cases, {
          options: { ...options, ratio: 2, textRatio: "perfect-fifth" },
          css: "html { font-size: 24px }",
        });
      });
    });
  },
  { browsers: ["chromium"] },
);

inBrowsers((page) => {
  test.each(RELEASES)(
    "in Tailwind %s, a shadow root may hold the only stylesheet",
    async (version) => {
      const html = '<p class="fl-text-base/6xl fl-opacity-20/80">Text</p>';
      // The host's font size must not move the range.
      const host = '<div style="font-size: 10px"></div>';
      const rows = await page.atWidths(
        host,
        [320, 780, 1240],
        (window, inside) => {
          const shadow = window.document.querySelector("div").attachShadow({ mode: "open" });
          shadow.innerHTML = inside;
          const { lineHeight, opacity } = window.getComputedStyle(shadow.querySelector("p"));
          return [parseFloat(lineHeight), Number(opacity)];
        },
        await buildPage(version, html, { options: { wcag: "ignore" } }),
      );
      // Half way, Tailwind 4 has 38px times 1.25, and Tailwind 3 is between 24px and 60px.
      const expected = [
        [24, 0.2],
        [isVersion4(version) ? 47.5 : 42, 0.5],
        [60, 0.8],
      ];
      expect(rows).toEqual(expected.map((row) => row.map((value) => expect.closeTo(value, 1))));
    },
  );
});

describe.each([4, "4.0.0"])("an alias in Tailwind %s", (version) => {
  async function startOf(theme, prefix) {
    const name = `${prefix ? `${prefix}:` : ""}fl-rounded-lg/3xl`;
    const setup = { css: theme, imports: prefix && `prefix(${prefix})`, options: { usePx: true } };
    const { css, warnings } = await build(version, elements([name]), setup);
    return warnings[0] ?? declarationsOf(css, name)["border-radius"].match(/\d+px/)[0];
  }

  test.each([
    ["@theme { --radius: 10px; --radius-lg: var(--radius) }"],
    ["@theme { --radius-a: 10px; --radius-lg: var(--tw-radius-a) }", "tw"],
    ["@theme { --radius-a: 10px; --radius-lg: --theme(--radius-a) }", "my"],
  ])("%s is followed", async (theme, prefix) => {
    expect(await startOf(theme, prefix)).toBe("10px");
  });

  test.each([
    ["var(--radius)"],
    ["var(--radius)", "tw"],
    ["var(--tw-radius)", "tw"],
    ["var(--mantine-radius-md)"],
    ["calc(var(--radius) - 2px)"],
  ])("%s, which only the page knows, is refused", async (value, prefix) => {
    const theme = `@theme inline { --radius-lg: ${value} } :root { --radius: .625rem }`;
    const warning = await startOf(theme, prefix);
    expect(warning).toContain(`"lg" is ${value}, which cannot be scaled`);
    expect(warning).toContain("as in fl-rounded-[0.625rem]/3xl.");
  });
});

describe("Tailwind 4", () => {
  test("does not revive keys that the theme removed", async () => {
    const css = "@theme { --text-*: initial; --breakpoint-*: initial; --spacing: initial; }";
    const { warnings } = await build(4, elements(["fl-text-sm/xl fl-range-md/lg fl-p-4/8"]), {
      css,
    });
    expect(warnings.map((warning) => warning.split(" ")[1])).toEqual([
      "fl-p-4/8",
      "fl-range-md/lg",
      "fl-text-sm/xl",
    ]);
  });

  test("reads an @config file, under a prefix too", async ({ onTestFinished }) => {
    const theme = { extend: { ...CONFIG.extend, screens: { wide: "1320px" } } };
    const files = { "config.mjs": `export default ${JSON.stringify({ theme })}` };
    const project = createProject(files, ["tailwindcss"]);
    onTestFinished(project.remove);

    const classes = ["tw:fl-p-4/x-large", "tw:fl-m-[320px=2.5,wide=8]", "tw:fl-text-[2rem]/hero"];
    const { css, warnings } = await build(4, elements(classes), {
      base: project.root,
      imports: "prefix(tw)",
      options: { "max-width": "wide", "use-px": true },
      css: '@config "./config.mjs";',
    });
    expect(warnings).toEqual([]);
    expect(classes.map((name) => declarationsOf(css, name))).toEqual([
      { padding: "clamp(20px, 20px + 28 * var(--fl-rise, (100vw - 320px) / 1000), 48px)" },
      { margin: "clamp(7px, -1px + 2.5vw, 32px)" },
      {
        "font-size": expect.stringMatching(/64px\)$/),
        "line-height": expect.stringMatching(/72px/),
      },
    ]);
  });

  test("leaves a size that only the browser knows to the browser, in a fade", async () => {
    const css = "@theme { --clamp-edge: 1rem, 2rem; --spacing-edge: var(--clamp-edge); }";
    const built = await build(4, elements(["fade-size-edge"]), { css });
    expect(declarationsOf(built.css, "fade-size-edge")).toEqual({
      "--fade-size": "var(--clamp-edge)",
    });
  });

  test("survives a variable that names itself, and a line height that is a keyword", async () => {
    const css = `@theme {
      --spacing-loop: var(--spacing-loop); --text-odd: 2rem; --text-odd--line-height: normal;
    }`;
    const built = await build(4, elements(["fl-p-4/loop fl-text-base/odd"]), { css });
    expect(built.warnings).toEqual([expect.stringContaining('"loop" is var(--spacing-loop)')]);
    expect(declarationsOf(built.css, "fl-text-base/odd")["line-height"]).toBe(
      "var(--tw-leading, normal)",
    );
  });
});

test("Tailwind 3's prefix and important apply", async () => {
  const config = { prefix: "tw-", important: true };
  const { css } = await build(3, elements(["-tw-fl-mt-3/5"]), { config });
  expect(css).toMatch(
    /\.-tw-fl-mt-3\\\/5 {\s+margin-top: clamp\(-1.25rem, .*, -0.75rem\) !important/,
  );
});

test.each([[{ max: "639px" }], [{ raw: "print" }], [[{ max: "639px" }]]])(
  "Tailwind 3 says that the screen %j lacks a min",
  async (phone) => {
    const config = { theme: { screens: { phone } } };
    const { warnings } = await build(3, elements(["fl-p-[phone=1,900px=2]"]), { config });
    expect(warnings).toEqual([expect.stringContaining('the screen "phone" lacks a min')]);
    await expect(build(3, "", { config, options: { minWidth: "phone" } })).rejects.toThrow(
      'minWidth must be a width, or a screen that has a min, but got "phone".',
    );
  },
);
