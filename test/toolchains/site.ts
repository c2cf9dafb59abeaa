// Looks at a built site in a browser, as a visitor would.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { photograph } from "../browser/stage.ts";

const KIT = '<script src="/test/browser/kit.ts"></script>';

/** Serves a folder, and opens one of its pages with kit.ts in it. `/about` is `about.html`. */
export async function visit(page, folder, route = "/") {
  const files = {};
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!statSync(join(folder, file)).isFile()) continue;
    files[`/${file.replaceAll(sep, "/")}`] = readFileSync(join(folder, file));
  }
  if (route === "/") return page.open(KIT + files["/index.html"], files);

  await page.open("", { ...files, [route]: `<!doctype html>${KIT}${files[`${route}.html`]}` });
  return page.goto(page.origin + route);
}

/** The px of a property when the open page is loaded again at each width. */
export function measure(page, selector, property, widths) {
  async function read(target, name, sizes) {
    const found = [];
    for (const width of sizes) {
      const frame = Object.assign(document.createElement("iframe"), { src: location.href, width });
      await new Promise((resolve) => {
        frame.addEventListener("load", resolve);
        document.body.append(frame);
      });
      // Firefox sizes a frame's viewport only once the outer page is laid out.
      frame.getBoundingClientRect();
      const style = getComputedStyle(frame.contentDocument.querySelector(target));
      found.push(Math.round(parseFloat(style.getPropertyValue(name)) * 10) / 10);
      frame.remove();
    }
    return found;
  }
  return page.evaluate(read, selector, property, widths);
}

/**
 * Paints the page's scroller black and scrolls it, once the runtime has attached. Returns the edges
 * that the runtime names, and the darkness at the top, the middle and the bottom.
 */
export async function lookAtFade(page, scrollTop, expectedEdges) {
  const edges = await page.evaluate(
    async (top, expected) => {
      if (!(await until(() => $("[data-scroll-fade][data-fade-ready]") !== null)))
        return "no runtime";
      const list = Object.assign($("[data-scroll-fade]"), { id: "list", scrollTop: top });
      // With no animation, the version with no script cannot be what draws the fade.
      Object.assign(list.style, { background: "#000", animation: "none" });
      return edgesBecome(list, expected);
    },
    scrollTop,
    expectedEdges,
  );
  const { list } = await photograph(page);
  const [top, middle, bottom] = [1, 96, -2].map((y) => list?.at(200, y));
  return { edges, top, middle, bottom };
}
