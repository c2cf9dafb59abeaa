import { expect, test } from "vitest";
import { readCodeBlocks } from "../support/docs.ts";
import { CONFIG, openProject } from "./project.ts";

test.each([
  ["docs/cli.md", ["clamp", "build"]],
  ["docs/config.md", ["build"]],
])("each command in %s prints what the page shows", async (page, expected) => {
  const project = openProject();
  const commands = [];

  for (const { language, code } of readCodeBlocks(page)) {
    if (language !== "console") {
      const json = code.includes("$value") ? "design.json" : CONFIG;
      project.write({ json, css: "app.css" }[language], code);
      continue;
    }
    for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect((await project.shell(`${command} 2>&1`)).stdout).toBe(output);
      commands.push(command.split(" ")[1]);
    }
  }
  expect(commands).toEqual(expect.arrayContaining(expected));
});
