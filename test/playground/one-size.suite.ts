import { expect, test } from "vitest";
import { testIf } from "../browser/harness.ts";
import { drive } from "./drive.ts";

export function oneSize(page) {
  const { allowClipboard, open, texts, enter, problemBeside, shown } = drive(page);
  const isCopyOff = (id) => page.evaluate((it) => document.getElementById(it).disabled, id);

  test("it comes first, and two sizes give one clamp()", async () => {
    await open("#one.minWidth=400&one.maxWidth=75rem");
    expect(await page.evaluate(() => document.querySelector("input").name)).toBe("one.minSize");
    await enter("one.minSize", "16");
    await enter("one.maxSize", "2rem");
    // 16px over 800px is 2vw, and 16px − 2% of 400px is 8px.
    expect(await shown("#one-code")).toBe("clamp(1rem, 0.5rem + 2vw, 2rem)");
    expect(await texts("#one-samples b")).toEqual(["16.0px", "32.0px"]);
    expect(await shown("#one-verdict")).toContain("can be zoomed to 200%");
  });

  testIf(page.name === "chromium")("Copy takes the value alone", async () => {
    const readClipboard = await allowClipboard();
    await open("#one.minSize=16&one.maxSize=32&one.minWidth=400&one.maxWidth=1200&usePx=true");
    await page.click("#one-copy");
    await expect.poll(() => shown("#one-copied"), { timeout: 10_000 }).toBe("Copied.");
    expect(await readClipboard()).toBe("clamp(16px, 8px + 2vw, 32px)");
  });

  test("a steep size fails by itself, and says what would pass", async () => {
    await open("#one.minSize=16&one.maxSize=48");
    // At 500%, 16px is 80px: twice the 40px that it has at 1010px. At 2060px ÷ 5 it is 19.2px,
    // and 5 × 19.2 is twice 48.
    expect(await shown("#one-verdict")).toBe(
      "Text of this size cannot be zoomed to 200% at widths from 1010px to 2060px. To pass, lower Max size to 40.",
    );
    expect(await shown("#ratio-verdict")).toBe("Every step can be zoomed to 200%.");
    await enter("one.maxSize", "40");
    expect(await shown("#one-verdict")).toContain("can be zoomed to 200%");
  });

  test("a size that fails only once it is rounded asks for more decimals", async () => {
    // 44px is under 2.5 × 18px, but they print as 1rem and 3rem. At 1280px, 5 × 16 < 2 × 48.
    await open("#one.minSize=18&one.maxSize=44&one.minWidth=700&precision=0");
    expect(await shown("#one-code")).toBe("clamp(1rem, -1rem + 5vw, 3rem)");
    expect(await shown("#one-verdict")).toMatch(/cannot be zoomed.*raise Decimals to 4/);
    await enter("precision", "4");
    expect(await shown("#one-verdict")).toContain("can be zoomed");
  });

  test("its mistakes and the scales' do not block each other's Copy", async () => {
    await open("#one.minWidth=1500");
    expect(await problemBeside("one.minWidth")).toBe("Min width must be less than Max width.");
    expect(await shown("#one-verdict")).toContain("out of date");
    expect([await isCopyOff("one-copy"), await isCopyOff("copy")]).toEqual([true, false]);

    await open("#minWidth=1500");
    expect([await isCopyOff("one-copy"), await isCopyOff("copy")]).toEqual([false, true]);
  });
}
