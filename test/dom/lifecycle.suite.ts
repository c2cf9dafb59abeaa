import { expect, test } from "vitest";
import { stage } from "../browser/stage.ts";

const LIST = '<div id="list" class="box scroller"><div class="big"></div></div>';

/** Counts what is left listening and observing, and how often any of it has been called. */
function spy() {
  const live = new Set();
  window.spied = { live, calls: 0 };

  for (const name of ["MutationObserver", "ResizeObserver"]) {
    window[name] = class extends window[name] {
      constructor(callback) {
        super((...args) => {
          window.spied.calls += 1;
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
    live.add([this, ...args]);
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
        spied.calls -= 1;
        writes.push(...records.map((record) => record.attributeName ?? record.type));
      }).observe(document, { subtree: true, attributes: true, childList: true });
      spied.calls = 0;
      for (const top of [50, 60, 70, 999]) {
        list.scrollTop = top;
        await settle(2);
      }
      await edgesBecome(list, "top right");
      return { writes, calls: spied.calls };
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
      scrollFade(list, { onChange: note("later"), debounce: 30 });
      for (const top of [50, 60, 999]) {
        list.scrollTop = top;
        list.dispatchEvent(new Event("scroll"));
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

  test("a missing element gets a clear error", async () => {
    await stage(page, LIST);
    const messages = await page.evaluate(() =>
      [
        () => scrollFade($("#typo")),
        () => scrollFade("#list"),
        () => scrollFade($("#list"), { scroller: ".typo" }),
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
      "scrollFade: null is not an element.",
      "scrollFade: #list is not an element.",
      "scrollFade: .typo is not an element.",
      "autoScrollFade: root must be a document, an element or a shadow root, but got nothing.",
      "scrollArrows: element must be an element, but got nothing.",
      "scrollArrows: step must be a number above 0, but got 50%.",
      'scrollArrows: position must be one of start, center, end, but got "middle".',
    ]);
  });
}
