import { expect, test } from "vitest";
import { stage } from "../browser/stage.ts";

const LIST = '<div id="list" class="box scroller"><div class="big"></div></div>';

/** Counts what is left listening and observing, and how often any of it has been called. */
function spy() {
  const live = new Set();
  window.spied = { live, calls: 0, MutationObserver: 0, ResizeObserver: 0 };

  for (const name of ["MutationObserver", "ResizeObserver"]) {
    window[name] = class extends window[name] {
      constructor(callback) {
        super((...args) => {
          window.spied.calls += 1;
          window.spied[name] += 1;
          callback(...args);
        });
      }
      observe(...args) {
        live.add(this);
        super.observe(...args);
      }
      disconnect() {
        live.delete(this);
        super.disconnect();
      }
    };
  }

  const listeners = EventTarget.prototype;
  const { addEventListener: add, removeEventListener: remove } =
    Object.getOwnPropertyDescriptors(listeners);
  listeners.addEventListener = function (...args) {
    const entry = [this, ...args];
    live.add(entry);
    if (args[2]?.signal) add.value.call(args[2].signal, "abort", () => live.delete(entry));
    add.value.apply(this, args);
  };
  listeners.removeEventListener = function (...args) {
    for (const entry of live) {
      if ([this, ...args].every((part, index) => part === entry[index])) live.delete(entry);
    }
    remove.value.apply(this, args);
  };
}

/** A script for a page that wants `spied`. */
export const SPY = `<script>(${spy})()</script>`;

