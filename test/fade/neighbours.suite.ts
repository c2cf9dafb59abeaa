// Fades beside other people's styles.
import { expect, test } from "vitest";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { build } from "../tailwind/build.ts";
import { styles } from "./styles.ts";

const list = (id, rest) => `<div id="${id}" ${rest}><div class="tall"></div></div>`;

function scrollAndAttach() {
  for (const box of document.querySelectorAll(".box")) box.scrollTop = 150;
  autoScrollFade();
}

/** Every fourth px of a box. */
const pixelsOf = ({ at }) =>
  Array.from({ length: 1600 }, (_, n) => at((n % 40) * 4, Math.floor(n / 40) * 4));
const countDifferences = (a, b) => {
  const others = pixelsOf(b);
  return pixelsOf(a).filter((darkness, index) => Math.abs(darkness - others[index]) > 0.02).length;
};

const OWN_MASKS = [
  "mask-image: linear-gradient(#000 80%, transparent)",
  "mask-image: linear-gradient(#000 30%, transparent 0), linear-gradient(90deg, #000 30%, transparent 0)",
  "mask-image: radial-gradient(#000 60%, transparent); mask-size: 50% 50%",
];

export function neighboursSuite(page) {
  test.each(OWN_MASKS)("an element's own %s wins whole", async (mask) => {
    const own = 'class="box bare own"';
    await stage(
      page,
      `${FADE_CSS}<style>.own { ${mask} }</style>${list("alone", own)}${list("still", `${own} data-fade="y"`)}
      ${list("noScript", `${own} data-scroll-fade`)}${list("running", `${own} data-scroll-fade`)}`,
    );
    await page.evaluate(() => void scrollFade($("#running")));
    const { alone, ...others } = await photograph(page);
    for (const [id, box] of Object.entries(others))
      expect(countDifferences(alone, box), id).toBe(0);
  });

  test("a weaker mask leaves no trace in ours", async () => {
    await stage(
      page,
      `${styles(`
        div[id] { background: #000 }
        :where(.icon) { mask: radial-gradient(#000, transparent) center / 9px 9px no-repeat content-box exclude luminance; }
        .still { @include fade-mask-y; }
        .moving { @include scroll-fade(y); }
      `)}${list("alone", 'class="box bare still"')}${list("still", 'class="box bare icon still"')}
      ${list("movingAlone", 'class="box bare moving" data-scroll-fade')}
      ${list("moving", 'class="box bare icon moving" data-scroll-fade')}`,
    );
    await page.evaluate(scrollAndAttach);
    const { alone, still, movingAlone, moving } = await photograph(page);
    expect([
      alone.faded(),
      countDifferences(alone, still),
      movingAlone.faded(),
      countDifferences(movingAlone, moving),
    ]).toEqual(["top bottom", 0, "top bottom", 0]);
  });

  test.each([
    ["fade.css", FADE_CSS],
    ["the mixin", styles("#list { @include scroll-fade($css-only: true); }")],
  ])("an entry animation plays under %s, with no runtime", async (_, fades) => {
    await stage(
      page,
      `<style>@keyframes enter { from { opacity: 0 } } .box { animation-name: enter; animation-duration: 50ms }</style>
      ${fades}${list("list", 'class="box bare" data-scroll-fade')}`,
    );
    expect(await page.evaluate(() => until(() => getComputedStyle($("#list")).opacity, "1"))).toBe(
      "1",
    );
  });

  test("with the runtime, a fade changes no computed style but the mask", async () => {
    const look =
      'class="box scroller" tabindex="0" style="transition: color 1s; outline: 5px solid"';
    await stage(page, FADE_CSS + list("plain", look) + list("faded", `${look} data-scroll-fade`));
    const changed = await page.evaluate(async () => {
      autoScrollFade();
      await settle();
      return ["", " .tall"].flatMap((child) => {
        const [plain, faded] = ["#plain", "#faded"].map((id) => getComputedStyle($(id + child)));
        return [...plain].filter(
          (name) => plain.getPropertyValue(name) !== faded.getPropertyValue(name),
        );
      });
    });
    expect(changed).toContain("mask-image");
    expect(changed.filter((name) => !/^(--|(-webkit-)?mask-)/.test(name))).toEqual([]);
  });

  test("Tailwind's own mask and ours do not mix", async () => {
    const html =
      list("theirs", 'class="box bare mask-x-from-90%"') +
      list("ours", 'class="box bare scroll-fade-y" data-scroll-fade="y"') +
      list("both", 'class="box bare scroll-fade-y mask-x-from-90%" data-scroll-fade="y"') +
      list("later", 'class="box bare scroll-fade-y sm:mask-x-from-90%" data-scroll-fade="y"');
    await stage(page, `<style>${(await build(4, html, { minify: true })).css}</style>${html}`);
    await page.evaluate(scrollAndAttach);
    const { theirs, ours, both, later } = await photograph(page);
    expect([theirs.faded(), ours.faded()]).toEqual(["right left", "top bottom"]);
    expect([countDifferences(both, theirs), countDifferences(both, ours)]).toContain(0);
    expect(countDifferences(later, theirs)).toBe(0);
  });

  test("shadcn's fades stay as they are, and ours work beside them", async () => {
    const html =
      list("a", 'class="box bare scroll-fade-y"') +
      list("b", 'class="box bare scroll-fade scroll-fade-[50px]"') +
      list("c", 'class="box bare scroll-fade" style="--scroll-fade-size: 70px"') +
      list("ours", 'class="box bare scroll-fade-y fade-size-12" data-scroll-fade="y"');
    async function photographWith(plugin) {
      const { css, warnings } = await build(4, html, {
        imports: '; @import "shadcn/tailwind.css"',
        plugin,
      });
      expect(warnings).toEqual([]);
      await stage(page, `<style>${css}</style>${html}`);
      await page.evaluate(scrollAndAttach);
      return photograph(page);
    }
    const before = await photographWith("./test/fade/empty-plugin.ts");
    const after = await photographWith("fluid-fade/tailwind");
    for (const id of "abc")
      expect([after[id].faded(), countDifferences(before[id], after[id])]).toEqual([
        "top bottom",
        0,
      ]);
    expect([after.ours.at(80, 24), after.ours.at(80, 80)]).toEqual([expect.closeTo(0.5, 1), 1]);
  });

  test.each([4, 3])("Tailwind %i's important mode leaves the scrollbar opaque", async (version) => {
    const html = list(
      "list",
      'class="box scroller scroll-fade-y" data-scroll-fade="y" style="scrollbar-color: #000 #000"',
    );
    const { css } = await build(version, html, {
      imports: "important",
      config: { important: true },
    });
    expect(css).toContain("!important");
    const black = page.name === "webkit" ? "::-webkit-scrollbar { background: #000 }" : "";
    await stage(page, `<style>${css}${black}</style>${html}`);
    await page.evaluate(scrollAndAttach);
    const { list: picture } = await photograph(page);
    expect([picture.at(80, 1) < 0.1, picture.at(-2, 2) > 0.9]).toEqual([true, true]);
  });

  test.each([4, 3])(
    "Tailwind %i has classes for each edge, for insets, and to undo a fade",
    async (version) => {
      const scrolling = (id, classes) =>
        list(id, `class="box bare ${classes}" data-scroll-fade="y"`);
      const html =
        scrolling("sized", "scroll-fade-y fade-size-t-12 fade-size-b-0") +
        scrolling("inset", "scroll-fade-y fade-inset-t-10") +
        scrolling("linear", "scroll-fade-y fade-size-20 fade-linear") +
        scrolling("straight", "fade-t-20 fade-linear") +
        scrolling("undone", "scroll-fade-y sm:scroll-fade-none") +
        scrolling("redone", "fade-y-8 sm:fade-none md:fade-l-8") +
        scrolling("gone", "fade-y-8 sm:fade-none");
      const { css, warnings } = await build(version, html, { minify: true });
      await stage(page, `<style>${css}</style>${html}`);
      await page.evaluate(scrollAndAttach);
      const { sized, inset, linear, straight, undone, redone, gone } = await photograph(page);

      expect([sized, inset, undone, redone, gone].map((box) => box.faded())).toEqual([
        "top",
        "bottom",
        "",
        "left",
        "",
      ]);
      // A quarter of the way in, a straight fade is at 0.25, and a smooth one at 0.16.
      const seen = [sized.at(80, 24), inset.at(80, 52), linear.at(80, 20), straight.at(80, 20)];
      expect(seen).toEqual([0.5, 0.53, 0.25, 0.25].map((darkness) => expect.closeTo(darkness, 1)));
      expect(warnings).toEqual([]);
    },
  );
}
