import { expect, test } from "vitest";
import { drive } from "./drive.ts";

export function mistakes(page) {
  const { open, texts, enter, fields, problemBeside, shown, type, saved } = drive(page);
  const isCopyOff = () => page.evaluate(() => document.querySelector("#copy").disabled);
  const RESULTS = ["#preview", "#verdict", "#ratio-verdict", "#output"];
  const notices = () => Promise.all(RESULTS.map((result) => shown(`${result} > .stale`)));

  test("while a field is wrong, every result is out of date, also after a reload", async () => {
    async function expectStale() {
      expect(await notices()).toEqual(
        ["preview", "zoom verdict", "zoom verdict", "code"].map(
          (name) => `The ${name} is out of date. Correct Min width, Max width.`,
        ),
      );
      expect(await shown("#verdict")).not.toContain("200%");
      expect(await isCopyOff()).toBe(true);
      await page.click("#output > .stale a");
      expect(await page.evaluate(() => document.activeElement.name)).toBe("minWidth");
    }

    await open();
    await page.click("[name=format][value=config]");
    await page.click("#copy");
    await expect.poll(() => shown("#copied"), { timeout: 10_000 }).not.toBe("");
    await type("minWidth", "1500");
    await expectStale();
    expect(await shown("#copied")).toBe("");

    await saved("minWidth=1500");
    await page.tab.reload();
    await expectStale();

    await type("minWidth", "500");
    expect(await notices()).toEqual([null, null, null, null]);
    expect(await isCopyOff()).toBe(false);
    expect(JSON.parse((await texts("#code"))[0])).toMatchObject({ minWidth: 500 });
  });

  test.each([
    [
      "tokens",
      "24",
      "Other sizes cannot have “24”. Write two sizes with a dash between them, such as 24-44.",
    ],
    ["tokens", "8-12, 16-big", "Other sizes cannot have “16-big”."],
    ["maxWidth", "100", "Max width must be more than Min width."],
    ["minWidth", "1500", "Min width must be less than Max width."],
    ["minWidth", "wide", "Min width cannot be “wide”. Write a width"],
    ["type.minFontSize", "-18", "Min font size cannot be “-18”. Write a size of 0 or more"],
    ["type.maxFontSize", "2em", "Max font size cannot be “2em”."],
    ["type.maxFontSize", "", "Max font size is empty."],
    ["type.maxTypeScale", "1,25", "Max ratio cannot be “1,25”."],
    ["type.maxTypeScale", "1..25", "Max ratio cannot be “1..25”."],
    ["type.positiveSteps", "2.5", "Steps up cannot be “2.5”. Write a whole number from 0 to 100."],
    ["space.positiveSteps", "1,5 2 3", "Multipliers up cannot have “1,5”."],
    ["space.positiveSteps", "2, 2,5, 3", "Multipliers up cannot have “2,5”."],
    ["space.positiveSteps", "1,5", "with a point for decimals"],
    ["space.negativeSteps", "0,5", "Multipliers down cannot have “0,5”."],
    ["space.negativeSteps", "2", "Multipliers down cannot have “2”. Write numbers from 0 to 1"],
    ["space.positiveSteps", "2 ".repeat(101), "Multipliers up must be 100 items at most."],
    ["space.customSizes", "s-9xl", "between them: 2xs, xs, s, m, l, xl, 2xl."],
    ["grid.minGutter", "-1", "Min gutter cannot be “-1”."],
    ["grid.minGutter", "", "For no grid, empty all four fields."],
    ["rootFontSize", "0", "Root font size cannot be “0”."],
  ])("%s = %s is told beside it, and keeps the preview", async (name, text, message) => {
    await open();
    const preview = () => texts("#type-specimens, #code");
    const before = await preview();
    const good = (await fields())[name];

    await enter(name, text);
    expect(await problemBeside(name)).toContain(message);
    expect(await preview()).toEqual(before);
    expect(await isCopyOff()).toBe(true);

    await enter(name, good);
    expect(await texts(".problem")).toEqual([]);
  });

  test("the library's warnings show beside Copy", async () => {
    await open("#minWidth=20&maxWidth=80");
    expect(await shown("#warnings")).toContain("narrower than any screen");
    await enter("maxWidth", "800");
    expect((await texts("#warnings"))[0]).not.toContain("narrower than any screen");
  });

  test("a grid that is too narrow is told in the form's words", async () => {
    await open();
    await enter("grid.columns", "1");
    expect(await texts(".problem")).toEqual([
      "Max column width must be enough to make the grid wider than Min width.",
    ]);
  });

  test("every wrong field has its own message, and no other field has one", async () => {
    const wrong = {
      maxWidth: "x",
      "type.minFontSize": "-1",
      "type.maxTypeScale": "0",
      "space.minSize": "x",
      "space.customSizes": "s-huge",
      tokens: "24",
      "grid.maxGutter": "x",
      "grid.columns": "0",
      precision: "11",
      "fade.size": "x",
    };
    await open();
    for (const [name, text] of Object.entries(wrong)) await enter(name, text);
    for (const [name, text] of Object.entries(wrong)) {
      expect(await problemBeside(name)).toContain(`“${text}”`);
    }
    expect(await texts(".problem")).toHaveLength(10);
    expect(await texts("#output > .stale a")).toHaveLength(9);
  });

  test.each([
    ["type.maxTypeScale", "1.", { type: { maxTypeScale: 1 } }],
    ["type.maxFontSize", "2.rem", { type: { maxFontSize: "2rem" } }],
    ["space.positiveSteps", "1.5, 2.", { space: { positiveSteps: [1.5, 2] } }],
    ["space.positiveSteps", "2,3", { space: { positiveSteps: [2, 3] } }],
    ["space.positiveSteps", "1.5,2, 3", { space: { positiveSteps: [1.5, 2, 3] } }],
    ["tokens", "12-20.", { tokens: { "fluid-12-20": [12, 20] } }],
    ["fade.size", "1.", {}],
  ])("%s = %s is no mistake", async (name, text, config) => {
    await open("#format=config");
    await enter(name, text);
    expect(await texts(".problem")).toEqual([]);
    expect(JSON.parse((await texts("#code"))[0])).toMatchObject(config);
  });

  test("an empty width shows the default, which the code then uses", async () => {
    await open("#minWidth=&maxWidth=&type.minFontSize=16&type.maxFontSize=48");
    const hints = await page.evaluate(() =>
      Array.from(document.querySelectorAll("[name^=m]:placeholder-shown"), (it) => it.placeholder),
    );
    expect(hints).toEqual(["320", "1240"]);
    // 32px over 920px is 3.4783vw.
    expect((await texts("#code"))[0]).toContain(
      "--step-0: clamp(1rem, 0.3043rem + 3.4783vw, 3rem)",
    );
  });

  test.each(["calc(foo)", "calc(1px + 2)", "red;", "-4px"])(
    "a fade size of %s makes only the fades out of date",
    async (size) => {
      await open();
      await enter("fade.size", size);
      expect(await problemBeside("fade.size")).toContain(`Size cannot be “${size}”.`);
      expect(await shown("#fades > .stale")).toContain("out of date. Correct Size.");
      expect((await texts("#fade-files pre"))[0]).toContain("48px");
      expect(await isCopyOff()).toBe(false);

      await enter("fade.size", "calc(1rem + 5%)");
      expect(await shown("#fades > .stale")).toBeNull();
    },
  );

  test.each([
    ["https://example.com/", "Paste a link from this page, or from"],
    ["https://utopia.fyi/type/calculator?c=320,big", "minFontSize in c= must be a number"],
    ["#v=2&minWidth=1", "its version must be 1, but got 2."],
  ])("the link %s is refused, and changes nothing", async (link, message) => {
    await open();
    const before = await fields();
    await enter("link", link);
    expect(await problemBeside("link")).toContain(message);
    expect(await fields()).toEqual({ ...before, link });
    expect(await isCopyOff()).toBe(false);
  });
}
