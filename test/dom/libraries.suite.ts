import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";

const SIMPLEBAR = `<link rel="stylesheet" href="/node_modules/simplebar/dist/simplebar.css">
  <script src="/node_modules/simplebar/dist/simplebar.min.js"></script>`;

const REACT_APPS = bundle(`
  import * as ScrollArea from "@radix-ui/react-scroll-area";
  import { ScrollArea as Base } from "@base-ui/react/scroll-area";
  import * as Mantine from "@mantine/core";
  import { OverlayScrollbars } from "overlayscrollbars";
  import { useVirtualizer } from "@tanstack/react-virtual";
  import { useRef } from "react";
  import { createRoot } from "react-dom/client";

  const Radix = (props) => (
    <ScrollArea.Root className="box" {...props}>
      <ScrollArea.Viewport className="box"><div className="tall" /></ScrollArea.Viewport>
      <ScrollArea.Scrollbar><ScrollArea.Thumb /></ScrollArea.Scrollbar>
    </ScrollArea.Root>
  );

  function Virtual({ count }) {
    const ref = useRef(null);
    const rows = useVirtualizer({ count, getScrollElement: () => ref.current, estimateSize: () => 20 });
    return (
      <div id="list" ref={ref} className="box" data-scroll-fade>
        <div style={{ position: "relative", height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <div key={index} data-index={index} ref={rows.measureElement} style={{ position: "absolute", top: start, height: 20 }} />
          ))}
        </div>
      </div>
    );
  }

  const root = createRoot(document.querySelector("main"));
  window.showRadix = () => root.render(<>
    <Radix id="root" data-scroll-fade />
    <div id="wrapper" data-scroll-fade><Radix /></div>
    <div id="outer" data-scroll-fade><p>Fits</p><Radix /></div>
  </>);
  const tall = <div className="tall" />;
  const inMantine = (children) => root.render(<Mantine.MantineProvider>{children}</Mantine.MantineProvider>);
  window.showAreas = () => inMantine(<>
    <Base.Root id="base" className="box" data-scroll-fade>
      <Base.Viewport className="viewport" style={{ height: "100%" }}><Base.Content>{tall}</Base.Content></Base.Viewport>
      <Base.Scrollbar><Base.Thumb /></Base.Scrollbar>
    </Base.Root>
    <Mantine.ScrollArea id="mantine" className="box" classNames={{ viewport: "viewport" }} type="never" data-scroll-fade>{tall}</Mantine.ScrollArea>
    <div id="overlay" className="box" data-scroll-fade ref={(host) => void (host && OverlayScrollbars(host, {}).elements().viewport.classList.add("viewport"))}>{tall}</div>
  </>);
  window.showMantineFade = () => inMantine(
    <Mantine.ScrollArea id="theirs" className="box" type="never" scrollFade="y" scrollFadeSize={60}>{tall}</Mantine.ScrollArea>,
  );
  window.showVirtual = (count) => root.render(<Virtual count={count} />);
  window.stopAuto = autoScrollFade();
`);

const LIBRARY_CSS = `<link rel="stylesheet" href="/node_modules/@mantine/core/styles/default-css-variables.css">
  <link rel="stylesheet" href="/node_modules/@mantine/core/styles/ScrollArea.css">
  <link rel="stylesheet" href="/node_modules/overlayscrollbars/styles/overlayscrollbars.css">`;

const openReactApps = (page) =>
  stage(page, `${LIBRARY_CSS}${FADE_CSS}<main></main><script src="/apps.js"></script>`, {
    "/apps.js": REACT_APPS,
  });

/** Scrolls the viewport in each element to its middle and its end, and returns the edges seen. */
async function travel(selectors, viewport) {
  const seen = [];
  await until(() => selectors.every((selector) => $(selector)));
  for (const [top, expected] of [
    [0, "bottom"],
    [50, "top bottom"],
    [999, "top"],
  ]) {
    for (const selector of selectors) {
      $(`${selector} ${viewport}`).scrollTop = top;
      seen.push(await edgesBecome($(selector), expected));
    }
  }
  return seen;
}
const TRAVELLED = ["bottom", "bottom", "top bottom", "top bottom", "top", "top"];

