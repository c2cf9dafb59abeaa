import { expect, test } from "vitest";
import { drive } from "./drive.ts";

export function fadeLooks(page) {
  const { open, texts, fields, shown } = drive(page);

  test.each(["table", "code"])(
    "a link with arrows on the %s keeps its fields, and only the list has arrows",
    async (example) => {
      await open(`#v=1&fade.arrows=true&fade.example=${example}`);
      expect(await fields()).toMatchObject({ "fade.arrows": "true", "fade.example": example });
      await expect.poll(() => texts("#list-example .fade-arrow")).not.toEqual([]);
      expect(await texts(`#${example}-example .fade-arrow`)).toEqual([]);
      expect((await texts("#fade-files pre")).join()).not.toContain("scrollArrows");
      expect(await shown("#no-arrows")).toContain("This code has no arrows");

      await page.click('[name="fade.example"][value=list]');
      expect((await texts("#fade-files pre")).join()).toContain("scrollArrows");
      expect(await shown("#no-arrows")).toBeNull();
    },
  );

  test.each([
    ["fade.axis=x", "x"],
    ["fade.axis=y", "y"],
    ["fade.kind=shadow&fade.axis=x", "x"],
    ["fade.kind=shadow&fade.axis=y", "y"],
    ["fade.kind=static&fade.edges=bottom", "y"],
    ["fade.kind=static&fade.edges=end", "x"],
  ])("with %s, each example overflows along %s alone", async (hash, axis) => {
    await open(`#${hash}`);
    const axes = await page.evaluate(() =>
      Array.from(
        document.querySelectorAll("#examples :is(ul, .tides, code, pre:not(:has(code)))"),
        (box) =>
          (box.scrollWidth > box.clientWidth ? "x" : "") +
          (box.scrollHeight > box.clientHeight ? "y" : ""),
      ),
    );
    expect(axes).toEqual([axis, axis, axis]);
  });

  test("under a static fade, no column is pinned over another", async () => {
    await open("#fade.kind=static&fade.edges=right");
    const [before, last] = await page.evaluate(() =>
      Array.from(document.querySelectorAll("#table-example thead th"), (cell) =>
        cell.getBoundingClientRect().toJSON(),
      ).slice(-2),
    );
    expect(last.left).toBeCloseTo(before.right, 0);
  });

  test("the tab strip has arrows only over a fade", async () => {
    const count = async () => (await texts("#more-scrollers .fade-arrow")).length;
    await open();
    await expect.poll(count).toBeGreaterThan(0);
    await page.click('[name="fade.kind"][value=shadow]');
    expect(await count()).toBe(0);
  });

  test("a mouse's wheel scrolls the rows that have no scrollbar", async () => {
    await open();
    for (const row of ["#tabs", "#rtl"]) {
      await page.wheel(row, 0, 40);
      const scrolled = () => page.evaluate((it) => document.querySelector(it).scrollLeft, row);
      await expect.poll(scrolled).not.toBe(0);
    }
  });
}
