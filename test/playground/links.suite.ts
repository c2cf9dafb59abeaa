import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { drive } from "./drive.ts";

const UTOPIA = "https://utopia.fyi/type/calculator?c=360,15,1.1,1400,19,1.3,3,1";

export function links(page) {
  const { allowClipboard, open, texts, enter, fields, problemBeside, shown } = drive(page);

  test("Import after a pasted link shows no error, and with no link says what to paste", async () => {
    await open();
    await page.click("#import");
    expect(await problemBeside("link")).toContain("Paste a link");

    await enter("link", UTOPIA);
    await page.click("#import");
    expect(await texts(".problem")).toEqual([]);
    expect(await shown("#imported")).toContain("Imported the widths");
  });

  test.each(["#tab=css", "#v=1&tab=css", "#:~:text=a&width=3"])(
    "another site's link with %s is refused",
    async (hash) => {
      await open("#minWidth=400");
      const before = await fields();
      const link = `https://example.com/${hash}`;
      await enter("link", link);
      expect(await problemBeside("link")).toContain("Paste a link from this page");
      expect(await fields()).toEqual({ ...before, link });
    },
  );

  test.each([
    [`${UTOPIA}#:~:text=Type%20scale`, "Imported the widths, the type scale and the space scale."],
    [`${UTOPIA}#tab=css`, "Imported the widths, the type scale and the space scale."],
    ["https://example.com/#v=1&minWidth=360:~:text=Type", "Imported every field."],
    ["https://example.com/#minWidth=360", "Imported every field."],
  ])("%s is read", async (link, report) => {
    await open();
    await enter("link", link);
    expect(await fields()).toMatchObject({ minWidth: "360" });
    expect(await shown("#imported")).toBe(report);
  });

  testIf(page.name === "chromium")("Copy link gives a link that opens the same page", async () => {
    const readClipboard = await allowClipboard();
    await open();
    await enter("one.maxSize", "3rem");
    await enter("tokens", "18–28");
    await page.click("#copy-link");
    await expect.poll(() => shown("#page-status"), { timeout: 10_000 }).toBe("Link copied.");
    const [link, before] = [await readClipboard(), await fields()];

    await enter("minWidth", "500");
    expect(await texts("#page-status")).toEqual([""]);
    await page.goto("about:blank");
    await page.goto(link);
    expect(await fields()).toEqual(before);
  });
}
