import { expect, test } from "vitest";
import { loadConfig } from "../../src/ts/tokens/config/load.ts";
import { toThemeTokens } from "../../src/ts/tokens/write/theme.ts";
import { CONFIG, openProject } from "../cli/project.ts";

const warn = expect.unreachable;

test("gives the settings that were set, the tokens under any overrides, and the files", () => {
  const project = openProject({
    [CONFIG]: { version: 1, minWidth: 400, maxWidth: 800, usePx: null, tokens: { gap: [16, 32] } },
  });
  const overrides = { maxWidth: 1200, minWidth: undefined, ratio: 2 };
  const { settings, tokens, files } = loadConfig(project.path(CONFIG), { warn, overrides });

  expect(settings).toEqual({ minWidth: 400, maxWidth: 1200 });
  expect(toThemeTokens(tokens)).toMatchObject([
    { name: "spacing-gap", value: "clamp(1rem, 0.5rem + 2vw, 2rem)" },
  ]);
  expect(files).toEqual([project.path(CONFIG)]);
});

test("a config may hold only settings", () => {
  const project = openProject({ [CONFIG]: { version: 1, minWidth: 400 } });
  expect(loadConfig(project.path(CONFIG), { warn }).tokens).toEqual([]);
});

test("tells of a file even if it is broken", () => {
  const project = openProject({ [CONFIG]: "{" });
  const heard = [];
  const load = () => loadConfig(project.path(CONFIG), { warn, onFile: (path) => heard.push(path) });
  expect(load).toThrow("syntax error");
  expect(heard).toEqual([project.path(CONFIG)]);
});
