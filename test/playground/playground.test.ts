import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile as compileTailwind } from "@tailwindcss/node";
import axe from "axe-core";
import { parse } from "postcss";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { ROOT } from "../support/paths.ts";
import { createProject } from "../support/project.ts";
import { compile } from "../support/sass.ts";
import { drive, SITE } from "./drive.ts";
import { fadeCode } from "./fade-code.suite.ts";
import { fadeForm } from "./fade-form.suite.ts";
import { fadeLooks } from "./fade-looks.suite.ts";
import { links } from "./links.suite.ts";
import { mistakes } from "./mistakes.suite.ts";
import { oneSize } from "./one-size.suite.ts";
import { preview } from "./preview.suite.ts";
import { work } from "./work.suite.ts";
import { zoom } from "./zoom.suite.ts";

/** A link as version 1 wrote it. It must open for ever, so never edit it. */
const VERSION_1 =
  "#v=1&minWidth=400&maxWidth=75rem&relativeTo=container&usePx=false&rootFontSize=10&precision=3" +
  "&type.minFontSize=16&type.maxFontSize=2.4rem&type.minTypeScale=1.25&type.maxTypeScale=perfect-fifth" +
  "&type.positiveSteps=2&type.negativeSteps=1&type.labelStyle=tshirt&space.minSize=10&space.maxSize=20" +
  "&space.positiveSteps=3%2C+2%2C+4&space.negativeSteps=0.5&space.customSizes=xs-l" +
  "&fade.size=20%25&fade.easing=linear&width=800&format=sass";

/** A link as release 0.1.0 wrote it, with every field that it had. Never edit it either. */
const BEFORE_FADE_KINDS =
  "#v=1&minWidth=360&maxWidth=1240&relativeTo=viewport-width&usePx=false&rootFontSize=16" +
  "&precision=4&type.minFontSize=18&type.maxFontSize=20&type.minTypeScale=1.2" +
  "&type.maxTypeScale=1.333&type.positiveSteps=5&type.negativeSteps=1&type.labelStyle=utopia" +
  "&space.minSize=16&space.maxSize=20&space.positiveSteps=1.5%2C+2%2C+3%2C+4" +
  "&space.negativeSteps=0.75%2C+0.5&space.customSizes=s-l&tokens=24-44&grid.minGutter=16" +
  "&grid.maxGutter=32&grid.columnMaxWidth=72&grid.columns=10&fade.size=calc%281rem+%2B+2vw%29" +
  "&fade.easing=linear&width=768&format=tailwind";

/** The kind that shows each field that a scroll fade does not use. */
const KIND_WITH = { "fade.edges": "static", "fade.shadowSize": "shadow" };

const project = createProject({ "package.json": '{ "type": "module" }' }, ["tailwindcss"]);
const inProject = (program, ...args) =>
  execFileSync(program, args, { cwd: project.root, encoding: "utf8" });

beforeAll(() => {
  execFileSync(process.execPath, [join(ROOT, "scripts/build-playground.js")]);
});
afterAll(() => project.remove());

function properties(css) {
  const found = {};
  parse(css).walkDecls(/^--/, ({ prop, value }) => void (found[prop] = value));
  return found;
}

