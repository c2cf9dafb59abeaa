// A fade starts after the bars that are stuck to its edge. Bars and content are all black here, so a
// bar's band is the ink between an edge and the first clear pixel.
import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { about, depthOf, profile } from "./growth.suite.ts";

const STYLES = `${FADE_CSS}<style>
  .it { width: 300px; height: 200px; scrollbar-width: none }
  table { border-spacing: 0; table-layout: fixed; width: 900px }
  th, td, caption { padding: 0; height: 30px; background: #000 }
  .row { height: 30px; background: #000 }
  .top { position: sticky; top: 0; background: #000 }
  .bottom { position: sticky; bottom: 0; background: #000 }
</style>`;

const scroller = (id, content, rest = "") =>
  `<div id="${id}" class="it" data-scroll-fade ${rest}>${content}</div>`;
const rows = (count) => '<div class="row"></div>'.repeat(count);
const cells = (tag, rest = "") => `<${tag} ${rest}></${tag}>`.repeat(18);
const body = (count = 30) => `<tbody>${`<tr>${cells("td")}</tr>`.repeat(count)}</tbody>`;

/** The px of ink from an edge to where its fade starts, through the middle of the box. */
const bandOf = (box, edge) => profile(box, edge, 140).findIndex((ink) => ink < 0.5);

const bandsOf = (box) => ["top", "right", "bottom", "left"].map((edge) => bandOf(box, edge));

function scrollAndAttach(top = 300) {
  for (const box of document.querySelectorAll(".it")) {
    box.scrollTo(box.dir === "rtl" ? -300 : 300, Number(box.dataset.top ?? top));
  }
  autoScrollFade();
}

const TABLES = bundle(`
  import { MantineProvider, Table } from "@mantine/core";
  import { useVirtualizer } from "@tanstack/react-virtual";
  import { useRef } from "react";
  import { createRoot } from "react-dom/client";

  const count = (length) => Array.from({ length }, (_, index) => index);
  const black = { background: "#000" };

  const Mantine = () => (
    <MantineProvider forceColorScheme="light">
      <Table.ScrollContainer id="it" minWidth={900} maxHeight={200} w={300} data-scroll-fade
        style={{ "--mantine-color-body": "#000" }}
        scrollAreaProps={{ type: "never", offsetScrollbars: false }}>
        <Table stickyHeader withRowBorders={false}>
          <Table.Thead><Table.Tr>{count(9).map((n) => <Table.Th key={n} h={44} />)}</Table.Tr></Table.Thead>
          <Table.Tbody>
            {count(40).map((row) => (
              <Table.Tr key={row} style={black}>{count(9).map((n) => <Table.Td key={n} h={30} />)}</Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </MantineProvider>
  );

  // TanStack's own way to lay out a virtual table: a grid, with rows that are moved into place.
  function Virtual() {
    const ref = useRef(null);
    const list = useVirtualizer({ count: 10_000, getScrollElement: () => ref.current, estimateSize: () => 30 });
    const row = (Cell) => count(9).map((n) => (
      <Cell key={n} style={{ flex: "none", width: n ? 100 : 70, height: "auto", ...(!n && { position: "sticky", left: 0 }) }} />
    ));
    return (
      <div id="it" className="it" ref={ref} style={{ position: "relative" }} data-scroll-fade>
        <table style={{ display: "grid" }}>
          <thead style={{ display: "grid", position: "sticky", top: 0, zIndex: 1 }}>
            <tr style={{ display: "flex", height: 44 }}>{row("th")}</tr>
          </thead>
          <tbody style={{ display: "grid", position: "relative", height: list.getTotalSize() }}>
            {list.getVirtualItems().map(({ key, start }) => (
              <tr key={key} style={{ display: "flex", position: "absolute", height: 30, translate: "0 " + start + "px" }}>{row("td")}</tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  }

  window.show = (name) => createRoot($("main")).render(name === "mantine" ? <Mantine /> : <Virtual />);
  autoScrollFade();
`);

