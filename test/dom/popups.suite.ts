// Libraries that wait for an element's animations, with fade.css and no runtime.
import { expect, test } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { FADE_CSS, photograph, stage } from "../browser/stage.ts";

const APP = bundle(`
  import { Popover as Base } from "@base-ui/react/popover";
  import * as Radix from "@radix-ui/react-popover";
  import { createRoot } from "react-dom/client";

  const popup = { id: "popup", className: "box bare", "data-scroll-fade": "", children: <div className="tall" /> };
  const POPUPS = {
    "Base UI": (open) => (
      <Base.Root open={open}>
        <Base.Trigger>Open</Base.Trigger>
        <Base.Portal><Base.Positioner><Base.Popup {...popup} initialFocus={false} /></Base.Positioner></Base.Portal>
      </Base.Root>
    ),
    Radix: (open) => (
      <Radix.Root open={open}>
        <Radix.Trigger>Open</Radix.Trigger>
        <Radix.Content {...popup} onOpenAutoFocus={(event) => event.preventDefault()} />
      </Radix.Root>
    ),
  };
  const root = createRoot(document.querySelector("main"));
  window.show = (library, isOpen) => root.render(POPUPS[library](isOpen));
`);

const ENTRY = `<style>@keyframes enter { from { opacity: 0 } }
  #popup:is([data-open], [data-state="open"]) { animation: enter 10ms }</style>`;

export function popupsSuite(page) {
  async function open(library, styles = "") {
    await stage(page, `${FADE_CSS}${styles}<main></main><script src="/app.js"></script>`, {
      "/app.js": APP,
    });
    await page.evaluate(async (name) => {
      show(name, false);
      await settle();
      show(name, true);
      await until(() => $("#popup") !== null);
      await settle();
    }, library);
  }

  async function close(name) {
    show(name, false);
    return [await until(() => $("#popup")?.id ?? "gone", "gone"), ...problems];
  }

  test.each(["Base UI", "Radix"])("a %s popup fades while open, and closes", async (library) => {
    await open(library);
    expect((await photograph(page)).popup.faded()).toBe(page.name === "firefox" ? "" : "bottom");
    expect(await page.evaluate(close, library)).toEqual(["gone"]);
  });

  // Once its own animation no longer applies, ours must not be taken for an exit animation.
  test.each(["Base UI", "Radix"])("a %s popup with an entry animation closes", async (library) => {
    await open(library, ENTRY);
    expect(await page.evaluate(close, library)).toEqual(["gone"]);
  });
}
