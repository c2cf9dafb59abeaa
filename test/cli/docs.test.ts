import { expect, test } from "vitest";
import { readCodeBlocks, squeeze } from "../support/docs.ts";
import { CONFIG, openProject } from "./project.ts";

test.each([
  ["docs/cli.md", ["clamp", "build"]],
  ["docs/config.md", ["build"]],
  ["docs/design-tokens.md", ["build"]],
])("each command in %s prints what the page shows", async (page, expected) => {
  const project = openProject();
  const commands = [];

  for (const { language, code } of readCodeBlocks(page)) {
    if (language === "json" || language === "css") {
      const json = code.includes("$value") ? "design.json" : CONFIG;
      project.write({ json, css: "app.css" }[language], code);
    }
    if (language !== "console") continue;
    for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect((await project.shell(`${command} 2>&1`)).stdout).toBe(output);
      commands.push(command.split(" ")[1]);
    }
  }
  expect(commands).toEqual(expect.arrayContaining(expected));
});

// The heading is 32px at 400px and 64px at 1200px. With a middle mode, it is 56px at 800px.
const mode = (token) => ({ Heading: { XL: token } });
const figma = ($value) => mode({ $type: "number", $value });
const studio = (value) => mode({ type: "fontSizes", value });

test.each([
  ["From Figma", { "Mobile.tokens.json": figma(32), "Desktop.tokens.json": figma(64) }],
  [
    "From Tokens Studio",
    {
      "tokens.json": {
        core: { size: { 8: { type: "fontSizes", value: "32" } } },
        "Screens/Mobile": studio("{size.8}"),
        "Screens/Tablet": studio("56"),
        "Screens/Desktop": studio("64"),
      },
    },
  ],
])("the recipe %s gives the token that the page shows", async (title, files) => {
  const [config, css] = readCodeBlocks("docs/design-tokens.md").filter(
    ({ heading }) => heading === title,
  );
  const project = openProject({ ...files, [CONFIG]: config.code });
  expect((await project.run("build")).stderr).toBe("fluid-fade: wrote tokens.css.\n");
  expect(squeeze(project.read("tokens.css"))).toContain(squeeze(css.code));
});

test.each(["$", ""])(
  "Style Dictionary resolves what we cannot, with the key %svalue",
  async ($) => {
    const [script, config, command] = readCodeBlocks("docs/design-tokens.md").filter(
      ({ heading }) => heading === "From any other shape",
    );
    const size = (value) => ({ [`${$}type`]: "fontSizes", [`${$}value`]: value });
    const files = {
      "resolve-tokens.mjs": script.code,
      [CONFIG]: config.code,
      "tokens/core/scale.json": { step: size("16") },
      "tokens/mobile/type.json": mode(size("roundTo({step} * 1.414 ^ 2, 0)")),
      "tokens/desktop/type/headings.json": mode(size("max({step} * 4, 48)")),
    };
    const project = openProject(files, ["style-dictionary", "@tokens-studio/sd-transforms"]);
    const { stderr } = await project.shell(command.code.replace("npx ", ""));
    expect(stderr).toBe("fluid-fade: wrote tokens.css.\n");
    expect(project.read("tokens.css").match(/--.*/g)).toEqual([
      "--Heading-XL: clamp(2rem, 1rem + 4vw, 4rem);",
    ]);
  },
);
