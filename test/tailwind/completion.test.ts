import { __unstable__loadDesignSystem as loadDesignSystem } from "@tailwindcss/node";
import fluid from "fluid-fade/tailwind";
import { createContext } from "tailwindcss-3/lib/lib/setupContextUtils.js";
import resolveConfig from "tailwindcss-3/resolveConfig.js";
import { expect, test, vi } from "vitest";
import { ROOT } from "../support/paths.ts";
import { NAMES } from "./names.ts";

const source = `@import "tailwindcss"; @plugin "fluid-fade/tailwind";
  @theme { --spacing-gutter: 1.25rem; --spacing-wave: clamp(1rem, 2vw, 3rem); --text-9xl: initial; }`;
const system = await loadDesignSystem(source, { base: ROOT });
const everything = system.getClassList();
const ours = new Map(everything.filter(([name]) => /^-?(fl-|fade-|scroll-fade)/.test(name)));

test("offers starts, and ends for each", () => {
  expect(ours.get("fl-p-4").modifiers).toEqual(expect.arrayContaining(["8", "96", "gutter"]));
  expect(ours.get("-fl-mt-gutter").modifiers).toContain("5");
  expect(ours.get("fl-text-sm").modifiers).toContain("xl");
  expect(ours.get("fl-w-sm").modifiers).toContain("64");
  expect(ours.get("fl-range-md").modifiers).toEqual(["sm", "md", "lg", "xl", "2xl"]);
  expect(ours.get("fl-cq-md").modifiers).toContain("7xl");
  expect(ours.get("fade-t-8").modifiers).toEqual([]);
  expect(ours.has("scroll-fade-x")).toBe(true);

  const stems = new Set([...ours.keys()].map((name) => name.replace(/-[^-]+$/, "")));
  expect(NAMES.filter((name) => !stems.has(`fl-${name}`))).toEqual([]);
});

test("offers nothing that cannot be scaled", () => {
  const wrong = ["-fl-p-4", "fl-w-1/2", "fl-w-auto", "fl-p-wave", "fl-text-9xl", "fl-p-DEFAULT"];
  expect(wrong.filter((name) => ours.has(name))).toEqual([]);
});

test("everything on offer compiles, quietly", ({ onTestFinished }) => {
  const warn = vi.spyOn(console, "warn");
  onTestFinished(() => warn.mockRestore());

  const names = [...ours.keys()];
  const rules = system.candidatesToCss(names);
  expect(names.filter((_, index) => !rules[index])).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
});

test("adds at most a fifth to the entries that an editor lists", () => {
  expect(countEntries([...ours]) / countEntries(everything)).toBeLessThan(0.2 / 1.2);
});

test("Tailwind 3 offers starts and ends too", () => {
  const context = createContext(resolveConfig({ content: [], plugins: [fluid] }));
  const list = new Map(context.getClassList({ includeMetadata: true }).filter(Array.isArray));
  expect(list.get("-fl-mt-4").modifiers).toContain("8");
  expect(list.get("fl-cq-md").modifiers.join(" ")).toBe("xs sm md lg xl 2xl 3xl 4xl 5xl 6xl 7xl");
  expect(list.has("-fl-p-4")).toBe(false);
});

function countEntries(list) {
  return list.reduce((sum, [, { modifiers }]) => sum + 1 + modifiers.length, 0);
}
