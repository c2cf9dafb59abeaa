// Each scene gets the same input on a page with fades and on one with none.
import { expect, test } from "vitest";
import { FADE_CSS, stage } from "../browser/stage.ts";

const list = (style, content) =>
  `<div id="list" tabindex="-1" data-scroll-fade style="overflow: auto; width: 400px; ${style}">${content}</div>`;
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const ROW = list(
  "display: flex; width: 300px",
  repeat(3, (n) => `<button id="b${n}" style="flex: 0 0 70px">${n}</button>`) +
    '<select size="2" style="flex: 0 0 80px"><option>a<option id="option">b</select>' +
    repeat(20, () => '<button style="flex: 0 0 70px">x</button>'),
);

const press = (...keys) => keys.map((key) => (page) => page.press(key));
const run = (script) => (page) => page.evaluate(script);

/** A page, and the steps to take on it. */
const SCENES = {
  "typing in a sticky field": [
    list(
      "height: 200px",
      '<input style="position: sticky; top: 0"><div style="height: 900px"></div>',
    ),
    run(() => void ($("#list").scrollTop = 300)),
    (page) => page.click("input"),
    ...press("a", "b", "c"),
  ],
  "tabbing along a sticky table header": [
    list(
      "height: 260px",
      `<table><thead style="position: sticky; top: 0"><tr>${"<th><button>Sort</button>".repeat(3)}</thead>
      ${"<tr><td>Row".repeat(60)}</table>`,
    ),
    run(() => void ($("#list").scrollTop = 400)),
    ...press("Tab", "Tab", "Tab"),
  ],
  "arrow keys in a carousel that snaps": [
    list(
      "display: flex; width: 500px; scroll-snap-type: x mandatory",
      '<p style="flex: 0 0 100%; scroll-snap-align: start">Slide</p>'.repeat(5),
    ),
    run(() => $("#list").focus()),
    ...press("ArrowRight", "ArrowRight", "ArrowRight"),
  ],
  "a click, the wheel and Shift in a row of buttons": [
    ROW,
    (page) => page.click("#b1"),
    (page) => page.wheel("#list", 400, 0),
    ...press("Shift"),
  ],
  "a click on a select, then Tab": [ROW, (page) => page.click("select"), ...press("Tab", "Tab")],
  "calls that reveal a child, and Page Down": [
    list(
      "height: 200px",
      repeat(40, (n) => `<p id="p${n}" tabindex="-1">${n}</p>`),
    ),
    run(() => $("#p9").scrollIntoView()),
    run(() => $("#p20").scrollIntoView({ block: "nearest" })),
    run(() => void (location.hash = "p4")),
    run(() => $("#p30").focus()),
    ...press("PageDown"),
  ],
};

function record() {
  window.heard = [];
  const types =
    "scroll focusin focusout click input transitionrun transitionend animationstart animationend";
  for (const type of types.split(" ")) {
    addEventListener(type, ({ target }) => heard.push(`${type} ${target.localName}`), true);
  }
}

/** The offsets once they have stopped changing, and the events since the last call. */
async function observe() {
  const offsets = () => `${$("#list").scrollLeft},${$("#list").scrollTop}`;
  let last;
  while (last !== offsets()) {
    last = offsets();
    await settle(4);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  // How many scroll events a smooth scroll sends depends on the frame rate.
  return [last, ...new Set(heard.splice(0))];
}

export function scrollingSuite(page) {
  async function play([html, ...steps], hasFades) {
    await stage(page, (hasFades ? FADE_CSS : "") + html);
    await page.evaluate(async (isOn) => {
      if (isOn) autoScrollFade();
      await settle();
    }, hasFades);
    await page.evaluate(record);

    const seen = [];
    for (const step of steps) {
      await step(page);
      seen.push(await page.evaluate(observe));
    }
    return seen;
  }

  test.each(Object.keys(SCENES))("%s gives the same offsets and events", async (name) => {
    const plain = await play(SCENES[name], false);
    expect(await play(SCENES[name], true)).toEqual(plain);
    expect(await page.evaluate(() => edges($("#list")))).not.toBe("");
    expect(plain.flat().length).toBeGreaterThan(plain.length);
  });
}