export function librariesSuite(page) {
  test("around SimpleBar, started before it or after", async () => {
    const bar = (id) =>
      `<div id="${id}" class="box" data-scroll-fade><div class="tall"></div></div>`;
    await stage(page, `${FADE_CSS}${SIMPLEBAR}${bar("early")}${bar("late")}`);
    await page.evaluate(async () => {
      window.bars = [new SimpleBar($("#early"))];
      autoScrollFade();
      await settle();
      bars.push(new SimpleBar($("#late")));
    });
    expect(await page.evaluate(travel, ["#early", "#late"], ".simplebar-content-wrapper")).toEqual(
      TRAVELLED,
    );
    const { early, late } = await photograph(page);
    expect([early.faded(), late.faded()]).toEqual(["top", "top"]);
  });

  test("around Radix ScrollArea, but not one that is merely part of the content", async () => {
    await openReactApps(page);
    await page.evaluate(() => showRadix());
    const viewport = "[data-radix-scroll-area-viewport]";
    expect(await page.evaluate(travel, ["#root", "#wrapper"], viewport)).toEqual(TRAVELLED);
    expect((await photograph(page)).root.faded()).toBe("top");
    expect(await page.evaluate(() => [edges($("#outer")), ...problems])).toEqual([""]);
  });

  test("on the root of a Base UI, Mantine or OverlayScrollbars area", async () => {
    await openReactApps(page);
    await page.evaluate(() => showAreas());
    for (const root of ["#base", "#mantine", "#overlay"]) {
      expect(await page.evaluate(travel, [root], ".viewport"), root).toEqual([
        "bottom",
        "top bottom",
        "top",
      ]);
    }
    const { base, mantine, overlay } = await photograph(page);
    expect([base.faded(), mantine.faded(), overlay.faded()]).toEqual(["top", "top", "top"]);
    expect(await page.evaluate(() => problems)).toEqual([]);
  });

  test("on the root of a Base UI area, the viewport keeps its focus ring", async () => {
    await openReactApps(page);
    await page.evaluate(async () => {
      document.styleSheets[0].insertRule(":focus-visible { outline: 4px solid #f00 !important }");
      showAreas();
      await until(() => $("#base[data-fade-bottom] [tabindex='0']") !== null);
    });
    await page.press("Tab");
    const { pixel } = (await photograph(page)).base;
    expect([pixel(80, -2), pixel(162, 80), pixel(80, 162), pixel(-2, 80)]).toEqual([1, 1, 1, 1]);
  });

  test.each(["with", "without"])(
    "Mantine's own fade stays its own, %s our runtime",
    async (choice) => {
      await openReactApps(page);
      await page.evaluate(async (keepsRuntime) => {
        if (!keepsRuntime) stopAuto();
        showMantineFade();
        await until(() => $("[data-fade-bottom]") !== null);
      }, choice === "with");
      // Theirs is linear over 60px.
      const { theirs } = await photograph(page);
      expect([theirs.at(80, 1), theirs.at(80, 99)]).toEqual([1, 1]);
      expect([theirs.at(80, -15), theirs.at(80, -30)]).toEqual([
        expect.closeTo(0.24, 1),
        expect.closeTo(0.49, 1),
      ]);
    },
  );

  test("in a virtualised list", async () => {
    await openReactApps(page);
    const seen = await page.evaluate(async () => {
      showVirtual(10_000);
      await until(() => $("#list") !== null);
      const list = $("#list");
      const steps = [await edgesBecome(list, "bottom")];
      list.scrollTop = 999_999;
      steps.push(
        await edgesBecome(list, "top"),
        await until(() => $('[data-index="9999"]') !== null),
      );
      showVirtual(20_000);
      steps.push(await edgesBecome(list, "top bottom"), list.querySelectorAll("*").length < 30);
      showVirtual(3);
      return [...steps, await edgesBecome(list, "")];
    });
    expect(seen).toEqual(["bottom", "top", true, "top bottom", true, ""]);
  });
}
