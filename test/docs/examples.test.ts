import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import * as core from "fluid-fade";
import { parse } from "postcss";
import { describe, expect, test } from "vitest";
import { readCodeBlocks, readLinks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { compile } from "../support/sass.ts";

const MANUAL = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...MANUAL.map((name) => `docs/${name}`)];

function declarations(css) {
  const found = [];
  parse(css).walkDecls(({ prop, value }) => void found.push([prop, value]));
  return found;
}

/** What each statement of an example gives. A statement that starts with `const` is set-up. */
function evaluate(code) {
  const statements = code
    .split(/;\n/)
    .map((text) => text.trim())
    .filter(Boolean);
  const setUp = statements.filter((text) => text.startsWith("const"));
  const results = statements.filter((text) => !setUp.includes(text));
  return runInNewContext(`${setUp.join(";")}; [${results.join()}]`, { ...core });
}

describe.each([
  "README.md",
  "docs/getting-started.md",
  "docs/fluid.md",
  "docs/fluid-reference.md",
  "docs/migrating.md",
])("%s", (path) => {
  const blocks = readCodeBlocks(path);
  const examples = blocks.flatMap((block, index) => {
    if (block.language !== "scss") return [];
    const next = blocks
      .slice(index + 1, index + 3)
      .filter(({ heading }) => heading === block.heading);
    const [ts, css] = ["ts", "css"].map(
      (kind) => next.find(({ language }) => language === kind)?.code,
    );
    return { heading: block.heading, scss: block.code, ts, css };
  });

  test.each(examples)("$heading", ({ scss, ts, css }) => {
    const output = compile(
      /@use|@forward/.test(scss)
        ? scss
        : `@use "fluid-fade/clamp" as *; @use "fluid-fade" as ff; ${scss}`,
    );
    expect(output.warnings).toEqual([]);
    if (css) expect(declarations(output.css)).toEqual(declarations(css));
    if (!ts) return;

    const values = evaluate(ts).flatMap((result) =>
      typeof result === "string" ? [[expect.any(String), result]] : Object.entries(result),
    );
    expect(declarations(css)).toEqual([...values]);
  });
});

test("every path into the package that the docs show is exported", () => {
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const text = PAGES.map((page) => readFileSync(join(ROOT, page), "utf8")).join("");
  // The Stylelint rule's name looks like a path.
  const paths = text.match(/fluid-fade\/(?!zoomable-text)[\w./-]*\w/g);
  expect(paths.filter((path) => !(path.replace("fluid-fade", ".") in exports))).toEqual([]);
});

test("the example prints its tokens, and the page to open", () => {
  const script = join(ROOT, "scripts/show-example.js");
  const output = execFileSync(process.execPath, [script], { encoding: "utf8" });
  // 17px to 20px over 360–1280px is 0.3261vw, and 17px − 360 × 3 ÷ 920 is 0.9891rem.
  expect(output).toContain("--step-0: clamp(1.0625rem, 0.9891rem + 0.3261vw, 1.25rem);");
  expect(output).toContain(`Open ${join(ROOT, "docs/example/index.html")}`);
});

test("every link between the docs leads to a file, and to a heading in it", () => {
  for (const page of PAGES) {
    for (const { link, file, anchor } of readLinks(join(ROOT, page))) {
      const target = join(ROOT, file ? join(dirname(page), file) : page);
      expect(existsSync(target), `${page}: ${link}`).toBe(true);
      if (!anchor) continue;

      const anchors = readFileSync(target, "utf8")
        .match(/^#+ .*/gm)
        .map((heading) =>
          heading
            .toLowerCase()
            .replaceAll(/^#+ |[^\w -]/g, "")
            .replaceAll(" ", "-"),
        );
      expect(anchors, `${page}: ${link}`).toContain(anchor);
    }
  }
});
