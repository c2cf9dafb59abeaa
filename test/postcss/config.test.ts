import { rmSync } from "node:fs";
import { join } from "node:path";
import fluid from "fluid-fade/postcss";
import { expect, onTestFinished, test } from "vitest";
import { createProject } from "../support/project.ts";
import { run, transformValue, warningsOf } from "./support.ts";

function createConfig(settings) {
  const project = createProject();
  onTestFinished(project.remove);
  const save = (next) => project.write("config.json", JSON.stringify({ version: 1, ...next }));
  save(settings);
  return { config: join(project.root, "config.json"), save, project };
}

const SETTINGS = { minWidth: 400, maxWidth: 1200, usePx: true };

test("the config gives the settings, and the plugin's own options win", () => {
  const { config } = createConfig(SETTINGS);
  expect(transformValue(fluid({ config }), "fluid(16, 24)")).toBe("clamp(16px, 12px + 1vw, 24px)");
  expect(transformValue(fluid({ config, maxWidth: 800 }), "fluid(16, 24)")).toBe(
    "clamp(16px, 8px + 2vw, 24px)",
  );
});

test("it is a dependency, and the next build sees an edit", () => {
  const { config, save } = createConfig(SETTINGS);
  const plugin = fluid({ config });
  expect(run(plugin, "a{}").messages).toEqual([
    { type: "dependency", plugin: "fluid-fade/postcss", file: config, parent: "/project/app.css" },
  ]);
  save({ ...SETTINGS, maxWidth: 800 });
  expect(transformValue(plugin, "fluid(16, 24)")).toBe("clamp(16px, 8px + 2vw, 24px)");
});

test("it is loaded again after any change to a token file, even one of the same length", () => {
  const px = (size) => ({ $value: `${size}px` });
  const widths = (max) =>
    JSON.stringify({
      fluid: { minWidth: px(400), maxWidth: px(max) },
      gap: { min: px(8), max: px(16) },
    });
  const { config, project } = createConfig({ usePx: true, designTokens: "design.json" });
  const design = join(project.root, "design.json");
  const plugin = fluid({ config });
  const build = () => transformValue(plugin, "fluid(16, 24)");

  project.write("design.json", widths(800));
  expect(build()).toBe("clamp(16px, 8px + 2vw, 24px)");
  expect(run(plugin, "a{}").messages.map(({ file }) => file)).toEqual([config, design]);
  project.write("design.json", widths(600));
  expect(build()).toBe("clamp(16px, 0px + 4vw, 24px)");

  project.write("design.json", "{");
  expect(build).toThrow(expect.objectContaining({ file: design }));
  rmSync(design);
  expect(build).toThrow(/cannot read .*design\.json/);
  project.write("design.json", widths(800));
  expect(build()).toBe("clamp(16px, 8px + 2vw, 24px)");
});

test("it sees an edit to each mode's file and to a shared one, and warns of what that brings", () => {
  const designTokens = { min: "narrow.json", max: "wide.json#Desktop", shared: ["base.json"] };
  const { config, project } = createConfig({ ...SETTINGS, designTokens });
  const [gap, lone] = [{ $value: "{unit}" }, { $value: "8px" }];
  const save = (file, tokens) => project.write(file, JSON.stringify(tokens));
  save("narrow.json", { gap, pad: lone });
  save("wide.json", { Desktop: { gap: { $value: "32px" }, pad: lone } });
  save("base.json", { unit: { $value: "16px" } });

  const plugin = fluid({ config });
  const files = ["config.json", "narrow.json", "wide.json", "base.json"];
  expect(run(plugin, "a{}").messages.map(({ file }) => file)).toEqual(
    files.map((file) => join(project.root, file)),
  );
  for (const [file, tokens, leftOut] of [
    ["narrow.json", { gap, pad: lone, inset: lone }, "inset"],
    ["wide.json", { Desktop: { gap: lone, pad: lone, ring: lone } }, "ring"],
    ["base.json", {}, "gap"],
  ]) {
    save(file, tokens);
    expect(warningsOf(plugin, "a{}")).toEqual([expect.stringContaining(leftOut)]);
    expect(warningsOf(plugin, "a{}")).toEqual([]);
  }
});

test("its mistakes are told once, not for each stylesheet", () => {
  const plugin = fluid({ config: createConfig({ minWidht: 1 }).config });
  expect(warningsOf(plugin, "a{}")).toEqual([expect.stringContaining('Did you mean "minWidth"?')]);
  expect(warningsOf(plugin, "a{}")).toEqual([]);
});

test("a bad config fails the build, and names the file to watch", () => {
  const { config } = createConfig({ minWidth: "wide" });
  expect(() => run(fluid({ config }), "a{}").css).toThrow(
    expect.objectContaining({ message: expect.stringContaining("minWidth must be"), file: config }),
  );
  expect(() => fluid({ config: true })).toThrow("config must be a path, but got true.");
});
