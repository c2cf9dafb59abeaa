import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { drive } from "./drive.ts";

const LINK = "https://utopia.fyi/type/calculator?c=360,15,1.1,1400,19,1.3,3,1,&s=0.5,2|3,s-l";

export function work(page) {
  const { open, texts, enter, fields, shown, type, saved } = drive(page);
  const field = async (name) => (await fields())[name];
  const withKeyboard = testIf(page.name !== "webkit");

  /** Moves through the history, and waits until the page has heard of it. */
  const go = (steps) =>
    page.evaluate(
      (delta) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => resolve(), { once: true });
          history.go(delta);
        }),
      steps,
    );

  test("a button brings back the scale that the failing one replaced, and keeps later edits", async () => {
    await open("#type.minTypeScale=1.1&type.maxTypeScale=major-third&type.positiveSteps=3");
    const before = await fields();
    await page.click("#steepen");
    expect(await shown("#failures")).toContain("Step 5 fails");

    await enter("space.maxSize", "24");
    await page.click("#undo-steepen");
    expect(await fields()).toEqual({ ...before, "space.maxSize": "24" });
    expect(await shown("#undo-steepen")).toBeNull();
  });

  test.each([
    ["undo-steepen", () => page.click("#steepen"), "verdict"],
    ["undo-import", () => enter("link", LINK), "import"],
    ["undo-reset", () => page.click("#reset"), "reset"],
  ])("%s hands the focus to its neighbour", async (id, change, neighbour) => {
    await open("#minWidth=400");
    await change();
    await page.evaluate((it) => document.getElementById(it).focus(), id);
    await page.press("Enter");
    expect(await shown(`#${id}`)).toBeNull();
    expect(await page.evaluate(() => document.activeElement.id)).toBe(neighbour);
  });

  test("Reset gives a first visit's fields, and can be undone", async () => {
    await open();
    const first = await fields();
    await open("#one.maxSize=50&minWidth=wide&fade.kind=static&format=sass&colour=red");
    const before = await fields();
    await page.click("#reset");
    expect(await fields()).toEqual(first);
    expect(await texts(".problem")).toEqual([]);
    await page.click("#undo-reset");
    expect(await fields()).toEqual(before);
  });

  test("Back brings it back too", async () => {
    await open();
    await enter("type.maxTypeScale", "1.27");
    await page.click("#steepen");
    await saved("maxTypeScale=1.5");
    await go(-1);
    expect(await field("type.maxTypeScale")).toBe("1.27");
  });

  test("Back and Forward keep the edits made after a link to a section", async () => {
    await open("#minWidth=400");
    await page.click('nav [href="#output"]');
    await saved("minWidth=400");
    await enter("minWidth", "500");
    await saved("minWidth=500");

    await go(-1);
    expect(await field("minWidth")).toBe("500");
    await enter("minWidth", "600");
    await saved("minWidth=600");
    await go(1);
    expect(await field("minWidth")).toBe("600");
    await saved("minWidth=600");
  });

  test.each([
    LINK,
    `/* @link ${LINK} */`,
    `/* @link ${LINK}*/ :root { --step-0: 1rem; color: #000; --a: "=" }`,
    `// @link ${LINK}`,
  ])("%s imports, says what it took, and can be undone", async (text) => {
    await open();
    const before = await fields();
    await enter("link", text);
    expect(await fields()).toMatchObject({ minWidth: "360", "space.customSizes": "s-l", link: "" });
    expect(await shown("#imported")).toBe(
      "Imported the widths, the type scale and the space scale.",
    );

    await page.click("#undo-import");
    expect(await fields()).toEqual(before);
  });

  test("an import says what it left out", async () => {
    await open();
    await enter("link", LINK.replace("s-l", "s-9xl"));
    expect(await shown("#imported")).toContain('left out the pair "s-9xl"');
  });

  withKeyboard("a key in the import field leaves later edits alone", async () => {
    await open();
    await enter("link", LINK);
    await enter("minWidth", "400");
    await page.click("[name=link]");
    await page.press("x");
    expect(await field("minWidth")).toBe("400");
  });

  withKeyboard("Enter in a field submits nothing", async () => {
    await open();
    await page.evaluate(() =>
      addEventListener("submit", (event) => (window.isSent = !event.defaultPrevented)),
    );
    await type("tokens", "18-28");
    await page.press("Enter");
    expect(await page.evaluate(() => window.isSent)).toBe(false);
  });

  withKeyboard("a typed link waits for Enter", async () => {
    await open();
    await type("link", "utopia.fyi/clamp/calculator?a=400,1200,16-32");
    expect(await field("minWidth")).toBe("320");
    await page.press("Enter");
    expect(await fields()).toMatchObject({ minWidth: "400", tokens: "16-32" });
  });

  testIf(page.name === "chromium")("a pasted link imports at once", async () => {
    await open();
    await type("tokens", LINK);
    const { keyboard } = page.tab;
    await keyboard.press("a", { commands: ["SelectAll", "Cut"] });
    await page.click("[name=link]");
    await keyboard.press("v", { commands: ["Paste"] });
    expect(await field("minWidth")).toBe("360");
  });
}
