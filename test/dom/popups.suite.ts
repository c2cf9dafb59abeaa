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

export function popupsSuite(page) {
  test.each(["Base UI", "Radix"])("a %s popup fades while open, and closes", async (library) => {
    await stage(page, `${FADE_CSS}<main></main><script src="/app.js"></script>`, {
      "/app.js": APP,
    });
    await page.evaluate(async (name) => {
      show(name, false);
      await settle();
      show(name, true);
      await until(() => $("#popup") !== null);
    }, library);
    expect((await photograph(page)).popup.faded()).toBe(page.name === "firefox" ? "" : "bottom");

    const left = await page.evaluate(async (name) => {
      // With the keyboard in it, a popup has no timelines. Once the focus leaves, they start.
      $("#popup").focus();
      await settle();
      show(name, false);
      $("#popup").blur();
      return [await until(() => $("#popup")?.id ?? "gone", "gone"), ...problems];
    }, library);
    expect(left).toEqual(["gone"]);
  });
}
