import { describe, expect, test } from "vitest";
import { inBrowsers } from "../browser/harness.ts";
import { arrowsSuite } from "./arrows.suite.ts";
import { autoSuite } from "./auto.suite.ts";
import { changesSuite } from "./changes.suite.ts";
import { AT_THE_END, edgesAtTheEnd, geometrySuite } from "./geometry.suite.ts";
import { arrowPlacesSuite } from "./arrow-places.suite.ts";
import { edgesSuite } from "./edges.suite.ts";
import { focusSuite } from "./focus.suite.ts";
import { scrollingSuite } from "./scrolling.suite.ts";
import { timingSuite } from "./timing.suite.ts";
import { librariesSuite } from "./libraries.suite.ts";
import { lifecycleSuite } from "./lifecycle.suite.ts";
import { popupsSuite } from "./popups.suite.ts";
import { randomSuite } from "./random.suite.ts";
import { wheelSuite } from "./wheel.suite.ts";
import { windowsSuite } from "./windows.suite.ts";

// The suites share one launch of each browser.
inBrowsers((page) => {
  describe("scrollFade's geometry", () => geometrySuite(page));
  describe("scrollFade as content changes", () => changesSuite(page));
  describe("scrollFade on a page that keeps changing", () => randomSuite(page));
  describe("scrollFade's timing", () => timingSuite(page));
  describe("scrollFade's life", () => lifecycleSuite(page));
  describe("scrollFade and the focus", () => focusSuite(page));
  describe("scrolling with and without fades", () => scrollingSuite(page));
  describe("scrollFade with libraries", () => librariesSuite(page));
  describe("scrollFade in other windows", () => windowsSuite(page));
  describe("popups with no runtime", () => popupsSuite(page));
  describe("scrollEdges", () => edgesSuite(page));
  describe("scrollWheel", () => wheelSuite(page));
  describe("autoScrollFade", () => autoSuite(page));
  describe("scrollArrows", () => arrowsSuite(page));
  describe("scrollArrows in awkward places", () => arrowPlacesSuite(page));
});

inBrowsers(
  (page) => {
    test("nothing is left at the very end at a pixel ratio of 1.25", async () => {
      expect(await edgesAtTheEnd(page, 1)).toEqual(AT_THE_END);
    });
  },
  { browsers: ["chromium", "firefox"], pixelRatio: 1.25 },
);
