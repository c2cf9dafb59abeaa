import { expect, onTestFinished, test } from "vitest";
import { drive } from "./drive.ts";

export function zoom(page) {
  const { open, enter, shown, type } = drive(page);

  // From 320px to 1240px, a step passes while it grows 2.5 times at most. The page starts with
  // 18px to 20px, a Min ratio of 1.2, and five steps up.
  test.each([
    // 20 × r⁵ ≤ 2.5 × 18 × 1.2⁵, so r ≤ 1.4113.
    ["type.maxTypeScale=golden", "lower Max ratio to 1.411", { "type.maxTypeScale": "1.411" }],
    // Step 0 may reach 2.5 × 18, and then no step may grow more than it does.
    [
      "type.maxFontSize=3rem",
      "lower Max font size to 45 and lower Max ratio to 1.2",
      { "type.maxFontSize": "45", "type.maxTypeScale": "1.2" },
    ],
    [
      "type.maxFontSize=48&type.positiveSteps=0",
      "lower Max font size to 45",
      { "type.maxFontSize": "45" },
    ],
    // Three steps down: 20 ÷ r³ ≤ 2.5 × 18 ÷ 2³, so r ≥ 1.5263.
    [
      "type.minTypeScale=2&type.negativeSteps=3",
      "raise Max ratio to 1.527",
      { "type.maxTypeScale": "1.527" },
    ],
  ])("%s says to %s, beside Copy too", async (hash, advice, changes) => {
    await open(`#${hash}`);
    for (const place of ["#verdict", "#ratio-verdict", "#code-verdict"]) {
      expect(await shown(place)).toContain(`To pass, ${advice}.`);
    }

    for (const [name, text] of Object.entries(changes)) await enter(name, text);
    expect(await shown("#ratio-verdict")).toBe("Every step can be zoomed to 200%.");
    expect(await shown("#code-verdict")).toBeNull();
  });

  test("a step that fails only once it is rounded asks for more decimals", async () => {
    // 44px is under 2.5 × 18px, but they print as 1rem and 3rem.
    await open("#minWidth=700&type.maxFontSize=44&type.positiveSteps=0&precision=0");
    expect(await shown("#code-verdict")).toContain("To pass, raise Decimals to 4.");
    await enter("precision", "4");
    expect(await shown("#code-verdict")).toBeNull();
  });

  test("at 375px, it can be seen while a ratio is typed", async () => {
    const before = page.tab.viewport();
    onTestFinished(() => page.tab.setViewport(before));
    // As much of a phone's screen as its keyboard leaves.
    await page.tab.setViewport({ width: 375, height: 330 });
    await open();
    // As in Safari, where the form would move when the preview above it grows.
    await page.tab.addStyleTag({ content: "* { overflow-anchor: none }" });
    await type("type.maxTypeScale", "1.6");

    const { top, bottom } = await page.evaluate(() =>
      document.querySelector("#ratio-verdict").getBoundingClientRect().toJSON(),
    );
    expect(top).toBeGreaterThan(0);
    expect(bottom).toBeLessThan(330);
    expect(await shown("#ratio-verdict")).toContain("cannot be zoomed");
  });
}
