import { expect, onTestFinished, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { drive } from "./drive.ts";

export function preview(page) {
  const { open, texts, enter, shown, saved } = drive(page);
  const rows = (table) =>
    page.evaluate(
      (it) =>
        Array.from(document.querySelector(it).rows, ({ cells }) =>
          Array.from(cells, (cell) => cell.textContent).slice(0, 3),
        ),
      table,
    );

  test("a table has each step's two sizes", async () => {
    await open(
      "#type.minFontSize=16&type.minTypeScale=1.25&type.maxTypeScale=1.5&type.positiveSteps=2",
    );
    // 16 × 1.25ⁿ and 20 × 1.5ⁿ.
    expect(await rows("#type-specimens")).toEqual([
      ["Step", "At 320px", "At 1240px"],
      ["2", "25.0px", "45.0px"],
      ["1", "20.0px", "30.0px"],
      ["0", "16.0px", "20.0px"],
      ["-1", "12.8px", "13.3px"],
    ]);
    expect(await rows("#pair-specimens")).toContainEqual(["s-l", "16.0px", "40.0px"]);
  });

  test.each([
    ["18 - 28", ["18-28"]],
    ["18–28", ["18-28"]],
    ["18 — 28,8 -12", ["18-28", "8-12"]],
    ["18-28 -4--8", ["18-28", "-4--8"]],
  ])("Other sizes take %s, and say that they are not checked as text", async (text, labels) => {
    await open();
    await enter("tokens", text);
    expect(await texts(".problem")).toEqual([]);
    expect(await texts("#other-specimens tbody th")).toEqual(labels);
    // 10px over 920px is 1.087vw.
    expect((await texts("#code"))[0]).toContain(
      "--fluid-18-28: clamp(1.125rem, 0.9076rem + 1.087vw, 1.75rem);",
    );
    expect(await shown("#others-note")).toContain("not checked as text");
  });

  test.each(["precision=0", "precision=0&usePx=true", "precision=1", "precision=4"])(
    "with %s, it has the sizes that a browser gets from the code",
    async (settings) => {
      await open(`#${settings}&width=900&tokens=40-12&grid.columns=12`);
      const [code] = await texts("#code");
      const drawn = await page.evaluate(() => [
        ...Array.from(
          document.querySelectorAll(".sample"),
          (it) => getComputedStyle(it).fontSize,
        ).toReversed(),
        ...Array.from(document.querySelectorAll(".bar"), (it) => getComputedStyle(it).width),
        getComputedStyle(document.querySelector("#columns")).paddingLeft,
      ]);
      const typeRows = (await rows("#type-specimens")).slice(1).toReversed();

      // Firefox's driver can mistake a late write to the address for the next page's load.
      await saved("v=1");
      const names = [...code.match(/--(step|space|fluid)-[\w-]+/g), "--grid-gutter"];
      const probes = names.map((name) => `<p style="margin-left: var(${name})"></p>`).join("");
      const [narrow, chosen, wide] = await page.atWidths(
        `<style>${code}</style>${probes}`,
        [320, 900, 1240],
        (view) =>
          Array.from(view.document.querySelectorAll("p"), (probe) =>
            Number.parseFloat(view.getComputedStyle(probe).marginLeft),
          ),
      );
      expect(drawn.map(Number.parseFloat)).toEqual(chosen.map((size) => expect.closeTo(size, 1)));
      // The table rounds to 0.1px, and a browser to about 0.02px.
      for (const [index, [, from, to]] of typeRows.entries()) {
        expect(Math.abs(Number.parseFloat(from) - narrow[index])).toBeLessThan(0.07);
        expect(Math.abs(Number.parseFloat(to) - wide[index])).toBeLessThan(0.07);
      }
      expect(typeRows).toHaveLength(7);
    },
  );

  testIf(page.name === "chromium")("at 375px, a field and its result fit one screen", async () => {
    const before = page.tab.viewport();
    onTestFinished(() => page.tab.setViewport(before));
    await page.tab.setViewport({ width: 375, height: 667 });
    await open("#tokens=18-28&grid.columns=12");

    for (const [name, result] of [
      ["one.minSize", "#one-verdict"],
      ["minWidth", "#plot"],
      ["type.minFontSize", "#type-specimens .sample"],
      ["space.minSize", "#size-specimens"],
      ["tokens", "#other-specimens"],
      ["grid.minGutter", "#grid-caption"],
      ["precision", "#usage"],
    ]) {
      const [field, box] = await page.evaluate(
        (...selectors) =>
          selectors.map((it) => document.querySelector(it).getBoundingClientRect().toJSON()),
        `[name="${name}"]`,
        result,
      );
      expect(box.top, name).toBeGreaterThan(field.bottom);
      // The ruler and the browser's own bars take the rest.
      expect(box.bottom - field.top, name).toBeLessThan(480);
    }
  });
}
