import { describe, expect, test } from "vitest";
import { CONFIG, openProject } from "../project.ts";
import { HAS_TERMINAL, KEYS, startInit } from "./terminal.ts";

const { up, down, clear, escape } = KEYS;

const THEME = `@import "tailwindcss";

@theme {
  --breakpoint-*: initial;
  --breakpoint-desk: 1100px;
  --breakpoint-tablet: 44rem;
}
`;

describe.skipIf(!HAS_TERMINAL)("in a terminal", () => {
  test("stepped spacing follows the theme, with skipping and going back, and is kept for next time", async () => {
    const project = openProject({ "src/styles/main.css": THEME });
    let terminal = startInit(project);
    await terminal.answer("What do you want to set up?", down);
    await terminal.answer("Smallest size", down + down);
    await terminal.answer("Largest size", up);
    await terminal.answer("Size md, on the narrowest screens", "-");
    await terminal.press("the base size must be a number", `${clear}10\r`);
    await terminal.answer("Size md, from tablet (44rem)", "99");
    await terminal.answer("Size md, from desk (1100px)", "<");
    await terminal.press("◆  Size md, from tablet (44rem)\r\n│  99", "-\r");
    await terminal.answer("Size md, from desk (1100px)", "1.5rem");
    await terminal.answer("Size lg, on the narrowest screens");
    await terminal.answer("Size lg, from tablet", "28");
    await terminal.answer("Size lg, from desk");
    await terminal.answer("Write the tokens into src/styles/main.css?");
    expect((await terminal.finish()).code).toBe(0);

    const [config, css] = [project.read(CONFIG), project.read("src/styles/main.css")];
    expect(JSON.parse(config).stepped).toEqual({
      md: { base: 10, desk: "1.5rem" },
      lg: { base: 16, tablet: 28 },
    });
    expect(css).toContain("@theme {\n  --spacing-md: 0.625rem;\n  --spacing-lg: 1rem;\n");
    expect(css).toContain("@media (min-width: 1100px) {\n  :root {\n    --spacing-md: 1.5rem;\n");
    expect(project.read("stdout.txt")).toBe("");
    expect((await project.run("build --into src/styles/main.css --check")).code).toBe(0);

    // Enter at every question changes nothing.
    terminal = startInit(project);
    for (const question of ["What", "Smallest", "Largest", ...Array(6).fill("Size"), "Write"]) {
      await terminal.answer(question);
    }
    expect((await terminal.finish()).code).toBe(0);
    expect([project.read(CONFIG), project.read("src/styles/main.css")]).toEqual([config, css]);
  });

  test("fluid scales are checked as they are typed, and a new stylesheet is offered", async () => {
    const project = openProject();
    const terminal = startInit(project);
    await terminal.answer("What do you want to set up?");
    await terminal.answer("Narrowest screen", "400");
    await terminal.answer("Widest screen", "300");
    await terminal.press("maxWidth must be more than minWidth (400)", `${clear}1200\r`);
    await terminal.answer("Body text on the narrowest", "1rem");
    await terminal.answer("Body text on the widest", "24");
    await terminal.answer("Ratio between type steps on the narrowest");
    await terminal.answer("Ratio between type steps on the widest", "golden");
    await terminal.answer("Type steps above", "1");
    await terminal.answer("Type steps below", "0");
    await terminal.answer("Base space on the narrowest");
    await terminal.answer("Base space on the widest", "99");
    await terminal.answer("Create a stylesheet", down + down);
    await terminal.answer("Base space on the widest", "32");
    await terminal.answer("Create a stylesheet", up);
    await terminal.answer("Its path", "css/site.css");
    expect((await terminal.finish()).code).toBe(0);

    expect(JSON.parse(project.read(CONFIG))).toMatchObject({
      minWidth: 400,
      maxWidth: 1200,
      type: { minFontSize: "1rem", maxFontSize: 24, minTypeScale: 1.2, maxTypeScale: "golden" },
      space: { minSize: "1rem", maxSize: 32 },
    });
    const css = project.read("css/site.css");
    expect(css).toMatch(/^@import "tailwindcss";\n\n\/\* fluid-fade:start/);
    expect(css).toContain("--text-step-0: clamp(1rem, 0.75rem + 1vw, 1.5rem);");
    expect(css).toContain("--spacing-s: clamp(1rem, 0.5rem + 2vw, 2rem);");
  });

  test("changing to stepped spacing asks first, and keeps the rest of the config", async () => {
    const project = openProject({
      "a.css": THEME.replace(/ {2}--breakpoint-[dt].*\n/g, ""),
      "src/b.css": THEME,
      [CONFIG]: `{
\t// Agreed with design
\t"version": 1,
\t"tokens": { "gutter": [16, 32] }, // for the grid
\t"space": { "minSize": 16, "maxSize": 20 }
}`,
    });
    const terminal = startInit(project);
    await terminal.answer("What do you want to set up?", down);
    await terminal.answer("Which is the main stylesheet?");
    await terminal.answer("Replace the fluid space scale with stepped spacing?");
    await terminal.answer("Smallest size", down.repeat(4));
    await terminal.answer("Largest size");
    await terminal.answer("Size xl, on the narrowest screens");
    await terminal.answer("Write the tokens into a.css?", down);
    await terminal.answer("Create a stylesheet");
    expect((await terminal.finish()).code).toBe(0);

    const config = project.read(CONFIG);
    expect(config).toContain('{\n\t// Agreed with design\n\t"version": 1,\n');
    expect(config).toContain('"tokens": { "gutter": [16, 32] }, // for the grid\n');
    expect(project.read("a.css")).not.toContain("fluid-fade");
    expect(JSON.parse((await project.run("build --format json")).stdout)).toEqual({
      "--gutter": expect.any(String),
      "--space-xl": { base: "1.5rem" },
    });
  });

  test("Esc goes back a question, and keeps the answers", async () => {
    const project = openProject({ "app.css": THEME });
    const terminal = startInit(project);
    await terminal.press("◆  What do you want to set up?", escape);
    await terminal.answer("What do you want to set up?");
    await terminal.answer("Narrowest screen", "400");
    await terminal.answer("Widest screen", "1111");
    await terminal.press("◆  Body text on the narrowest", escape);
    await terminal.press("◆  Widest screen\r\n│  1111", "1200\r");
    for (const question of ["Body", "Body", "Ratio", "Ratio", "Type", "Type", "Base", "Base"]) {
      await terminal.answer(question);
    }
    await terminal.press("◆  Write the tokens into app.css?", escape);
    await terminal.answer("Base space on the widest", "33");
    await terminal.answer("Write the tokens into app.css?");
    expect((await terminal.finish()).code).toBe(0);

    const config = JSON.parse(project.read(CONFIG));
    expect(config).toMatchObject({ minWidth: 400, maxWidth: 1200, space: { maxSize: 33 } });
  });

  test("declining to replace the space scale moves on to the stylesheet", async () => {
    const space = { minSize: 16, maxSize: 20 };
    const project = openProject({ "app.css": THEME, [CONFIG]: { version: 1, space } });
    const terminal = startInit(project);
    await terminal.answer("What do you want to set up?", down);
    await terminal.answer("Replace the fluid space scale with stepped spacing?", down);
    await terminal.answer("Write the tokens into app.css?");
    expect((await terminal.finish()).code).toBe(0);

    const outputs = [{ into: "app.css", format: "tailwind" }];
    expect(JSON.parse(project.read(CONFIG))).toEqual({ version: 1, space, outputs });
  });

  test("with a link, declining to replace one section moves on to the next", async () => {
    const type = { minFontSize: 15, maxFontSize: 17, minTypeScale: 1.1, maxTypeScale: 1.1 };
    const config = { version: 1, type, space: { minSize: 1, maxSize: 2 } };
    const project = openProject({ "app.css": THEME, [CONFIG]: config });
    const terminal = startInit(project, "--from utopia.fyi/?c=400,16,1.25,1200,20,1.6,1,0");
    await terminal.answer("Replace the config's type scale", down);
    await terminal.answer("Replace the config's space scale");
    await terminal.answer("Write the tokens into app.css?");
    expect((await terminal.finish()).code).toBe(0);

    const written = JSON.parse(project.read(CONFIG));
    expect([written.minWidth, written.type, written.space.minSize]).toEqual([400, type, 16]);
  });

  test.each(["ctrlC", "ctrlD"])("%s leaves every file as it was, and says so", async (key) => {
    const project = openProject({ "app.css": THEME });
    const terminal = startInit(project);
    await terminal.answer("What do you want to set up?");
    await terminal.press("◆  Narrowest screen", KEYS[key]);

    const { code, screen } = await terminal.finish();
    expect(screen).toContain("cancelled. Nothing was written.");
    expect([code, project.list(), project.read("app.css")]).toEqual([
      130,
      ["app.css", "stdout.txt"],
      THEME,
    ]);
  });
});