export function lifecycleSuite(page) {
  test("it writes an attribute only when it changes, and its writes do not wake it", async () => {
    await stage(page, LIST + SPY);
    const seen = await page.evaluate(async () => {
      const list = $("#list");
      scrollFade(list);
      await settle();

      const writes = [];
      new MutationObserver((records) => {
        // This observer's own call is not the runtime's.
        spied.MutationObserver -= 1;
        writes.push(...records.map((record) => record.attributeName ?? record.type));
      }).observe(document, { subtree: true, attributes: true, childList: true });
      spied.MutationObserver = 0;
      for (const top of [100, 110, 120, 999]) {
        list.scrollTop = top;
        await settle(2);
      }
      await edgesBecome(list, "top right");
      return { writes, calls: spied.MutationObserver };
    });
    expect(seen).toEqual({ writes: ["data-fade-top", "data-fade-bottom"], calls: 0 });
  });

  test.each(["", 'style="color: red;"'])(
    "destroy() leaves nothing behind on <div %s>",
    async (style) => {
      await stage(page, LIST.replace(">", ` ${style}>`) + SPY);
      const seen = await page.evaluate(async () => {
        const before = document.body.innerHTML;
        const fade = scrollFade($("#list"), { debounce: 1 });
        const during = [spied.live.size > 0, document.body.innerHTML !== before];
        await settle();

        // Work is pending when it ends, and more is asked for afterwards.
        $("#list").append("");
        await Promise.resolve();
        fade.destroy();
        fade.refresh();
        fade.destroy();
        $("#list").scrollTop = 50;
        await settle();
        return [...during, spied.live.size, document.body.innerHTML === before];
      });
      expect(seen).toEqual([true, true, 0, true]);
    },
  );

  test("destroy() leaves a data-fade-ready that the author wrote", async () => {
    await stage(page, LIST.replace(">", " data-fade-ready>"));
    const seen = await page.evaluate(async () => {
      const before = $("#list").outerHTML;
      const fades = [scrollFade($("#list")), scrollFade($("#list"))];
      await settle();
      for (const fade of fades) fade.destroy();
      return [before, $("#list").outerHTML];
    });
    expect(seen[1]).toBe(seen[0]);
  });

  test("attached twice, the latest sets the attributes, and either may end first", async () => {
    await stage(page, LIST + SPY);
    const seen = await page.evaluate(async () => {
      const list = $("#list");
      const steps = [];
      const older = scrollFade(list, { axis: "x" });
      const newer = scrollFade(list, { axis: "y" });
      await settle();
      steps.push(edges(list), older.state.right);
      newer.destroy();
      steps.push(await edgesBecome(list, "right"));

      const newest = scrollFade(list);
      older.destroy();
      steps.push(edges(list));
      newest.destroy();
      await settle();
      return [...steps, list.getAttributeNames().join(), spied.live.size];
    });
    expect(seen).toEqual(["bottom", true, "right", "right bottom", "id,class", 0]);
  });

  test("onChange hears the first state and each change, and debounce skips those between", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(async () => {
      const list = $("#list");
      const heard = { now: [], later: [] };
      const note = (name) => (state) => heard[name].push(`${state.top} ${state.bottom}`);
      scrollFade(list, { onChange: note("now") });
      scrollFade(list, { onChange: note("later"), debounce: 2000 });
      for (const top of [50, 60, 999]) {
        list.scrollTop = top;
        await settle(2);
      }
      const atOnce = heard.later.length;
      await until(() => heard.later.length, 2);
      return { ...heard, atOnce };
    });
    expect(seen).toEqual({
      now: ["false true", "true true", "true false"],
      later: ["false true", "true false"],
      atOnce: 1,
    });
  });

  test("null options work, and it neither reads nor sets a property of the element", async () => {
    await stage(page, LIST);
    const seen = await page.evaluate(() => {
      const list = Object.assign($("#list"), { scrollFade: "the app's own" });
      scrollFade(list, null);
      scrollFade(list, {
        axis: null,
        threshold: null,
        debounce: null,
        scroller: null,
        onChange: null,
      });
      scrollArrows(list, null);
      return [edges(list), list.scrollFade, Reflect.ownKeys(list).map(String)];
    });
    expect(seen).toEqual(["right bottom", "the app's own", ["scrollFade"]]);
  });

  test("two copies of the package share an element without waking each other", async () => {
    await stage(
      page,
      `${LIST.replace(">", ' data-scroll-fade="x">')}${SPY}<script src="/dist/auto.global.js"></script>`,
    );
    const seen = await page.evaluate(async () => {
      scrollFade($("#list"), { axis: "y" });
      await settle(6);
      spied.calls = 0;
      await settle();
      return [edges($("#list")), spied.calls];
    });
    expect(seen).toEqual(["bottom", 0]);
  });

  test("an onChange that throws does not keep another scroller from its update", async () => {
    await stage(page, LIST + LIST.replace("list", "other"));
    const seen = await page.evaluate(async () => {
      scrollFade($("#list"), { onChange: ({ top }) => top && JSON.parse("{") });
      const other = scrollFade($("#other"));
      $("#list").scrollTop = $("#other").scrollTop = 50;
      return [await until(() => other.state.top), problems.length];
    });
    expect(seen).toEqual([true, 1]);
  });

  test.each(["a selector", "an element"])("scroller may be %s", async (kind) => {
    await stage(page, `<section><h2>Title</h2>${LIST}</section>`);
    const seen = await page.evaluate(async (isSelector) => {
      scrollFade($("section"), { scroller: isSelector ? "#list" : $("#list") });
      await settle();
      $("#list").scrollTo(999, 999);
      return [await edgesBecome($("section"), "top left"), edges($("#list"))];
    }, kind === "a selector");
    expect(seen).toEqual(["top left", ""]);
  });

  test("a missing element or a bad option gets a clear error", async () => {
    await stage(page, LIST);
    const messages = await page.evaluate(() =>
      [
        () => scrollFade($("#typo")),
        () => scrollFade("#list"),
        () => scrollFade($("#list"), { scroller: { current: $("#list") } }),
        () => scrollFade($("#list"), { scroller: "a[" }),
        () => scrollFade($("#list"), "y"),
        () => scrollFade($("#list"), { axis: "vertical" }),
        () => scrollFade($("#list"), { threshold: -1 }),
        () => scrollFade($("#list"), { debounce: $("#list") }),
        () => scrollFade($("#list"), { onChange: true }),
        () => scrollEdges($("#list"), { threshold: "2px" }),
        () => scrollWheel("#list"),
        () => autoScrollFade(null),
        () => scrollArrows(),
        () => scrollArrows($("#list"), { step: "50%" }),
        () => scrollArrows($("#list"), { position: "middle" }),
      ].map((call) => {
        try {
          return call();
        } catch (error) {
          return error.message;
        }
      }),
    );
    expect(messages).toEqual([
      "scrollFade: element must be an element, but got nothing.",
      'scrollFade: element must be an element, but got "#list".',
      "scrollFade: scroller must be an element or a selector, but got { current }.",
      'scrollFade: scroller must be a valid selector, but got "a[".',
      'scrollFade: the options must be a map, but got "y".',
      'scrollFade: axis must be one of both, x, y, but got "vertical".',
      "scrollFade: threshold must be a number of 0 or more, but got -1.",
      "scrollFade: debounce must be a number of 0 or more, but got [object HTMLDivElement].",
      "scrollFade: onChange must be a function, but got true.",
      'scrollEdges: threshold must be a number of 0 or more, but got "2px".',
      'scrollWheel: element must be an element, but got "#list".',
      "autoScrollFade: root must be a document, an element or a shadow root, but got nothing.",
      "scrollArrows: element must be an element, but got nothing.",
      'scrollArrows: step must be a number above 0, but got "50%".',
      'scrollArrows: position must be one of start, center, end, but got "middle".',
    ]);
  });
}
