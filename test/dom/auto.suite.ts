import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { testIf } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { SPY } from "./lifecycle.suite.ts";

const list = (id, axis = "") =>
  `<div id="${id}" class="box scroller" data-scroll-fade="${axis}"><div class="big"></div></div>`;

const VUE_APP = bundle(
  `import "fluid-fade/auto";
  import { createApp, reactive } from "vue/dist/vue.esm-browser.js";
  window.store = reactive({ isOpen: false, count: 2, color: "red" });
  createApp({
    setup: () => ({ store }),
    template: \`<ul v-if="store.isOpen" class="box" :style="'color: ' + store.color" data-scroll-fade>
      <li v-for="n in store.count" :key="n">{{ n }}</li></ul>\`,
  }).mount("main");`,
);

export function autoSuite(page) {
  test("it follows elements as they come, change, move and go, until it is stopped", async () => {
    await stage(page, `${list("first")}${list("x", "x")}<main></main>${SPY}`);
    const seen = await page.evaluate(
      async (html) => {
        const before = $("#x").outerHTML;
        const stop = autoScrollFade();
        const steps = { atOnce: [edges($("#first")), edges($("#x"))] };

        $("main").innerHTML = `<section>${html}</section>`;
        const late = $("#late");
        steps.added = await edgesBecome(late, "bottom");
        late.dataset.scrollFade = "x";
        steps.changed = await edgesBecome(late, "right");
        $("main").after($("section"));
        await settle();
        steps.moved = edges(late);
        $("section").remove();
        steps.removed = await until(() => late.hasAttribute("data-fade-ready"), false);
        delete $("#first").dataset.scrollFade;
        steps.unmarked = await edgesBecome($("#first"), "");

        stop();
        $("main").innerHTML = html;
        await settle();
        return {
          ...steps,
          stopped: [$("#x").outerHTML === before, edges($("#late")), spied.live.size],
        };
      },
      list("late", "y"),
    );
    expect(seen).toEqual({
      atOnce: ["right bottom", "right"],
      added: "bottom",
      changed: "right",
      moved: "right",
      removed: false,
      unmarked: "",
      stopped: [true, "", 0],
    });
  });

  test("a root may be an element or a shadow root, and an element's own scrollFade wins", async () => {
    const shadow = `<template shadowrootmode="open">
      <div data-scroll-fade style="overflow: auto; width: 50px; height: 50px"><p style="height: 99px"></div></template>`;
    await stage(
      page,
      `${list("root")}${list("outside")}<main>${list("own")}</main><div id="host">${shadow}</div>`,
    );
    const seen = await page.evaluate(async () => {
      scrollFade($("#own"), { axis: "y" });
      for (const root of [$("#root"), $("main"), $("#host").shadowRoot]) autoScrollFade(root);
      await settle();
      return [$("#root"), $("#outside"), $("#own"), $("#host").shadowRoot.firstElementChild].map(
        edges,
      );
    });
    expect(seen).toEqual(["right bottom", "", "bottom", "bottom"]);
  });

  test.each([
    '<script src="/dist/auto.global.js"></script>',
    '<script type="module" src="/dist/dom/auto.js"></script>',
  ])("%s is all that plain HTML needs", async (script) => {
    await stage(page, FADE_CSS + script + list("list", "y"));
    expect(await page.evaluate(() => edgesBecome($("#list"), "bottom"))).toBe("bottom");
    expect((await photograph(page)).list.at(80, 143)).toBeLessThan(0.9);
  });

  test("a Vue app needs only the attribute", async () => {
    await stage(page, `${FADE_CSS}<main></main><script src="/app.js"></script>`, {
      "/app.js": VUE_APP,
    });
    const seen = await page.evaluate(async () => {
      store.isOpen = true;
      await until(() => $("ul[data-fade-ready]") !== null);
      const steps = [edges($("ul"))];
      store.count = 50;
      steps.push(await edgesBecome($("ul"), "bottom"));

      // Vue replaces the whole style attribute, and the scrollbar's width with it.
      store.color = "blue";
      await until(() => $("ul").style.color, "blue");
      steps.push(await until(() => $("ul").style.getPropertyValue("--fade-offset-right") !== ""));
      store.count = 1;
      return [...steps, await edgesBecome($("ul"), ""), ...problems];
    });
    expect(seen).toEqual(["", "bottom", true, ""]);
  });

  testIf(page.name === "chromium")(
    "1,000 containers share a layout, then run no script",
    async () => {
      await stage(
        page,
        FADE_CSS + Array.from({ length: 1000 }, (_, id) => list(id)).join("") + SPY,
      );
      const before = await page.tab.metrics();
      await page.evaluate(async () => {
        autoScrollFade();
        await settle();
      });
      const after = await page.tab.metrics();
      expect(after.LayoutCount - before.LayoutCount).toBeLessThanOrEqual(2);

      const idle = await page.evaluate(async () => {
        spied.calls = 0;
        await settle();
        return [document.querySelectorAll("[data-fade-bottom]").length, spied.calls];
      });
      expect(idle).toEqual([1000, 0]);
    },
  );
}
