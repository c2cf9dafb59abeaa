import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { photograph } from "../browser/stage.ts";
import { BASE, visit } from "./visit.ts";

function readCard() {
  const size = Number.parseFloat(getComputedStyle($(".card .title")).fontSize);
  return { width: $(".card").getBoundingClientRect().width, size };
}

/** The home page's code: 20px in a box of 160px, and 48px in one of 480px. */
const sizeAt = (width) => Math.min(48, Math.max(20, 20 + ((width - 160) * 28) / 320));

export function homeSuite(page) {
  test("one list fades and the other does not", async () => {
    await visit(page, "");
    await page.evaluate(async () => {
      const [plain, faded] = document.querySelectorAll(".lists ul");
      [plain.id, faded.id] = ["plain", "faded"];
      for (const list of [plain, faded]) list.scrollTop = 96;
      await edgesBecome(faded, "top bottom");
    });
    const { plain, faded } = await photograph(page);
    // A row is #0a6c68, on a white card. Each list is cut in the middle of a row.
    const inks = [plain, faded].map((list) => [1, 96, -2].map((y) => list.at(-20, y)));
    const [row, none] = [1 - 0x6c / 255, 0].map((ink) => expect.closeTo(ink, 1));
    expect(inks).toEqual([
      [row, row, row],
      [none, row, none],
    ]);
  });

  test("the keyboard widens the box, and the heading grows as its code says", async () => {
    await visit(page, "");
    const before = await page.evaluate(readCard);
    await page.evaluate(() => $(".growing input").focus());
    await page.press("End");
    const after = await page.evaluate(readCard);
    expect(after.width / before.width).toBeCloseTo(100 / 72, 1);
    for (const { width, size } of [before, after]) expect(size).toBeCloseTo(sizeAt(width), 1);
  });

  testIf(page.name !== "webkit")("both demos and their code fit a laptop's screen", async () => {
    await page.tab.setViewport({ width: 1280, height: 720 });
    await visit(page, "");
    expect(await page.evaluate(() => $(".showcase").getBoundingClientRect().bottom)).toBeLessThan(
      720,
    );

    // The handle is on the box's edge, and stays there as it is dragged.
    const { x, y, width, height } = await (await page.tab.$(".card")).boundingBox();
    await page.tab.mouse.move(x + width, y + height / 2);
    await page.tab.mouse.down();
    await page.tab.mouse.move(x + width - 100, y + height / 2, { steps: 4 });
    await page.tab.mouse.up();
    expect(Math.abs((await page.evaluate(readCard)).width - (width - 100))).toBeLessThan(5);
  });

  test("a playground link that points at the site's root opens in the playground", async () => {
    await visit(page, "");
    const hash = "#v=1&minWidth=411&type.positiveSteps=2&space.positiveSteps=1.5%2C+2";
    await page.open(`<iframe src="${BASE}${hash}"></iframe>`);
    const values = await page.evaluate(async () => {
      const read = (name) => frames[0].document.querySelector(`[name="${name}"]`)?.value;
      for (let tries = 0; tries < 200 && !read("minWidth"); tries += 1) {
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      return ["minWidth", "type.positiveSteps", "space.positiveSteps"].map(read);
    });
    expect(values).toEqual(["411", "2", "1.5, 2"]);
  });
}
