import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { photograph } from "../browser/stage.ts";
import { createProject } from "../support/project.ts";
import { openCopied } from "./copied.ts";
import { drive } from "./drive.ts";

const SIDES = ["top", "right", "bottom", "left"];
const FORMATS = ["html", "sass", "react", "tailwind"];

/** A mask's opacity a quarter of the way in: 3t² − 2t³, or t. */
const AT_A_QUARTER = { smooth: 0.156, linear: 0.25 };

/** Each choice, with the px and the sides that it should give in the middle of its scrolling. */
const CHOICES = [
  [{ kind: "scroll", example: "list", axis: "y", size: "40", arrows: "true" }, 40, "top bottom"],
  [{ kind: "scroll", example: "list", axis: "x", size: "2rem" }, 32, "right left"],
  [{ kind: "scroll", example: "table", size: "32px" }, 32, "top right bottom left"],
  [
    { kind: "scroll", example: "code", axis: "x", size: "calc(1rem + 24px)", easing: "linear" },
    40,
    "right left",
  ],
  [{ kind: "shadow", example: "list", shadowSize: "20px", arrows: "true" }, 20, "top bottom"],
  [{ kind: "shadow", example: "table", axis: "x", shadowSize: "2rem" }, 32, "right left"],
  [{ kind: "shadow", example: "code", axis: "y", shadowSize: "24" }, 24, "top bottom"],
  [{ kind: "static", example: "list", edges: "bottom start", size: "40px" }, 40, "bottom left"],
  [{ kind: "static", example: "table", edges: "all", size: "2rem" }, 32, "top right bottom left"],
  [
    { kind: "static", example: "code", edges: "top end", size: "min(3rem, 50%)", easing: "linear" },
    48,
    "top right",
  ],
];

const toHash = (choice) =>
  `#${new URLSearchParams(Object.entries(choice).map(([name, text]) => [`fade.${name}`, text]))}`;

/**
 * Runs in the page. Scrolls the example in `scope` to its middle, and paints it so that only the
 * fade shows: a mask on black, or a black shadow on white. Returns the px that are pinned at each
 * side, and how many arrows there are. The table and the code are made to overflow both ways, so
 * that a fade on the wrong axis would show.
 */
async function prepare(scope, kind) {
  const example = `${scope} :is(ul, pre, div:has(> table))`;
  await until(() => $(example) !== null);
  const scroller = $(`${scope} code`) ?? $(example);
  const ground = kind === "shadow" ? "#fff" : "#000";
  const style = document.createElement("style");
  style.textContent = `
    ${scope} { background: #fff }
    ${scope} * { color: #0000 !important; border-color: #0000 !important; border-radius: 0 !important;
      scrollbar-width: none !important; --fade-shadow-color: #000 !important }
    ${scope} :is(pre, li) { background-color: #0000 !important }
    ${scope} :is(#sample#sample, thead, tr > :first-child, tr > :last-child) { background-color: ${ground} !important }
    ${scope} td { height: 80px }
    :is(pre, code)#sample::after { content: ""; display: block; width: 900px; height: 400px }
    .fade-arrow { opacity: 0 }`;
  document.head.append(style);
  scroller.id = "sample";
  scroller.scrollIntoView({ block: "center" });
  await settle();
  if (kind === "static") return { pinned: {}, arrows: 0 };

  scroller.scrollTo(
    (scroller.scrollWidth - scroller.clientWidth) / 2,
    (scroller.scrollHeight - scroller.clientHeight) / 2,
  );
  await settle();
  const measure = (part) => scroller.querySelector(part)?.getBoundingClientRect();
  return {
    pinned: {
      top: measure("thead")?.height,
      left: measure("th")?.width,
      right: measure("th:last-child")?.width,
    },
    arrows: document.querySelectorAll(`${scope} .fade-arrow`).length,
  };
}

