import { expect, onTestFinished } from "vitest";

export const SITE = "docs/playground/dist";

/** Ways to work the playground in a browser's page, and to read it. */
export function drive(page) {
  async function open(hash = "") {
    await page.goto("about:blank");
    await page.goto(`${page.origin}/${SITE}/index.html${hash}`);
  }

  const texts = (selector) =>
    page.evaluate(
      (it) => Array.from(document.querySelectorAll(it), (node) => node.textContent),
      selector,
    );

  const enter = (name, text) =>
    page.evaluate(
      (field, value) => {
        const control = document.querySelector(`[name="${field}"]`);
        control.value = value;
        control.dispatchEvent(new Event("input"));
      },
      name,
      text,
    );

  /** Each field's text. Checkboxes with one name make a list. */
  const fields = () =>
    page.evaluate(() => {
      const found = {};
      const controls = "input:not([type=radio], [type=checkbox]), select, input:checked";
      for (const { name, value } of document.querySelectorAll(controls)) {
        found[name] = name in found ? `${found[name]} ${value}` : value;
      }
      return found;
    });

  const problemBeside = (name) =>
    page.evaluate((field) => {
      const control = document.querySelector(`[name="${field}"]`);
      const message = document.getElementById(control.getAttribute("aria-describedby"));
      return message && control.closest(".row").contains(message) ? message.textContent : null;
    }, name);

  /** The text that is on show in an element, or null if the element is not. */
  const shown = (selector) =>
    page.evaluate((it) => {
      const element = document.querySelector(it);
      return element.checkVisibility() ? element.innerText.replaceAll(/\s+/g, " ").trim() : null;
    }, selector);

  /** Replaces a field's text, one real key at a time. */
  async function type(name, text) {
    await page.evaluate((field) => {
      const control = document.querySelector(`[name="${field}"]`);
      control.focus();
      control.select();
    }, name);
    await page.tab.keyboard.type(text);
  }

  /** Waits until the address has this text in it. */
  const saved = (text) => expect.poll(() => page.evaluate(() => location.hash)).toContain(text);

  /** Lets the page use the clipboard until the test ends, in Chromium. Returns its reader. */
  async function allowClipboard() {
    const context = page.tab.browserContext();
    await context.overridePermissions(page.origin, ["clipboard-read", "clipboard-sanitized-write"]);
    onTestFinished(() => context.clearPermissionOverrides());
    return () => page.evaluate(() => navigator.clipboard.readText());
  }

  return { allowClipboard, open, texts, enter, fields, problemBeside, shown, type, saved };
}