/** WCAG's relative luminance of an opaque `rgb()` colour. */
function luminance(colour) {
  const [red, green, blue] = /^rgb\((\d+), (\d+), (\d+)\)$/
    .exec(colour)
    .slice(1)
    .map((channel) => channel / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

inBrowsers((page) => {
  const { open, texts, enter, fields } = drive(page);

  test("a version 1 link opens whole, and specimens have the sizes shown", async () => {
    await open(VERSION_1);
    const { v: _, ...stored } = Object.fromEntries(new URLSearchParams(VERSION_1.slice(1)));
    expect(await fields()).toMatchObject(stored);
    expect(await texts(".problem")).toEqual([]);
    expect((await texts("#code"))[0]).not.toContain("generateGrid");

    // 800px is half way, so each step is the mean of 16 × 1.25ⁿ and 24 × 1.5ⁿ.
    const sizes = await page.evaluate(() =>
      Array.from(document.querySelectorAll(".sample"), (sample) =>
        Number.parseFloat(getComputedStyle(sample).fontSize),
      ),
    );
    expect(sizes).toEqual([39.5, 28, 20, 14.4].map((size) => expect.closeTo(size, 1)));
    expect(await texts("#type-specimens td.now")).toEqual(["39.5px", "28.0px", "20.0px", "14.4px"]);
  });

  test("a link from before the fade had kinds opens whole, as a scroll fade", async () => {
    await open(BEFORE_FADE_KINDS);
    const { v: _, ...stored } = Object.fromEntries(new URLSearchParams(BEFORE_FADE_KINDS.slice(1)));
    expect(await fields()).toMatchObject({ ...stored, "fade.kind": "scroll" });
    expect(await texts(".problem")).toEqual([]);
    await page.click('[name="fade.format"][value=sass]');
    expect((await texts("#fade-files pre"))[0]).toContain(
      "scroll-fade(both, calc(1rem + 2vw), linear)",
    );
  });

  test("a grid link imports, and the picture has its columns", async () => {
    await open();
    await enter(
      "link",
      "https://utopia.fyi/grid/calculator?c=320,14,1.2,1600,16,1.32,5,2,&s=0.75|0.5|0.25,1.5|2|3|4|6,s-l&g=m,m,3xl,11",
    );
    expect((await texts("#code"))[0]).toContain(
      "--grid-gutter: clamp(1.3125rem, 1.2539rem + 0.293vw, 1.5rem);",
    );
    expect(await texts("#columns span")).toHaveLength(11);

    // Half way from 320px to 1344px the gutter is 22.5px, which leaves (832 − 12 × 22.5) ÷ 11.
    await enter("width", "832");
    expect((await texts("#grid-caption"))[0]).toContain("11 × 51.1px, with gutters of 22.5px");
    await enter("width", "1500");
    expect((await texts("#grid-caption"))[0]).toContain("11 × 96.0px, with gutters of 24.0px");
  });

  test("the scrollers fade only where there is more", async () => {
    await open();
    const edges = () =>
      page.evaluate(() =>
        Array.from(
          document.querySelectorAll(":is(#examples, .scrollers) [data-scroll-fade]"),
          (scroller) =>
            ["top", "right", "bottom", "left"]
              .filter((edge) => scroller.hasAttribute(`data-fade-${edge}`))
              .join(),
        ),
      );
    await expect
      .poll(edges)
      .toEqual(["bottom", "right,bottom", "right,bottom", "top", "right", "left"]);
  });

  test("a link from before One size gives it the starting values", async () => {
    await open(VERSION_1);
    expect(await fields()).toMatchObject({ "one.minSize": "24", "one.maxWidth": "1240" });
    // 20px over 920px is 2.174cqi, and 24px − 320 × 20 ÷ 920 is 17.04px, at 10px to the rem.
    expect(await texts("#one-code")).toEqual(["clamp(2.4rem, 1.704rem + 2.174cqi, 4.4rem)"]);
  });

  test("placeholders have a contrast of 4.5:1, in light and dark", async () => {
    await open();
    for (const scheme of ["light", "dark"]) {
      const colours = await page.evaluate((it) => {
        document.documentElement.style.colorScheme = it;
        return Array.from(document.querySelectorAll("[placeholder]"), (input) => {
          const { color, opacity } = getComputedStyle(input, "::placeholder");
          return { color, opacity, background: getComputedStyle(input).backgroundColor };
        });
      }, scheme);
      expect(colours.length).toBeGreaterThan(5);
      for (const { color, opacity, background } of colours) {
        const [darker, lighter] = [color, background].map(luminance).toSorted((a, b) => a - b);
        expect(opacity).toBe("1");
        expect((lighter + 0.05) / (darker + 0.05)).toBeGreaterThanOrEqual(4.5);
      }
    }
  });

  describe("One size", () => oneSize(page));
  describe("the preview", () => preview(page));
  describe("links", () => links(page));
  describe("no work is lost", () => work(page));

  if (page.name !== "chromium") return;

  describe("mistakes", () => mistakes(page));
  describe("the zoom verdict", () => zoom(page));
  describe("choosing a fade", () => fadeForm(page));
  describe("the fade's looks", () => fadeLooks(page));
  describe("the fade's code", () => fadeCode(page));

  test("an edit goes into the address, which restores it", async () => {
    await open();
    await enter("type.maxFontSize", "1.5rem");
    await expect.poll(() => page.evaluate(() => location.hash)).toContain("maxFontSize=1.5rem");
    const before = [await fields(), await texts("#code")];

    await open(await page.evaluate(() => location.hash));
    expect([await fields(), await texts("#code")]).toEqual(before);
  });

  test("a utopia.fyi link imports", async () => {
    await open();
    await enter(
      "link",
      "https://utopia.fyi/type/calculator/?c=320,16,1.2,1240,48,1.25,1,0,&s=0.5,2%7C3,s-l",
    );
    expect(await fields()).toMatchObject({
      "space.positiveSteps": "2, 3",
      "type.maxFontSize": "48",
    });
    expect((await texts("#code"))[0]).toContain(
      "--step-0: clamp(1rem, 0.3043rem + 3.4783vw, 3rem);",
    );
    expect(await texts("#failures li")).toContain("Step 0 fails from 1010px to 2060px.");
    expect(await texts("#plot .fails")).toHaveLength(2);
  });

  test("a clamp link imports, and the preview has its sizes", async () => {
    await open();
    await enter("link", "https://utopia.fyi/clamp/calculator?a=400,1200,16—32|12.5—20");
    expect(await fields()).toMatchObject({ maxWidth: "1200", tokens: "16-32, 12.5-20" });
    expect((await texts("#code"))[0]).toContain("--fluid-16-32: clamp(1rem, 0.5rem + 2vw, 2rem);");

    // Half way from 400px to 1200px, each size is the mean of its two ends.
    await enter("width", "800");
    expect(await texts("#other-specimens tbody :is(th, .now)")).toEqual([
      "16-32",
      "24.0px",
      "12.5-20",
      "16.3px",
    ]);
    const widths = await page.evaluate(() =>
      Array.from(
        document.querySelectorAll("#other-specimens .bar"),
        (bar) => bar.getBoundingClientRect().width,
      ),
    );
    expect(widths).toEqual([24, 16.25]);
  });

  test("text from a link stays text", async () => {
    const markup = '"><img/src=x><style>*{display:none}</style>';
    await open();
    for (const name of [...Object.keys(await fields()).filter((it) => it !== "link"), markup]) {
      await page.evaluate(
        (hash) =>
          new Promise((resolve) => {
            addEventListener("hashchange", () => resolve(), { once: true });
            location.hash = hash;
          }),
        String(new URLSearchParams({ "fade.kind": KIND_WITH[name] ?? "scroll", [name]: markup })),
      );
      expect((await texts(".problem")).join(), name).toContain(markup);
      expect(await texts("img, style")).toEqual([]);
      expect((await texts("#code"))[0]).toContain("--step-0: clamp(");
    }
  });

  describe("each output gives its consumer the values shown", () => {
    async function output(format) {
      await page.click(`[name=format][value=${format}]`);
      return (await texts("#code"))[0];
    }

    /** What the page says to write, in the format on show. */
    const usage = () => texts("#usage code");

    let shown;
    beforeAll(async () => {
      await open(`${VERSION_1}&grid.maxGutter=2.4rem&tokens=12.5-2rem`);
      shown = properties(await output("css"));
      // 8px over 800px is 1cqi, and 16px − 400 × 8 ÷ 800 is 12px.
      expect(shown["--step-m"]).toBe("clamp(1.6rem, 1.2rem + 1cqi, 2.4rem)");
      // 12 × 72px + 13 × 24px, at 10px to the rem.
      expect(shown["--grid-max-width"]).toBe("117.6rem");
      expect(shown).toHaveProperty("--fluid-12_5-2rem");
    });

    test("CSS", async () => {
      await output("css");
      expect(await usage()).toEqual(["font-size: var(--step-m)"]);
    });

    test("Sass", async () => {
      expect(properties(compile(await output("sass")).css)).toEqual(shown);
      expect(await usage()).toContain("font-size: var(--step-m)");
    });

    test("TypeScript", async () => {
      project.write(
        "tokens.ts",
        `${await output("typescript")}\nconsole.log(JSON.stringify(tokens));`,
      );
      inProject(
        join(ROOT, "node_modules/.bin/tsc"),
        "tokens.ts",
        "--strict",
        "--module",
        "nodenext",
      );
      expect(JSON.parse(inProject(process.execPath, "tokens.js"))).toEqual(shown);
      expect(await usage()).toEqual(["tokens.ts", 'tokens["--step-m"]']);
    });

    test("fluid-fade.config.json", async () => {
      const config = await output("config");
      const [file, command] = await usage();
      project.write(file, config);
      const args = command.replace("npx fluid-fade ", "").split(" ");
      inProject(process.execPath, join(ROOT, "dist/cli/bin.js"), ...args);
      expect(properties(readFileSync(join(project.root, "tokens.css"), "utf8"))).toEqual(shown);
    });

    test("Tailwind", async () => {
      const source = `@import "tailwindcss"; ${await output("tailwind")}`;
      const tailwind = await compileTailwind(source, { base: project.root, onDependency() {} });
      const [, text, padding] = await usage();
      expect(tailwind.build([text, padding])).toMatch(
        /padding: var\(--spacing-s\).*font-size: var\(--text-step-m\)/s,
      );
      const inTheme = Object.entries(shown).map(([name, value]) => [
        name
          .replace(/^--step/, "--text-step")
          .replace(/^--(space-|(?=fluid|grid-(?!columns)))/, "--spacing-"),
        value,
      ]);
      const classes = inTheme.map(([name]) =>
        name
          .replace("--text", "text")
          .replace("--spacing", "p")
          .replace("--grid-columns", "columns-($&)"),
      );
      expect(properties(tailwind.build(classes))).toMatchObject(Object.fromEntries(inTheme));
    });
  });

  test("it works by keyboard", async () => {
    await open();
    const reached = new Set();
    for (let presses = 0; presses < 75; presses += 1) {
      await page.press("Tab");
      const name = await page.evaluate(
        () =>
          document.activeElement.name ||
          document.activeElement.id ||
          document.activeElement.ariaLabel,
      );
      if (!reached.has(name)) {
        if (name === "width" || name === "format") await page.press("ArrowRight");
        if (name === "copy") await page.press("Enter");
      }
      reached.add(name);
    }
    expect([...reached]).toEqual(
      expect.arrayContaining([
        ...Object.keys(await fields()).filter((name) => !(name in KIND_WITH)),
        "code",
        "Places",
        "Tides",
        "Program",
        "Copy index.html",
        "index.html",
        "chat",
        "tabs",
        "rtl",
      ]),
    );
    expect(await fields()).toMatchObject({ width: "769", format: "sass" });
    // The clipboard answers in its own time.
    const readMessage = async () => (await texts("#copied"))[0];
    await expect.poll(readMessage, { timeout: 10_000 }).toMatch(/^(Copied|Selected)/);
  });

  test("it runs from a file: address, and asks for nothing outside its folder", async () => {
    const folder = `${pathToFileURL(join(ROOT, SITE))}/`;
    const requests = [];
    page.tab.on("request", (request) => requests.push(request.url()));
    await page.goto(`${folder}index.html`);
    expect(await texts(".sample")).toHaveLength(7);
    expect(requests.filter((url) => !url.startsWith(folder) && !url.startsWith("data:"))).toEqual(
      [],
    );
  });

  test.each([
    [360, "light"],
    [360, "dark"],
    [375, "light"],
    [375, "dark"],
    [1280, "light"],
    [1280, "dark"],
  ])("at %ipx in %s it fits, logs nothing, and axe-core finds nothing", async (width, scheme) => {
    await page.tab.setViewport({ width, height: 800 });
    await page.tab.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
    const logged = [];
    const log = (message) => logged.push(message.text?.() ?? message.message);
    page.tab.on("console", log).on("pageerror", log);
    onTestFinished(() => void page.tab.off("console", log).off("pageerror", log));
    // The links show the WCAG explanation, errors and the notices that go with them.
    for (const hash of [
      "",
      "#fade.easing=linear&fade.arrows=true&fade.example=table&one.maxSize=400&format=config",
      "#one.minSize=x&type.maxTypeScale=1.6&tokens=8-16&fade.size=x",
      "#minWidth=1500&fade.kind=static&fade.format=tailwind",
    ]) {
      await open(hash);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
    expect(logged).toEqual([]);
  });
});
