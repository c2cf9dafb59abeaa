// Whatever a page does, a scroller's marks end up as those of a fresh attachment.
import { expect, test } from "vitest";
import { FADE_CSS, stage } from "../browser/stage.ts";

const SCROLLERS = 24;
const ROUNDS = 10;

const STYLES = `<style>
  .it, .rows { width: 120px; height: 100px; overflow: auto }
  .frame { width: auto; height: auto }
  .row { display: flex; width: 400px; height: 20px }
  .row > b { width: 30px; background: #000 }
  h3, footer { position: sticky; top: 0; height: 20px; margin: 0; width: 400px; background: #000 }
  footer { position: static; top: auto; bottom: 0 }
  .theme .it { box-shadow: 0 0 0 4px #f90 }
  .round .it { border-radius: 12px }
  .bordered .it { border: 3px solid }
  .inset .it { --fade-inset-top: 1rem }
  .rtl { direction: rtl }
  .zoom { zoom: 1.2 }
  .folded { transform: scaleY(0.5) }
  .pinned b { position: sticky; inset-inline-start: 0 }
  .shy .it:not([data-fade-top]) h3 { background: none }
  .frosted h3 { background: #fff8; backdrop-filter: blur(4px) }
  .tall h3 { height: 35px }
  .titled .frame { padding-top: 25px }
  section { container-type: inline-size; width: 150px }
  .wider { width: 170px }
  @container (width > 160px) { footer { position: sticky } }
</style>`;

function host(index) {
  const rows = `<h3></h3>${'<div class="row"><b></b></div>'.repeat(20)}<footer></footer>`;
  const it =
    index % 3 === 0
      ? `<div class="it frame" data-scroll-fade data-fade-scroller=".rows"><div class="rows">${rows}</div></div>`
      : `<div class="it" data-scroll-fade>${rows}</div>`;
  return `<section id="host${index}">${it}</section>`;
}

function start() {
  let seed = 20_250_101;
  const random = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  const classes =
    "theme round bordered inset rtl zoom folded pinned shy frosted tall titled wider".split(" ");
  const changes = [
    ...classes.map((name) => (section) => section.classList.toggle(name)),
    (section) => {
      const { style } = section.querySelector("h3");
      style.display = style.display ? "" : "none";
    },
    ({ id }) => {
      const sheet = document.styleSheets[0];
      const rule = `#${id} h3 { position: ${random(2) ? "sticky" : "static"} }`;
      sheet.insertRule(rule, sheet.cssRules.length);
    },
    (section) => section.querySelector(".row").remove(),
  ];
  const marksOf = (element) =>
    [
      ...Array.from(element.attributes, ({ name, value }) =>
        name === "style" ? "" : name + value,
      ),
      ...Array.from(element.style, (name) => name + element.style.getPropertyValue(name)),
    ]
      .toSorted((a, b) => a.localeCompare(b))
      .join(" ");

  const sections = [...document.querySelectorAll("section")];
  autoScrollFade();

  /** Returns each scroller's marks, and those of a fresh attachment. */
  window.playRound = async () => {
    // The second change comes while the search for bars is still resting from the first.
    for (let step = 0; step < 2; step += 1) {
      for (const section of sections) {
        changes[random(changes.length)](section);
        const scroller = section.querySelector(".rows") ?? section.firstChild;
        const tops = [0, 10, 50, 120].filter((top) => Math.abs(top - scroller.scrollTop) > 5);
        scroller.scrollTo(random(3) * 60 - 60, tops[random(tops.length)]);
      }
      await settle(2);
    }
    await rest();

    return sections.map(({ firstChild }) => {
      const kept = marksOf(firstChild);
      const fade = scrollFade(firstChild);
      const fresh = marksOf(firstChild);
      fade.destroy();
      return { kept, fresh };
    });
  };
}

export function randomSuite(page) {
  test("after random changes and a scroll, the marks are those of a fresh attachment", async () => {
    const hosts = Array.from({ length: SCROLLERS }, (_, index) => host(index));
    await stage(page, FADE_CSS + STYLES + hosts.join(""));
    await page.evaluate(start);
    const results = [];
    for (let round = 0; round < ROUNDS; round += 1) {
      results.push(...(await page.evaluate(() => playRound())));
    }
    expect(results.filter(({ kept, fresh }) => kept !== fresh)).toEqual([]);
    expect(new Set(results.map(({ fresh }) => fresh)).size).toBeGreaterThan(50);
    expect(await page.evaluate(() => problems)).toEqual([]);
  });
}
