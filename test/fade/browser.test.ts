import { describe, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { docsSuite } from "./docs.suite.ts";
import { framesSuite } from "./frames.suite.ts";
import { growthSuite } from "./growth.suite.ts";
import { maskSuite } from "./mask.suite.ts";
import { neighboursSuite } from "./neighbours.suite.ts";
import { partsSuite } from "./parts.suite.ts";
import { recipesSuite } from "./recipes.suite.ts";
import { scopingSuite } from "./scoping.suite.ts";
import { maskImages, scrollSuite } from "./scroll.suite.ts";
import { shadowSuite } from "./shadow.suite.ts";
import { stickySuite } from "./sticky.suite.ts";
import { tailwindSuite } from "./tailwind.suite.ts";
import { timelinesSuite } from "./timelines.suite.ts";
import { viteSuite } from "./vite.suite.ts";

// The suites share one launch of each browser.
inBrowsers((page) => {
  describe("static fades", () => maskSuite(page));
  describe("scroll-fade", () => scrollSuite(page));
  describe("a scroll fade's growth", () => growthSuite(page));
  describe("sticky bars", () => stickySuite(page));
  describe("shadows", () => shadowSuite(page));
  describe("frames", () => framesSuite(page));
  describe("on an app's parts", () => partsSuite(page));
  describe("scroll-fade with no script", () => timelinesSuite(page));
  describe("beside other styles", () => neighboursSuite(page));
  describe("the set-up for Tailwind 4", () => tailwindSuite(page));
  describe("scoped or lowered", () => scopingSuite(page));
  describe("a Vite build", () => viteSuite(page));
  describe("the docs", () => docsSuite(page));
  describe("the recipes", () => recipesSuite(page));
});

// Firefox takes this setting only at launch.
inBrowsers(
  (page) => {
    test("nothing fades in forced colours", async () => {
      expect(await maskImages(page)).toEqual(["none", "none"]);
    });
  },
  { browsers: ["firefox"], firefoxPrefs: { "browser.display.document_color_use": 2 } },
);
