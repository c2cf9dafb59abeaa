import { expect, test } from "vitest";
import { drive } from "./drive.ts";

export function fadeForm(page) {
  const { open, texts, enter, fields, problemBeside, shown, saved } = drive(page);
  const choose = (name, value) => page.click(`[name="fade.${name}"][value="${value}"]`);
  const code = async () => (await texts("#fade-files pre")).join("");
  const notices = () => Promise.all(["#fades > .stale", "#fade-output > .stale"].map(shown));
  const copyIsOff = () =>
    page.evaluate(() =>
      Array.from(document.querySelectorAll("#fade-files button"), ({ disabled }) => disabled),
    );

  test.each([
    ["scroll", "kind axis size easing arrows example format"],
    ["shadow", "kind axis shadowSize arrows example format"],
    ["static", "kind size easing edges example format"],
  ])("the kind %s shows only its own options", async (kind, names) => {
    await open();
    await choose("kind", kind);
    const visible = await page.evaluate(() =>
      Array.from(document.querySelectorAll("#fades input"))
        .filter((input) => input.checkVisibility())
        .map(({ name }) => name.replace("fade.", "")),
    );
    expect([...new Set(visible)].join(" ")).toBe(names);
  });

  test("the choices go into the address, which restores them", async () => {
    await open();
    await choose("axis", "x");
    await choose("arrows", "true");
    await choose("kind", "static");
    await choose("edges", "top-left");
    await choose("format", "sass");
    await saved("fade.format=sass");
    expect(await code()).toContain("@include fade-mask(bottom top-left, 48px, smooth);");
    const before = [await fields(), await code()];

    await page.tab.reload();
    expect([await fields(), await code()]).toEqual(before);
    await choose("kind", "scroll");
    expect(await code()).toContain("@include scroll-fade(x, 48px, smooth);");
    expect(await code()).toContain("scrollArrows(");
  });

  test("while a field is wrong, the preview and code are out of date, also after a reload", async () => {
    async function expectStale() {
      expect(await notices()).toEqual(
        ["preview", "code"].map((name) => `The ${name} is out of date. Correct Size.`),
      );
      expect(new Set(await copyIsOff())).toEqual(new Set([true]));
      await page.click("#fade-output > .stale a");
      expect(await page.evaluate(() => document.activeElement.name)).toBe("fade.shadowSize");
    }

    await open("#fade.kind=shadow&fade.format=sass");
    await enter("fade.shadowSize", "deep");
    await expectStale();
    await saved("shadowSize=deep");
    await page.tab.reload();
    await expectStale();

    await enter("fade.shadowSize", "1rem");
    expect(await notices()).toEqual([null, null]);
    expect(await copyIsOff()).toEqual([false, false, false]);
    expect(await code()).toContain("scroll-shadow(both, 1rem)");
  });

  test("a static fade needs an edge", async () => {
    await open("#fade.kind=static");
    await choose("edges", "bottom");
    expect(await problemBeside("fade.edges")).toBe("Edges must have at least one choice.");
    expect(await copyIsOff()).toEqual([true]);
    await choose("edges", "radial");
    expect(await texts(".problem")).toEqual([]);
    expect(await code()).toContain('data-fade="radial"');
  });

  test("a wrong value in a hidden field is kept, and does not block Copy", async () => {
    await open("#fade.size=big&fade.easing=bouncy&fade.edges=middle");
    await choose("kind", "shadow");
    expect(await texts(".problem")).toEqual([]);
    expect(await copyIsOff()).toEqual([false]);

    await choose("kind", "static");
    expect(await texts(".problem")).toEqual([
      expect.stringContaining("Size cannot be “big”."),
      "Easing cannot be “bouncy”. Choose Smooth or Linear.",
      "Edges cannot have “middle”. Choose from the pictures.",
    ]);
  });

  test("a wrong scale does not block the fade's Copy", async () => {
    await open("#minWidth=wide&fade.size=3rem");
    expect(await copyIsOff()).toEqual([false]);
    expect(await code()).toContain("--fade-size: 3rem;");
  });

  test("a new size keeps the examples scrolled, and arrows go when they are turned off", async () => {
    await open("#fade.arrows=true");
    await page.evaluate(() => document.querySelector("#list-example ul").scrollTo(0, 60));
    await enter("fade.size", "20px");
    expect(await page.evaluate(() => document.querySelector("#list-example ul").scrollTop)).toBe(
      60,
    );
    await choose("arrows", "false");
    expect(await texts("#examples .fade-arrow")).toEqual([]);
  });
}
