import { spawnSync } from "node:child_process";
import { afterEach, describe, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";
import { VERSIONS } from "./versions.ts";

const RELEASES = VERSIONS.map(({ server, ...release }) => ({
  ...release,
  rendered: spawnSync(process.execPath, { input: server, encoding: "utf8" }),
}));

test.each(RELEASES)("React $version renders on a server with no warning", ({ rendered }) => {
  expect(rendered.stderr).toBe("");
  expect(rendered.stdout).toContain('data-scroll-fade="x"');
  expect(rendered.stdout).toContain("<output>false false false</output>");
});

inBrowsers((page) => {
  describe.each(RELEASES)("React $version", ({ version, client, rendered }) => {
    const open = (html = "") =>
      stage(
        page,
        `${FADE_CSS}<main>${html}</main><script src="/app.js"></script>
        <script>const stateBecomes = (expected) => until(() => $("output").value, expected)</script>`,
        { "/app.js": client },
      );

    afterEach(async () => {
      const [running, ...logged] = await page.evaluate(() => [reactVersion, ...problems]);
      expect([running.split(".")[0], logged]).toEqual([version, []]);
    });

    test("the hook renders only when an edge changes", async () => {
      await open();
      const cases = [
        ["OwnRef", {}],
        ["OwnRef", { isInline: true }],
        ["GivenRef", {}],
      ];
      for (const [name, props] of cases) {
        const seen = await page.evaluate(
          async (type, given) => {
            show(null, null, { isStrict: false });
            window.renders = 0;
            show(window[type], given, { isStrict: false });
            const steps = [$("output").value];
            await settle();
            for (const top of [50, 60, 70, 999]) {
              $("#list").scrollTop = top;
              await settle(2);
            }
            return [...steps, await stateBecomes("true false true"), renders];
          },
          name,
          props,
        );
        // One render to mount, and one for each of three states. The first is there before paint.
        expect(seen, name).toEqual(["false true true", "true false true", 4]);
      }
    });

    test.each(["OwnRef", "GivenRef"])(
      "%s follows a list that mounts late, is swapped and goes",
      async (name) => {
        await open();
        const seen = await page.evaluate(async (type) => {
          show(window[type], { Child: Switch });
          await settle();
          $("button").click();
          const steps = [await stateBecomes("false true true")];
          const first = $("#list");
          first.scrollTop = 999;
          steps.push(await stateBecomes("true false true"));
          $("button").click();
          steps.push(await stateBecomes("false true true"), edges($("#list")), edges(first));
          $("button").click();
          return [...steps, await stateBecomes("false false false")];
        }, name);
        expect(seen).toEqual([
          "false true true",
          "true false true",
          "false true true",
          "bottom",
          "",
          "false false false",
        ]);
      },
    );

    test("any number of hooks with their own refs share one observer of the document", async () => {
      await open();
      const counts = await page.evaluate(async () => {
        const observers = new Set();
        window.MutationObserver = class extends MutationObserver {
          observe(target, options) {
            if (target === document) observers.add(this);
            super.observe(target, options);
          }
        };
        show(Many, { count: 20 }, { isStrict: false });
        await settle();
        return [document.querySelectorAll("[data-fade-bottom]").length, observers.size];
      });
      expect(counts).toEqual([20, 1]);
    });

    test("the hook takes new options, calls the latest onChange, and detaches on unmount", async () => {
      await open();
      const seen = await page.evaluate(async () => {
        const heard = [];
        show(OwnRef, { axis: "x" });
        const steps = [$("output").value];
        show(OwnRef, { axis: "y" });
        steps.push(await stateBecomes("false true true"));
        show(OwnRef, { axis: "y", onChange: ({ top }) => heard.push(top) });
        const list = $("#list");
        list.scrollTop = 50;
        await stateBecomes("true true true");
        show(null);
        return [...steps, heard, list.getAttributeNames().toSorted().join()];
      });
      expect(seen).toEqual(["false false false", "false true true", [true], "class,id"]);
    });

    test("<FadeScroll> forwards its ref and props, and keeps its children's widths", async () => {
      await open();
      const seen = await page.evaluate(async () => {
        const listRef = createRef();
        let scrolls = 0;
        const props = { as: "nav", "aria-label": "Tabs", style: { color: "red" }, fadeSize: 40 };
        show(Tabs, { ...props, listRef, hideScrollbar: true, onScroll: () => (scrolls += 1) });
        const list = listRef.current;
        list.scrollLeft = 999;
        return {
          edges: await edgesBecome(list, "left"),
          hasScrolled: await until(() => scrolls > 0),
          passed: [list.localName, list.ariaLabel, list.style.color],
          sizes: [list.scrollWidth, list.clientHeight],
        };
      });
      expect(seen).toEqual({
        edges: "left",
        hasScrolled: true,
        passed: ["nav", "Tabs", "red"],
        sizes: [300, 160],
      });
      expect((await photograph(page)).list.at(20, 80)).toBeCloseTo(0.5, 1);
    });

    test("<FadeScroll> keeps its arrows over renders, follows `as`, and clears up", async () => {
      await open();
      const seen = await page.evaluate(async () => {
        const refs = [];
        const listRef = (element) => void refs.push(element?.localName ?? null);
        const render = (as) => show(Tabs, { as, listRef, arrows: { labels: { right: "More" } } });
        render("div");
        const button = $("button");
        render("div");
        const steps = [button.ariaLabel, $("button") === button];
        render("section");
        steps.push(
          await edgesBecome($("section"), "right"),
          document.querySelectorAll("button").length,
        );
        show(null);
        return [...steps, refs.slice(-2), $("main").innerHTML];
      });
      expect(seen).toEqual(["More", true, "right", 1, ["section", null], ""]);
    });

    test("a changed icon function takes effect, in the button that has the focus", async () => {
      await open();
      const seen = await page.evaluate(() => {
        show(Tabs, { arrows: { icon: () => "A" } });
        const button = $("button");
        const first = button.textContent;
        button.focus();
        show(Tabs, { arrows: { icon: (edge) => `B ${edge}` } });
        return [first, $("button").textContent, document.activeElement === button];
      });
      expect(seen).toEqual(["A", "B right", true]);
    });

    test("<FadeScroll wheel> takes the wheel for as long as it has the prop", async () => {
      await open();
      const seen = await page.evaluate(() =>
        [true, false].map((wheel) => {
          show(Tabs, { wheel });
          $("#list").dispatchEvent(new WheelEvent("wheel", { deltaY: 30, cancelable: true }));
          return [$("#list").scrollLeft, $("#list").hasAttribute("wheel")];
        }),
      );
      expect(seen).toEqual([
        [30, false],
        [30, false],
      ]);
    });

    test("the hook waits for a scroller that is not rendered yet", async () => {
      await open();
      const seen = await page.evaluate(async () => {
        show(OwnRef, { scroller: ".late" });
        const first = $("output").value;
        $("#list").insertAdjacentHTML(
          "afterbegin",
          '<div class="late box scroller"><p class="tall"></div>',
        );
        return [first, await stateBecomes("false true true")];
      });
      expect(seen).toEqual(["false false false", "false true true"]);
    });

    test("server-rendered HTML hydrates with no warning", async () => {
      await open(rendered.stdout);
      const seen = await page.evaluate(async () => {
        const tabs = $("#list");
        hydrate();
        return [
          await stateBecomes("false true true"),
          await edgesBecome(tabs, "right"),
          $("button").ariaLabel,
        ];
      });
      expect(seen).toEqual(["false true true", "right", "Scroll right"]);
    });
  });
});
