// The one set-up of docs/tailwind.md, with React, and beside shadcn's classes as docs/migrating.md has them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, optimize } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { photograph, stage } from "../browser/stage.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { about, depthOf } from "./growth.suite.ts";

const BLOCKS = readCodeBlocks("docs/tailwind.md").filter(({ heading }) => heading === "Fades");
const example = (kind) => BLOCKS.find(({ language }) => language === kind).code;

const BIG = '<div class="big"></div>';
const NO_SCROLLBARS = "<style>* { scrollbar-width: none }</style>";
const box = (id, classes, attributes = "data-scroll-fade") =>
  `<div id="${id}" class="box ${classes}" ${attributes}>${BIG}</div>`;

/** A production build of a stylesheet, for the classes in some source. */
async function buildStyles(css, source) {
  const compiler = await compile(css, { base: ROOT, onDependency() {} });
  const classes = new Scanner({}).scanFiles([{ content: source, extension: "html" }]);
  return `<style>${optimize(compiler.build(classes), { minify: true }).code}</style>${NO_SCROLLBARS}`;
}

function scrollAndAttach() {
  for (const each of document.querySelectorAll("[id]")) each.scrollTo(170, 170);
  autoScrollFade();
}

export function tailwindSuite(page) {
  test("<FadeScroll> is the only marker, and needs no auto", async () => {
    const app = `${example("jsx")}
      import { createRoot } from "react-dom/client";
      createRoot($("main")).render(<List><div className="tall" /></List>);`;
    const html = '<main id="it" class="box"></main><script src="/app.js"></script>';
    await stage(page, (await buildStyles(example("css"), app)) + html, { "/app.js": bundle(app) });
    await page.evaluate(() => until(() => $("[data-fade-bottom]") !== null));
    expect(depthOf((await photograph(page)).it, "bottom")).toEqual(about(32));
  });

  test("so is the attribute: classes tune it, and an overflow class wins", async () => {
    const html =
      example("html")
        .replace("<ul", '<ul id="docs" style="width: 160px"')
        .replace("</ul>", `${BIG}$&`) +
      box("plain", "") +
      box("inset", "fade-inset-t-10 fade-size-b-0") +
      box("linear", "fade-linear fade-size-10") +
      box("hidden", "overflow-hidden") +
      box("none", "scroll-fade-none") +
      box("both", "scroll-fade-y fade-size-12 overflow-y-auto", 'data-scroll-fade="y"');
    await stage(page, (await buildStyles(example("css"), html)) + html);
    await page.evaluate(scrollAndAttach);
    const { docs, plain, inset, linear, none, both } = await photograph(page);
    expect([docs, plain, both].map((each) => depthOf(each, "top"))).toEqual(
      [32, 24, 48].map((px) => about(px)),
    );
    expect([inset.at(80, 38), inset.at(80, 41) < 0.1, inset.at(80, -1)]).toEqual([1, true, 1]);
    expect([linear.at(80, 10), none.faded()]).toEqual([expect.closeTo(0.26, 1), ""]);
    expect(await page.evaluate(() => getComputedStyle($("#hidden")).overflowY)).toBe("hidden");
  });

  test("a shadow shows over a background class, also beside a scroll-fade class", async () => {
    const shadow = (id, classes) =>
      `<div id="${id}" class="box bg-white [--fade-shadow-color:#000] fade-size-8 ${classes}" data-scroll-fade data-fade-shadow>
        <div style="height: 500px"></div></div>`;
    const html = shadow("plain", "") + shadow("classed", "scroll-fade");
    await stage(page, (await buildStyles(example("css"), html)) + html);
    await page.evaluate(scrollAndAttach);
    for (const { at } of Object.values(await photograph(page))) {
      expect([at(80, 0) > 0.9, at(80, 16), at(80, 34)]).toEqual([true, expect.closeTo(0.24, 1), 0]);
    }
  });

  test("shadcn's classes do beside our attribute what the table says", async () => {
    const table = readFileSync(join(ROOT, "docs/migrating.md"), "utf8").match(
      /^\| `scroll-fade.*/gm,
    );
    const claims = table.flatMap((row) => {
      const [, theirs, , claim] = row.split("|").map((cell) => cell.trim());
      return theirs.match(/scroll-fade[\w-]*/g).map((name) => [name, claim]);
    });
    const html = claims
      .map(([name]) =>
        box(
          name,
          `${name} fade-size-15`,
          `data-scroll-fade="${/-[xlrse]\b/.test(name) ? "x" : "y"}"`,
        ),
      )
      .join("");
    const css = example("css").replace("\n", '\n@import "shadcn/tailwind.css";\n');
    await stage(page, `${await buildStyles(css, html)}<style>body { gap: 4px }</style>${html}`);
    await page.evaluate(scrollAndAttach);
    const boxes = await photograph(page);

    // Ours is 60px deep here, and shadcn's is 12% of the box.
    const depths = {
      "You get our fade": 60,
      "Our fade ignores it": 60,
      "You keep shadcn's fade": 19,
      "There is no fade": 0,
    };
    const deepest = (name) =>
      Math.max(...["top", "right", "bottom", "left"].map((edge) => depthOf(boxes[name], edge)));
    expect(claims.length).toBe(15);
    expect(claims.map(([name]) => [name, deepest(name)])).toEqual(
      claims.map(([name, claim]) => [name, about(depths[claim], 2)]),
    );
  });
}
