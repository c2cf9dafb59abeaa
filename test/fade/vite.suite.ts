import { build } from "vite";
import { expect, test } from "vitest";
import { photograph, stage } from "../browser/stage.ts";
import { createProject } from "../support/project.ts";
import { example } from "./docs.suite.ts";

/** The manual's two imports through a production build, which minifies and rewrites the CSS. */
async function buildFiles() {
  const project = createProject({ "main.js": example("Scroll fades", "js") });
  try {
    const { output } = await build({
      root: project.root,
      configFile: false,
      logLevel: "error",
      build: { write: false, rolldownOptions: { input: `${project.root}/main.js` } },
    });
    return {
      "/built.js": output.find(({ type }) => type === "chunk").code,
      "/built.css": output.find(({ type }) => type === "asset").source,
    };
  } finally {
    project.remove();
  }
}

const FILES = await buildFiles();

export function viteSuite(page) {
  test.each(["with", "without"])("the fades survive it, %s the script", async (choice) => {
    await stage(
      page,
      `<link rel="stylesheet" href="/built.css">
      ${choice === "with" ? '<script type="module" src="/built.js"></script>' : ""}
      <div id="two" class="box ink" data-fade="top left"></div>
      <div dir="rtl" style="display: contents">
        <div id="start" class="box ink" data-fade="start"></div>
        <div dir="ltr"><div id="island" class="box ink" data-fade="start"></div></div>
        <div id="list" class="box bare" data-scroll-fade><div class="big"></div></div>
      </div>`,
      FILES,
    );
    const { two, start, island, list } = await photograph(page);
    const hasFade = choice === "with" || page.name !== "firefox";
    expect([two, start, island, list].map((box) => box.faded())).toEqual([
      "top left",
      "right",
      "left",
      hasFade ? "bottom left" : "",
    ]);
  });
}
