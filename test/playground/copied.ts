// Builds and opens the files that the playground hands over, as a user's project would.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "vitest";
import { bundle } from "../browser/bundle.ts";
import { compile } from "../support/sass.ts";
import { build as buildTailwind } from "../tailwind/build.ts";

const KIT = '<script src="/test/browser/kit.ts"></script>';

/** The two lines that `buildTailwind` writes itself. */
const TAILWIND = ['@import "tailwindcss";', '@plugin "fluid-fade/tailwind";'];

/** Opens `files` (name → text). `project` has React and this package installed. */
export async function openCopied(page, project, format, files) {
  if (format === "html") {
    const installed = files["index.html"].replaceAll("node_modules/fluid-fade/", "");
    return page.open(KIT + installed);
  }

  for (const [name, text] of Object.entries(files)) project.write(name, text);
  const entry = Object.keys(files).find((name) => /\.jsx?$/.test(name));
  const main =
    format === "react"
      ? `import { createRoot } from "react-dom/client";
         import App from "./${entry}";
         createRoot(document.getElementById("root")).render(<App />);`
      : files[entry];
  const script = bundle("", {
    stdin: { contents: main, resolveDir: project.root, loader: "jsx" },
    loader: { ".css": "empty", ".scss": "empty" },
  });

  const html = files["index.html"] ?? '<div id="root"></div><script src="main.js"></script>';
  const imports = Array.from(files[entry].matchAll(/^import "(.+css)";$/gm), ([, path]) => path);
  const styles = await Promise.all(imports.map((path) => buildStyles(project, format, path, html)));
  return page.open(`${KIT}<link rel="stylesheet" href="built.css">${html}`, {
    "/main.js": script,
    "/built.css": styles.join("\n"),
  });
}

async function buildStyles(project, format, path, html) {
  const source = readFileSync(createRequire(join(project.root, "main.js")).resolve(path), "utf8");
  if (format !== "tailwind" && path.endsWith(".css")) return source;

  const { css, warnings } = await (format === "tailwind"
    ? buildTailwind(4, html, { base: project.root, css: withoutTailwindLines(source) })
    : compile(source));
  expect(warnings).toEqual([]);
  return css;
}

function withoutTailwindLines(source) {
  const lines = source.split("\n");
  expect(lines).toEqual(expect.arrayContaining(TAILWIND));
  return lines.filter((line) => !TAILWIND.includes(line)).join("\n");
}
