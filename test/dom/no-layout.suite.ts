// What a user's own unit tests meet: a DOM with no layout, and no stubs.
import { autoScrollFade, scrollArrows, scrollEdges, scrollFade, scrollWheel } from "fluid-fade/dom";
import { FadeScroll, useScrollFade } from "fluid-fade/react";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { expect, onTestFinished, test, vi } from "vitest";

const NO_FADE = { top: false, right: false, bottom: false, left: false, scrollable: false };
const HTML = '<ul data-scroll-fade=""><li>One</li></ul>';
const pause = () => new Promise((resolve) => setTimeout(resolve, 50));

export function noLayoutSuite() {
  test("the runtime attaches, shows no fade and detaches", async () => {
    document.body.innerHTML = HTML;
    const list = document.querySelector("ul");
    const heard = [];
    const fade = scrollFade(list, { onChange: (state) => heard.push(state) });
    const arrows = scrollArrows(list);
    const others = [scrollEdges(list), scrollWheel(list)];
    const stop = autoScrollFade();

    list.firstChild.textContent = "Two";
    list.dispatchEvent(new Event("scroll"));
    fade.refresh();
    await pause();
    expect([fade.state, heard, document.querySelector("button")]).toEqual([
      NO_FADE,
      [NO_FADE],
      null,
    ]);

    for (const other of others) other.destroy();
    for (const end of [stop, arrows.destroy, fade.destroy]) end();
    expect(document.body.innerHTML).toBe(HTML.replace("One", "Two"));
  });

  test("a bad option still gets its error", () => {
    expect(() => scrollFade(document.body, { axis: "z" })).toThrow(
      "scrollFade: axis must be one of",
    );
    expect(() => scrollArrows(document.body, { step: 0 })).toThrow("scrollArrows: step must be");
  });

  test("the component and the hook render, also with null options", async () => {
    function List() {
      const { ref, bottom } = useScrollFade(null);
      const other = useScrollFade({ current: document.body }, null);
      return createElement("p", { ref }, `${bottom} ${other.top}`);
    }
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    const root = createRoot(document.body.appendChild(document.createElement("main")));
    await act(async () =>
      root.render(
        createElement(
          FadeScroll,
          { arrows: true, wheel: true, fadeSize: null },
          createElement(List),
        ),
      ),
    );
    await act(pause);
    expect(document.querySelector("main").textContent).toBe("false false");
    await act(async () => root.unmount());
  });

  test("importing auto starts it, given a ResizeObserver", async () => {
    vi.stubGlobal(
      "ResizeObserver",
      class {
        observe() {}
        disconnect() {}
      },
    );
    onTestFinished(() => vi.unstubAllGlobals());
    document.body.innerHTML = HTML;
    const isAttached = () => document.querySelector("ul").hasAttribute("data-fade-ready");
    const before = isAttached();
    await import("fluid-fade/auto");
    expect([before, isAttached()]).toEqual([false, true]);
  });
}
