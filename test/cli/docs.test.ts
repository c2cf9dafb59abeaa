import { expect, test } from "vitest";
import { readCodeBlocks } from "../support/docs.ts";
import { CONFIG, openProject } from "./project.ts";

test("each command in docs/cli.md prints what the page shows", async () => {
  const project = openProject();
  const commands = [];

  for (const { language, code } of readCodeBlocks("docs/cli.md")) {
    if (language !== "console") {
      project.write({ json: CONFIG, css: "app.css" }[language], code);
      continue;
    }
    for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect((await project.shell(`${command} 2>&1`)).stdout).toBe(output);
      commands.push(command.split(" ")[1]);
    }
  }
  expect(commands).toEqual(expect.arrayContaining(["clamp", "build", "check"]));
});