export function stickySuite(page) {
  async function look(html, ...args) {
    await stage(page, STYLES + html);
    await page.evaluate(scrollAndAttach, ...args);
    return photograph(page);
  }

  test("a table's header is solid, whichever of its elements is sticky", async () => {
    const table = (before, thead, tr, th) =>
      `<table>${before}<thead ${thead}><tr ${tr}>${cells("th", th)}</tr></thead>${body()}</table>`;
    const top = 'class="top"';
    const boxes = await look(
      scroller("thead", table("", 'style="position: sticky; top: 0"', "", "")) +
        scroller("tr", table("", "", top, "")) +
        scroller("th", table("", "", "", top)) +
        scroller("caption", table("<caption></caption>", "", "", top)) +
        scroller("colgroup", table(`<colgroup>${"<col>".repeat(18)}</colgroup>`, top, "", "")) +
        scroller("wrapped", `<div><div>${table("", "", "", top)}</div></div>`),
    );
    for (const [id, box] of Object.entries(boxes)) expect(bandsOf(box), id).toEqual([30, 0, 0, 0]);
  });

  test("so are footers, two rows of headings, and bars inside padding or a border", async () => {
    const bar = (edge, height) => `<div class="${edge}" style="height: ${height}px"></div>`;
    const second = cells("th", 'class="top" style="top: 30px"');
    const { list, table, padded, bordered } = await look(
      scroller("list", bar("top", 36) + rows(40) + bar("bottom", 50)) +
        scroller(
          "table",
          `<table><thead><tr>${cells("th", 'class="top"')}<tr>${second}</thead>${body()}
          <tfoot class="bottom"><tr>${cells("td")}</tfoot></table>`,
        ) +
        scroller(
          "padded",
          bar("top", 36) + rows(40),
          'style="padding-top: 8px; background: #000"',
        ) +
        scroller("bordered", bar("top", 36) + rows(40), 'style="border: 5px solid #000"'),
    );
    const ends = (box) => [bandOf(box, "top"), bandOf(box, "bottom")];
    expect([list, table, padded, bordered].map(ends)).toEqual([
      [36, 50],
      [60, 30],
      [44, 0],
      [41, 5],
    ]);
  });

  test("pinned columns are solid on either side, in both directions", async () => {
    const pins = `<style>
      .pinned td:first-child { position: sticky; inset-inline-start: 0 }
      .pinned td:nth-child(2) { position: sticky; inset-inline-start: 50px }
      .pinned td:last-child { position: sticky; inset-inline-end: 0 }
    </style>`;
    const table = `<table class="pinned">${body()}</table>`;
    const { ltr, rtl } = await look(
      pins + scroller("ltr", table) + scroller("rtl", table, 'dir="rtl"'),
    );
    expect([bandsOf(ltr), bandsOf(rtl)]).toEqual([
      [0, 50, 0, 100],
      [0, 100, 0, 50],
    ]);
  });

  test("in a grouped list, the heading that is stuck is solid", async () => {
    // Each group is 300px tall. Every third one has a taller heading.
    const groups = Array.from({ length: 30 }, (_, index) => {
      const height = index % 3 === 0 ? 60 : 30;
      return `<section><div class="top" style="height: ${height}px"></div>${rows(10 - height / 30)}</section>`;
    }).join("");
    const boxes = await look(
      [100, 400, 4600, 4900, 4785]
        .map((top) => scroller(`at${top}`, groups, `data-top="${top}"`))
        .join(""),
    );
    const { at100, at400, at4600, at4900, at4785 } = boxes;
    expect([at100, at400, at4600, at4900].map((box) => bandOf(box, "top"))).toEqual([
      60, 30, 60, 30,
    ]);
    // The next heading is pushing this one out, and neither is faded.
    expect([at4785.at(150, 5), at4785.at(150, 17), at4785.at(150, 43)]).toEqual([1, 1, 1]);
  });

  test("the band follows a bar that changes its size, comes or goes", async () => {
    await look(
      scroller("it", `<div><div id="bar" class="top" style="height: 30px"></div>${rows(40)}</div>`),
    );
    const bands = [];
    for (const change of [
      () => void document.styleSheets[0].insertRule("#bar { min-height: 55px }"),
      () => void ($("#bar").className = ""),
      () => void ($("#bar").style = "position: sticky; top: 0; background: #000"),
      () => $("#bar").remove(),
      () => $("#it > div").insertAdjacentHTML("afterbegin", '<div class="top row"></div>'),
    ]) {
      await page.evaluate(change);
      await page.evaluate(() => rest());
      bands.push(bandOf((await photograph(page)).it, "top"));
    }
    expect(bands).toEqual([55, 0, 55, 0, 30]);
  });

  test("a floating button, a see-through bar and another scroller's bar make no band", async () => {
    const header = (style) => `<div class="top" style="height: 30px; ${style}"></div>${rows(40)}`;
    const button = '<div class="bottom" style="width: 40px; height: 40px; margin: auto"></div>';
    const inner = `<div style="overflow: auto; height: 600px">${header("")}</div>`;
    const boxes = await look(
      scroller("button", rows(40) + button) +
        scroller("clear", header("background: none")) +
        scroller("tinted", header("background: #0008")) +
        scroller("picture", header("background: url(/missing.svg)")) +
        scroller(
          "line",
          header("background: linear-gradient(#000, #000) bottom / 100% 1px no-repeat"),
        ) +
        scroller("gradient", header("background: linear-gradient(#000, #0000)")) +
        scroller("hidden", header("visibility: hidden")) +
        scroller("nested", inner + rows(20)),
    );
    for (const [id, box] of Object.entries(boxes)) {
      expect([bandOf(box, "top"), bandOf(box, "bottom")], id).toEqual([0, 0]);
    }
  });

  test("a frosted bar makes a band, and so does an opaque gradient", async () => {
    const header = (style) => `<div class="top" style="height: 30px; ${style}"></div>${rows(40)}`;
    const boxes = await look(
      scroller(
        "frosted",
        header("background: #0008; backdrop-filter: blur(4px)"),
        'style="background: #000"',
      ) + scroller("gradient", header("background: linear-gradient(#000, #111)")),
    );
    expect(Object.values(boxes).map((box) => bandOf(box, "top"))).toEqual([30, 30]);
  });

  test("a fade shrinks before a bar that comes near", async () => {
    const content = `<div class="ink" style="height: 300px"></div><div class="top row"></div>${rows(30)}`;
    const { it } = await look(scroller("it", content, 'data-top="290"'));
    expect([depthOf(it, "top"), it.at(150, 10)]).toEqual([about(10), 1]);
  });

  test("two bars with a table's 2px between them make one band", async () => {
    const second = '<div class="top row" style="top: 32px"></div>';
    const { it } = await look(scroller("it", `<div class="top row"></div>${second}${rows(40)}`));
    expect(bandOf(it, "top")).toBe(62);
  });

  test("a block that sticks to the side only to stay in view is no pinned column", async () => {
    const note = '<div class="row" style="position: sticky; left: 0; width: 280px"></div>';
    const { it } = await look(
      scroller("it", `<div style="width: 900px">${note}${note}${rows(40)}</div>`),
    );
    expect([bandOf(it, "left"), depthOf(it, "right")]).toEqual([0, about(24)]);
  });

  test.each([
    [
      "is shown by its inline style",
      "",
      'style="display: none"',
      () => void ($("#bar").style = ""),
    ],
    [
      "turns opaque under [data-fade-top]",
      "#it:not([data-fade-top]) #bar { background: none }",
      "",
      () => {},
    ],
    [
      "a late stylesheet makes sticky",
      "#bar { position: static }",
      "",
      () => void document.styleSheets[0].insertRule("#it #bar { position: sticky }"),
    ],
  ])("a bar that %s is solid a moment after one scroll", async (_, rules, rest, change) => {
    await look(
      `<style>${rules}</style>${scroller("it", `<div id="bar" class="top row" ${rest}></div>${rows(40)}`)}`,
      0,
    );
    await page.evaluate(() => window.rest());
    await page.evaluate(change);
    await page.evaluate(() => (($("#it").scrollTop = 300), window.rest()));
    expect(bandOf((await photograph(page)).it, "top")).toBe(30);
  });

  test("under CSS zoom, a bar and an inset are as deep as they look", async () => {
    const content = `<div class="top row"></div>${rows(40)}`;
    await look(
      scroller("bar", content, 'style="zoom: 1.2"') +
        scroller("inset", content, 'style="zoom: 1.2; --fade-inset-top: 50px"'),
    );
    // WebKit reports a zoomed box in its own px, so the picture is read through a box with no zoom.
    await page.evaluate(() => void (document.body.id = "all"));
    const { all } = await photograph(page);
    const bandAt = (x) =>
      Array.from({ length: 99 }, (_, y) => all.at(x, y)).findIndex((ink) => ink < 0.5);
    expect([bandAt(150), bandAt(530)]).toEqual([about(36), about(60)]);
  });

  test("a bar that is measured as its popup unfolds has its full depth", async () => {
    const content = `<div class="top row"></div>${rows(40)}`;
    await look(`<aside style="transform: scaleY(0.4)">${scroller("it", content)}</aside>`);
    await page.evaluate(async () => {
      await rest();
      $("aside").style.transform = "";
    });
    expect(bandOf((await photograph(page)).it, "top")).toBe(30);
  });

  test("the bars of a closed drawer are solid once it opens", async () => {
    const content = `<div class="top row"></div>${rows(40)}<div class="bottom row"></div>`;
    await look(`<aside style="visibility: hidden">${scroller("it", content)}</aside>`);
    await page.evaluate(() => void ($("aside").style.visibility = ""));
    const { it } = await photograph(page);
    expect([bandOf(it, "top"), bandOf(it, "bottom")]).toEqual([30, 30]);
  });

  test.each([
    ["fades in", "#bar { display: none } #bar.on { display: block; animation: appear 0.2s }"],
    ["turns opaque", "#bar { transition: background 0.2s } #bar:not(.on) { background: #0000 }"],
  ])("a bar that %s is solid once it has", async (_, rules) => {
    const style = `<style>@keyframes appear { from { opacity: 0 } } ${rules}</style>`;
    const bar = '<div id="bar" class="top row"></div>';
    await look(style + scroller("it", `<div style="height: 1200px">${bar}${rows(30)}</div>`));
    await page.evaluate(async () => {
      $("#bar").classList.add("on");
      await Promise.all(Array.from($("#bar").getAnimations(), ({ finished }) => finished));
      await rest();
    });
    expect(bandOf((await photograph(page)).it, "top")).toBe(30);
  });

  test("the author's inset wins, also when it is 0px, and only at its own edge", async () => {
    const content = `<div class="top row"></div>${rows(40)}<div class="bottom row"></div>`;
    const inset = (size) => scroller(`of${size}`, content, `style="--fade-inset-top: ${size}px"`);
    const { of0, of10, of70 } = await look([0, 10, 70].map(inset).join(""));
    expect([of0, of10, of70].map((box) => [bandOf(box, "top"), bandOf(box, "bottom")])).toEqual([
      [0, 30],
      [10, 30],
      [70, 30],
    ]);
  });

  test("the search reads no more styles for more rows, and not every scroll searches", async () => {
    const table = (count) =>
      `<table><thead><tr>${cells("th", 'class="top"')}</thead>${body(count)}</table>`;
    await stage(page, STYLES + scroller("short", table(30)) + scroller("long", table(600)));
    const [short, long, scrolled] = await page.evaluate(async () => {
      const read = getComputedStyle;
      let reads = 0;
      window.getComputedStyle = (element) => ((reads += 1), read(element));
      const counts = ["#short", "#long"].map((selector) => {
        $(selector).scrollTo(50, 50);
        reads = 0;
        scrollFade($(selector));
        return reads;
      });
      await rest();
      // With the clock stopped, only the first of these scrolls may search.
      const now = performance.now();
      performance.now = () => now;
      const searched = new Set();
      for (const top of [60, 300, 900]) {
        window.getComputedStyle = (element) => (
          element.tagName === "TD" && searched.add(top),
          read(element)
        );
        $("#long").scrollTop = top;
        await settle(2);
      }
      return [...counts, [...searched]];
    });
    expect([short > 0, long, scrolled]).toEqual([true, short, [60]]);
  });

  async function scrollTable(name, viewport, top) {
    const css = '<link rel="stylesheet" href="/node_modules/@mantine/core/styles.css">';
    const html = `${name === "mantine" ? css : STYLES}${FADE_CSS}<main></main>`;
    await stage(page, `${html}<script src="/tables.js"></script>`, { "/tables.js": TABLES });
    await page.evaluate(
      async (table, selector, offset) => {
        show(table);
        await until(() => $("#it[data-fade-bottom]") !== null);
        $(selector).scrollTo(300, offset);
        await edgesBecome($("#it"), "top right bottom left");
      },
      name,
      viewport,
      top,
    );
    return bandsOf((await photograph(page)).it);
  }

  test("a Mantine table's header is solid", async () => {
    const bands = await scrollTable("mantine", ".mantine-ScrollArea-viewport", 300);
    expect(bands).toEqual([about(44), 0, 0, 0]);
  });

  test("so are a TanStack virtual table's header and pinned column, far down", async () => {
    expect(await scrollTable("virtual", "#it", 150_000)).toEqual([44, 0, 0, 70]);
  });
}
