// When the attributes change, wherever in a frame the page did.
import { expect, test } from "vitest";
import { stage } from "../browser/stage.ts";

function helpers() {
  // Neither this text nor its scroller changes the size of any box.
  window.write = (length) => ($("#list").firstChild.data = "a".repeat(length));

  /** Waits for the next paint. A message sent in a frame arrives after it. */
  window.paint = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener("message", resolve);
      port1.start();
      requestAnimationFrame(() => port2.postMessage(null));
    });

  /** Calls back once, from a ResizeObserver of the page's own. */
  window.onMeasured = (selector, callback) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      callback();
    });
    observer.observe($(selector));
  };
}

const PAGE = `<main><div id="list" class="box bare" style="white-space: pre">a</div></main>
  <section><p><b>One</b></p></section><style>b { display: block }</style>
  <script>(${helpers})()</script>`;

/** Each brings the text to a length before the next paint, and says how many paints may follow. */
const MOMENTS = {
  "a task": [(length) => write(length), 1],
  "a frame": [(length) => requestAnimationFrame(() => write(length)), 2],
  "a ResizeObserver": [(length) => onMeasured("b", () => write(length)), 2],
};

export function timingSuite(page) {
  test("a scroll shows in its own frame", async () => {
    await stage(page, PAGE);
    const seen = await page.evaluate(async () => {
      write(99);
      scrollFade($("#list"));
      const painted = [];
      // The page is still before the first two scrolls, and the others come frame after frame.
      for (const [round, left] of [50, 0, 9999, 0].entries()) {
        if (round < 2) await settle(5);
        const hasScrolled = new Promise((resolve) =>
          $("#list").addEventListener("scroll", resolve),
        );
        $("#list").scrollLeft = left;
        await hasScrolled;
        // A new observer reports in this frame, after its callbacks and before its paint.
        painted.push(
          await new Promise((resolve) => onMeasured("b", () => resolve(edges($("#list"))))),
        );
      }
      return painted;
    });
    expect(seen).toEqual(["right left", "right", "left", "right"]);
  });

  test.each(Object.keys(MOMENTS))("a change made in %s shows by the next frame", async (name) => {
    const [change, paints] = MOMENTS[name];
    await stage(page, `${PAGE}<script>window.change = ${change}</script>`);
    const seen = await page.evaluate(async (count) => {
      scrollFade($("#list"));
      const painted = [];
      for (const [round, length] of [99, 1, 99, 1, 99].entries()) {
        if (round < 2) await settle(5);
        change(length);
        for (let frame = 0; frame < count; frame += 1) await paint();
        painted.push(edges($("#list")));
      }
      return [...painted, ...problems];
    }, paints);
    expect(seen).toEqual(["right", "", "right", "", "right"]);
  });

  test("children that change inside a ResizeObserver raise no loop error", async () => {
    await stage(page, '<div id="list" class="box bare"><div><p>a</p></div></div>');
    const seen = await page.evaluate(async () => {
      scrollFade($("#list"));
      await settle();
      new ResizeObserver(() => {
        $("p").append(document.createComment(""));
        $("#list").append(Object.assign(document.createElement("hr"), { className: "tall" }));
      }).observe($("p"));
      await settle();
      return [$("p").childNodes.length, edges($("#list")), ...problems];
    });
    expect(seen).toEqual([2, "bottom"]);
  });

  test.each(["onChange", "a rule"])(
    "%s may answer a resize with another, and raises no loop error",
    async (who) => {
      const rule = "#list[data-fade-right] { height: 5px }";
      await stage(page, `${PAGE}<style>${who === "a rule" ? rule : ""}</style>`);
      const seen = await page.evaluate(async (isScript) => {
        const css = (text) => document.styleSheets[0].insertRule(text);
        write(10);
        const onChange = ({ right }) => right && css("#list { height: 5px }");
        scrollFade($("#list"), isScript ? { onChange } : {});
        await settle(5);
        css("#list { max-width: 20px }");
        const first = await edgesBecome($("#list"), "right bottom");
        await settle(5);
        css("#list { min-width: 500px; min-height: 50px }");
        return [first, await edgesBecome($("#list"), ""), ...problems];
      }, who === "onChange");
      expect(seen).toEqual(["right bottom", ""]);
    },
  );

  test("an idle page runs no script, also one with a sticky bar", async () => {
    const bar = '<div class="ink" style="position: sticky; top: 0; height: 20px"></div>';
    await stage(page, `<div id="list" class="box bare">${bar}<div class="tall"></div></div>`);
    const requests = await page.evaluate(async () => {
      scrollFade($("#list"));
      $("#list").scrollTop = 50;
      await rest();
      const [wait, asked] = [setTimeout, []];
      for (const name of ["setTimeout", "requestAnimationFrame", "getComputedStyle"]) {
        window[name] = () => asked.push(name);
      }
      await new Promise((resolve) => wait(resolve, 500));
      return asked;
    });
    expect(requests).toEqual([]);
  });

  test("an onChange that always undoes the state does not hang the page", async () => {
    await stage(page, PAGE);
    const seen = await page.evaluate(async () => {
      let calls = 0;
      const onChange = ({ right }) => {
        calls += 1;
        write(right ? 1 : 99);
      };
      const fade = scrollFade($("#list"), { onChange });
      await settle(5);
      calls = 0;
      await paint();
      fade.destroy();
      return [calls > 0, calls < 20, ...problems];
    });
    expect(seen).toEqual([true, true]);
  });
}
