import { expect, test } from "vitest";
import { openProject } from "../cli/project.ts";
import { readCodeBlocks } from "../support/docs.ts";
import { sized, STEEP } from "./support.ts";

const blocks = Object.fromEntries(
  readCodeBlocks("docs/audit.md").map(({ language, code }) => [language, code]),
);

test("the command prints what the page shows", async () => {
  const [command, ...output] = blocks.console.split("\n");
  const { stdout } = await openProject({ "app.css": blocks.css }).shell(command.slice("$ ".length));
  expect(stdout).toBe(output.join("\n"));
});

test("the stylelint config works, in SCSS and in a component", async () => {
  const project = openProject(
    {
      ".stylelintrc.json": blocks.json,
      "src/tokens.css": `:root { --big: ${STEEP} }`,
      "src/a.scss": `// Sass\n${sized("var(--big)")}`,
      "src/A.vue": `<template><p /></template><style>${sized("var(--big)")}</style>`,
    },
    ["stylelint", "postcss-scss", "postcss-html"],
  );
  const { stderr } = await project.shell(
    `node node_modules/stylelint/bin/stylelint.mjs "src/*" -f unix`,
  );
  expect(stderr.match(/[\w.]+(?=:\d+:\d+: Expected "var)/g).toSorted()).toEqual([
    "A.vue",
    "a.scss",
  ]);
});
