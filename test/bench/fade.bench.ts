import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { compileString } from "sass";
import { bundle } from "../browser/bundle.ts";
import { openPage } from "../browser/page.ts";
import { ms, report } from "./measure.ts";

/** What people write by hand: a listener and two observers for each element. */
const PLAIN = `export function attach(element) {
  function update() {
    const { scrollTop, scrollHeight, clientHeight } = element;
    element.toggleAttribute("data-fade-top", scrollTop > 2);
    element.toggleAttribute("data-fade-bottom", scrollHeight - clientHeight - scrollTop > 2);
  }
  element.addEventListener("scroll", update);
  new ResizeObserver(update).observe(element);
  new MutationObserver(update).observe(element, { subtree: true, childList: true });
  update();
}`;

/** Each one's way to start on a page of lists, and what it needs around a list. */
const CONTENDERS = {
  autoScrollFade: {
    start:
      'import { autoScrollFade } from "fluid-fade/dom"; window.start = () => void autoScrollFade();',
  },
  "plain listeners": {
    start: `${PLAIN}; window.start = () => document.querySelectorAll("ul").forEach(attach);`,
  },
  "scroll-shadow-element": {
    start: 'window.start = () => import("scroll-shadow-element").then(() => {});',
    wrap: (list) => `<scroll-shadow>${list}</scroll-shadow>`,
  },
};

// The version with no script is off, so that every contender starts from the same page.
const STYLES = `<link rel="stylesheet" href="/dist/fade.css">
  <style>ul { width: 200px; height: 100px; overflow: auto; animation: none }
  li { display: block; height: 200px }</style>`;

const page = await openPage("chromium");
const session = await page.tab.createCDPSession();
await session.send("Performance.enable", { timeDomain: "threadTicks" });

/** The layouts, and the main thread's ms, that a function causes. */
async function cost(action, ...args) {
  async function read() {
    const { metrics } = await session.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
  const before = await read();
  await page.evaluate(action, ...args);
  const after = await read();
  return {
    layouts: after.LayoutCount - before.LayoutCount,
    total: (after.TaskDuration - before.TaskDuration) * 1000,
  };
}

/** Opens a page of lists, and returns the cost of starting on it. */
async function start({ start: source, wrap = (list) => list }, containers, children, preset = "") {
  const list = wrap(`<ul data-scroll-fade="y" ${preset}>${"<li></li>".repeat(children)}</ul>`);
  const scripts = '<script src="/test/browser/kit.ts"></script><script src="/start.js"></script>';
  await page.open(STYLES + scripts + list.repeat(containers), { "/start.js": bundle(source) });
  await page.evaluate(() => settle());
  return cost(async () => {
    await window.start();
    await settle();
  });
}

/** The µs that the listeners take over one scroll event, at best. */
function timeScrollEvent() {
  const list = document.querySelector("ul");
  list.scrollTop = 40;
  let best = Infinity;
  for (let round = 0; round < 10; round += 1) {
    const began = performance.now();
    for (let count = 0; count < 1000; count += 1) list.dispatchEvent(new Event("scroll"));
    best = Math.min(best, performance.now() - began);
  }
  return best;
}

async function scrollForFrames(frames) {
  for (let frame = 0; frame < frames; frame += 1) {
    document.querySelector("ul").scrollTop = 20 + (frame % 2) * 20;
    await settle(1);
  }
}

function reportSize(name, source) {
  const code = bundle(source, { minify: true, format: "esm", external: ["react"] });
  report(`Size: ${name}, minified and gzipped`, gzipSync(code).length, { unit: "B" });
}

const exported = (name, entry = "dom") => `export { ${name} } from "fluid-fade/${entry}";`;
for (const name of ["scrollEdges", "scrollFade"]) reportSize(name, exported(name));
reportSize("scroll-shadow-element", 'export * from "scroll-shadow-element";');
reportSize("plain listeners", PLAIN);
for (const name of ["autoScrollFade", "scrollArrows", "scrollWheel"])
  reportSize(name, exported(name));
for (const name of ["useScrollFade", "FadeScroll"]) reportSize(name, exported(name, "react"));

for (const mixin of ["scroll-fade", "scroll-fade($css-only: true)", "fade-mask-bottom"]) {
  const { css } = compileString(`@use "fade.scss" as *; .a { @include ${mixin}; }`, {
    loadPaths: [join(import.meta.dirname, "../../dist")],
  });
  const { code } = transformSync(css, { loader: "css", minify: true });
  report(`Size: the CSS of ${mixin}, minified`, code.length, { unit: "B" });
}

const sheet = readFileSync(join(import.meta.dirname, "../../dist/fade.css"), "utf8");
const minified = transformSync(sheet, { loader: "css", minify: true }).code;
report("Size: fade.css, minified and gzipped", gzipSync(minified).length, {
  unit: "B",
  detail: `${minified.length} B before gzip`,
});

try {
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const target = (atMost) => (name === "autoScrollFade" ? { atMost } : {});

    const attach = await start(contender, 1000, 8);
    report(`Attach to 1,000 containers: ${name}`, attach.layouts, {
      unit: "layouts",
      detail: `${ms(attach.total)} of main thread`,
      ...target(2),
    });

    // The last search for bars comes a moment later.
    await page.evaluate(() => rest());
    // The wait happens outside the page, so that it adds no script of its own.
    const before = await page.tab.metrics();
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const idle = (await page.tab.metrics()).ScriptDuration - before.ScriptDuration;
    report(`Script in an idle second: ${name}`, Math.round(idle * 1e6), {
      unit: "µs",
      ...target(0),
    });

    for (const [what, shape] of [
      ["containers", (count) => [count, 1]],
      ["children", (count) => [1, count]],
    ]) {
      const [events, frames] = [[], []];
      for (const count of [100, 10_000]) {
        // With its attribute already right, a list does not cost the plain listeners a layout.
        await start(contender, ...shape(count), 'data-fade-bottom="true"');
        events.push(await page.evaluate(timeScrollEvent));
        frames.push((await cost(scrollForFrames, 10)).total / 10);
      }
      report(`Scroll, 10,000 ÷ 100 ${what}: ${name}`, events[1] / events[0], {
        detail: `${events.map((time) => time.toFixed(1)).join(" → ")} µs; whole frame ${frames.map(ms).join(" → ")}`,
        // Flat, with room for noise.
        ...target(1.5),
      });
    }
  }
} finally {
  await page.close();
}