export function fadeCode(page) {
  const { open, shown } = drive(page);
  const project = createProject({}, ["react", "react-dom", "tailwindcss"]);
  const context = () => page.tab.browserContext();
  beforeAll(() =>
    context().overridePermissions(page.origin, ["clipboard-read", "clipboard-sanitized-write"]),
  );
  afterAll(async () => {
    project.remove();
    await context().clearPermissionOverrides();
  });

  /** Presses each Copy, and returns what reached the clipboard, by the file's name. */
  async function copyFiles() {
    const files = {};
    for (const listing of await page.tab.$$("#fade-files .listing")) {
      const text = (selector) => listing.$eval(selector, (node) => node.textContent);
      await (await listing.$("button")).click();
      await vi.waitFor(async () => expect(await text(".copied")).toBe("Copied."), 10_000);
      files[await text("h4")] = await page.evaluate(() => navigator.clipboard.readText());
    }
    return files;
  }

  /** Opens a choice, and returns each format's `files` and the `warning` beside them. */
  async function copyFormats(choice) {
    await open(toHash(choice));
    const copies = {};
    for (const format of FORMATS) {
      await page.click(`[name="fade.format"][value=${format}]`);
      copies[format] = { files: await copyFiles(), warning: await shown("#fade-warning") };
    }
    return copies;
  }

  async function expectFade(scope, { kind, easing = "smooth", arrows }, size, sides) {
    const { pinned, arrows: arrowCount } = await page.evaluate(prepare, scope, kind);
    const { sample } = await photograph(page);
    const middle = ((pinned.left ?? 0) + sample.width - (pinned.right ?? 0)) / 2;
    expect(arrowCount).toBe(arrows ? sides.split(" ").length : 0);

    for (const side of SIDES) {
      /** The darkness at px from the side, after what is pinned there. */
      function darkness(depth) {
        const near = Math.round((pinned[side] ?? 0) + depth);
        const offset = side === "top" || side === "left" ? near : -1 - near;
        return side === "top" || side === "bottom"
          ? sample.at(middle, offset)
          : sample.at(offset, sample.height / 2);
      }
      const expectAt = (depth, value) =>
        expect(Math.abs(darkness(depth) - value), `${depth}px from the ${side}`).toBeLessThan(0.04);

      const untouched = kind === "shadow" ? 0 : 1;
      expectAt(size + 1, untouched);
      if (pinned[side]) expectAt(-3, untouched);
      if (!sides.includes(side)) {
        expectAt(1, untouched);
      } else if (kind === "shadow") {
        expect(darkness(1), side).toBeGreaterThan(0.4);
        expect(darkness(size * 0.6), side).toBeGreaterThan(0.02);
      } else {
        expectAt(size / 4, AT_A_QUARTER[easing]);
        expectAt((size * 3) / 4 - 1, 1 - AT_A_QUARTER[easing]);
      }
    }
  }

  describe.each(CHOICES)("%j", (choice, size, sides) => {
    let copies;
    beforeAll(async () => {
      copies = await copyFormats(choice);
    });

    // This comes first, while the playground is still open.
    test("shows in the preview", async () => {
      await page.tab.addScriptTag({ url: "/test/browser/kit.ts" });
      await expectFade(`#${choice.example}-example`, choice, size, sides);
    });

    test.each(FORMATS)("runs as %s", async (format) => {
      const { files, warning } = copies[format];
      expect(Object.values(files).join()).not.toMatch(/_ff-|data-ff|--fade-inset/);

      const losesEasing = format === "html" && choice.kind === "scroll" && "easing" in choice;
      expect(warning).toMatch(losesEasing ? /gives a smooth fade/ : /^$/);

      await openCopied(page, project, format, files);
      await expectFade("body", losesEasing ? { ...choice, easing: "smooth" } : choice, size, sides);
      expect(await page.evaluate(() => window.problems)).toEqual([]);
    });
  });

  test.each(["scroll", "shadow"])(
    "the code block's corners stay round, with a %s",
    async (kind) => {
      for (const [format, { files }] of Object.entries(
        await copyFormats({ kind, example: "code" }),
      )) {
        await openCopied(page, project, format, files);
        const scrollbar = await page.evaluate(async () => {
          await until(() => $("[data-fade-ready]") !== null);
          $("pre").id = "block";
          return $("[data-fade-ready]").offsetWidth - $("[data-fade-ready]").clientWidth;
        });
        expect(scrollbar).toBeGreaterThan(0);

        // The page is white, and the block nearly black.
        const { block } = await photograph(page);
        for (const [x, y] of [
          [0, 0],
          [-1, 0],
          [0, -1],
          [-1, -1],
        ]) {
          expect(block.at(x, y), `${format} at ${x}, ${y}`).toBeLessThan(0.1);
        }
        expect(block.at(-5, -5), format).toBeGreaterThan(0.8);
      }
    },
  );

  test("a linear fade at the start follows the text direction in each format", async () => {
    const choice = { kind: "static", edges: "start", size: "40px", easing: "linear" };
    for (const [format, { files }] of Object.entries(await copyFormats(choice))) {
      await openCopied(page, project, format, files);
      await page.evaluate(() => (document.dir = "rtl"));
      await expectFade("body", choice, 40, "right");
    }
  });
}
