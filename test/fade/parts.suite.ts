// The attribute on things that are no plain list: round boxes, labels, fields and the page itself.
import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { about, depthOf } from "./growth.suite.ts";

const attach = () => void autoScrollFade();

export function partsSuite(page) {
  // WebKit clips each layer of a mask to the corners, which the docs list as a limit.
  testIf(page.name !== "webkit")("a round scroller has no arc at its faded corners", async () => {
    const round = (id, axis, content) =>
      `<div id="${id}" class="box bare" data-scroll-fade="${axis}" style="border-radius: 16px; --fade-size: 60px">${content}</div>`;
    const big = '<div class="big"></div>';
    await stage(
      page,
      FADE_CSS +
        round("y", "y", big) +
        round("x", "x", big) +
        round("both", "", big) +
        round("tall", "", '<div class="tall"></div>'),
    );
    await page.evaluate(() => {
      for (const box of document.querySelectorAll(".box")) box.scrollTo(170, 170);
      autoScrollFade();
    });
    for (const [id, { at }] of Object.entries(await photograph(page))) {
      // Within 5px of its edge, a smoothstep over 60px is under 0.02.
      const corner = Array.from({ length: 20 * 5 }, (_, n) => [n % 20, Math.floor(n / 20)]);
      const inks = corner.flatMap(([along, into]) => {
        const [x, y] = id === "x" ? [into, along] : [along, into];
        return [at(x, y), at(-1 - x, y), at(x, -1 - y), at(-1 - x, -1 - y)];
      });
      expect([id, Math.max(...inks) < 0.04, at(80, 80)]).toEqual([id, true, 1]);
    }
  });

  // WebKit masks away all that is outside the box.
  testIf(page.name !== "webkit").each([
    ["that is always there", "#it { box-shadow: 0 0 0 8px #000 }"],
    ["that comes on hover", "#it:hover { box-shadow: 0 0 0 8px #000 }"],
    ["that eases in", "#it { transition: 0.2s } #it:hover { box-shadow: 0 0 0 8px #000 }"],
  ])("a card keeps a box-shadow %s", async (_, rules) => {
    const card = '<div id="it" class="box bare" data-scroll-fade><div class="tall"></div></div>';
    await stage(page, `${FADE_CSS}<style>${rules}</style><p class="box"></p>${card}`);
    await page.click("p");
    await page.evaluate(attach);
    await page.evaluate(() => settle());
    await page.tab.hover("#it");
    const { it } = await photograph(page);
    expect([it.faded(), it.pixel(-4, 80), it.pixel(80, 164)]).toEqual(["bottom", 1, 1]);
  });

  testIf(page.name !== "webkit").each([
    ["a theme", ".dark #it", () => void (document.documentElement.className = "dark")],
    ["an ancestor's :focus-within", "body:focus-within #it", () => $("input").focus()],
    ["a sibling's :checked", ":checked ~ #it", () => void ($("input").checked = true)],
  ])(
    "a ring that comes from %s shows, and has whole corners after a scroll",
    async (_, selector, change) => {
      const card =
        '<div id="it" class="box bare" data-scroll-fade style="border-radius: 40px"><div class="tall"></div></div>';
      await stage(
        page,
        `${FADE_CSS}<style>${selector} { box-shadow: 0 0 0 8px #000 }</style><input type="checkbox">${card}`,
      );
      await page.evaluate(attach);
      await page.evaluate(() => rest());
      await page.evaluate(change);
      const { it } = await photograph(page);
      expect([it.faded(), it.pixel(-4, 80), it.pixel(80, 164)]).toEqual(["bottom", 1, 1]);

      await page.evaluate(() => void ($("#it").scrollTop = 1));
      // The middle of the ring is 44px from the corner's centre: 40 - 44 / √2 is 9.
      expect((await photograph(page)).it.at(8, -9)).toBe(1);
    },
  );

  test("where the user cannot scroll, a fade has its full size at once", async () => {
    const cut = (id, overflow) =>
      `<div id="${id}" class="box" data-scroll-fade style="overflow: ${overflow}; scrollbar-width: none">
        <div class="ink" style="width: 168px; height: 168px"></div></div>`;
    await stage(
      page,
      FADE_CSS + cut("hidden", "hidden") + cut("clip", "clip") + cut("mixed", "hidden auto"),
    );
    await page.evaluate(attach);
    const depths = Object.values(await photograph(page)).map((box) => [
      depthOf(box, "right"),
      depthOf(box, "bottom"),
    ]);
    expect(depths).toEqual([
      [about(24), about(24)],
      [about(24), about(24)],
      [about(24), about(8)],
    ]);
  });

  test.each([
    ["a textarea", (rest) => `<textarea ${rest}>${"line\n".repeat(40)}</textarea>`],
    ["an editable box", (rest) => `<div contenteditable ${rest}>${"line<br>".repeat(40)}</div>`],
  ])("%s has no fade while it has the caret", async (_, field) => {
    const style = "border: 0; outline: 0; padding: 0; resize: none; background: #000; color: #000";
    await stage(
      page,
      FADE_CSS + field(`id="it" class="box bare" data-scroll-fade="y" style="${style}"`),
    );
    await page.evaluate(attach);
    const seen = [(await photograph(page)).it.faded()];
    await page.click("#it");
    seen.push((await photograph(page)).it.faded());
    await page.evaluate(() => $("#it").blur());
    seen.push((await photograph(page)).it.faded());
    expect(seen).toEqual(["bottom", "", "bottom"]);
  });

  test.each([
    ["html", "", "without"],
    ["html", "", "with"],
    ["html", "data-fade-shadow", "with"],
    ["body", "", "without"],
    ["body", "", "with"],
    ["body", "data-fade-shadow", "with"],
  ])(
    "on <%s %s>, %s the script, the page looks and scrolls the same",
    async (tag, more, script) => {
      async function visit(attributes) {
        // Stripes stand for text, whose glyphs WebKit smooths differently from one load to the next.
        const text =
          '<p style="margin: 0; height: 14px; border-top: 4px solid #fff; background: #25e"></p>';
        const start = script === "with" ? '<script src="/dist/auto.global.js" defer></script>' : "";
        await page.open(`<${tag} ${attributes}>${FADE_CSS}${start}<script src="/test/browser/kit.ts"></script>
        <style>html { height: 100%; scrollbar-width: none } body { height: 100%; margin: 0 }</style>${text.repeat(200)}`);
        const top = await page.evaluate(async () => {
          scrollTo(0, 400);
          await settle();
          return scrollY;
        });
        return { top, pixels: (await page.screenshot()).data };
      }
      const [plain, marked] = [await visit(""), await visit(`data-scroll-fade ${more}`)];
      expect([marked.top, marked.pixels.equals(plain.pixels)]).toEqual([400, true]);
    },
  );

  test("a body that scrolls by itself fades like any other box", async () => {
    const body = "display: block; height: 160px; overflow: auto; scrollbar-width: none";
    await stage(
      page,
      `${FADE_CSS}<body id="it" data-scroll-fade style="${body}"><div class="tall"></div>`,
    );
    await page.evaluate(attach);
    expect((await photograph(page)).it.faded()).toBe("bottom");
  });
}
