// Tailwind 4 builds a new stylesheet. It drops comments, and its optimiser, which is on in
// production, also merges the imported files into one and lowercases `PX`. None of that can be
// undone here, so the user is told whenever it changes a result.
import { dirname, resolve } from "node:path";
import type { Comment, Declaration, Result, Root } from "postcss";
import { fileOf, isDefinition } from "./designs.js";
import type { Designs } from "./designs.js";
import { findDirective } from "./directives.js";
import type { ViewportSettings } from "./options.js";
import { findSourceComments, readSourceFile } from "./source-file.js";

const BANNER = /^! tailwindcss v(?![0-3]\.)/;
const TURN_OFF = "Give Tailwind's plugin the option optimize: false, and minify in a later step";
const MOVE_OUT = "import that CSS from a script, so that Tailwind does not handle it";

/** Whether a PostCSS plugin is Tailwind 4. Tailwind 3 is a bare function by now. */
export function isTailwind4(plugin: object): boolean {
  return "postcssPlugin" in plugin && plugin.postcssPlugin === "tailwindcss";
}

/** Whether a comment is the one that Tailwind 4 starts its output with. */
export function isTailwindBanner({ text }: Comment): boolean {
  return BANNER.test(text);
}

/** A warning for each thing that the source files asked for, and Tailwind's output has lost. */
export function listLosses(
  root: Root,
  designs: Designs,
  settings: ViewportSettings,
  result: Result,
): string[] {
  const entry = fileOf(root);
  const declarations: Declaration[] = [];
  const comments: Comment[] = [];
  root.walk((node) => {
    if (node.type === "decl") declarations.push(node);
    if (node.type === "comment") comments.push(node);
  });

  const isMerged = declarations.every((node) => fileOf(node) === entry);
  const optOut = findOptOut(settings.unitToConvert);
  const keepsCase = declarations.some(({ value }) => optOut(value));
  const describe = (file: string): string => JSON.stringify(designs.ofFile(file));
  const isInstruction = (text: string): boolean =>
    isDefinition(text) || findDirective(settings.directives, text) !== undefined;

  const losses: string[] = [];
  for (const file of new Set([entry, ...listImports(entry, result)])) {
    const source = readSourceFile(file) || (file === entry && root.source?.input.css) || "";
    const name = file || "this file";
    if (isMerged && describe(file) !== describe(entry)) {
      losses.push(
        `Tailwind merged ${name} into this file, so it gets this file's settings, not its own. ` +
          (result.processor.plugins.some(isTailwind4) ? `${TURN_OFF}, or ` : "Instead, ") +
          `${MOVE_OUT}.`,
      );
    }
    if (!designs.ofFile(file)) continue;

    if (isMerged && !keepsCase && optOut(source)) {
      losses.push(
        `Tailwind lowercased the units in ${name}, so they convert after all. ` +
          `${TURN_OFF}, or ${MOVE_OUT}.`,
      );
    }
    const written = findSourceComments(source).filter(isInstruction);
    const kept = comments.filter((node) => fileOf(node) === file && isInstruction(node.text));
    if (written[0] && written.length > kept.length) {
      losses.push(
        `Tailwind dropped /* ${written[0]} */ from ${name}, so it has no effect. ` +
          `Use the plugin's options instead, or ${MOVE_OUT}.`,
      );
    }
  }
  return losses;
}

/** The stylesheets that went into a file. Tailwind's Vite plugin reports none, so there it is read. */
function listImports(file: string, { messages }: Result): string[] {
  const reported = messages.flatMap(({ type, file: path }) =>
    type === "dependency" && typeof path === "string" && path.endsWith(".css") ? path : [],
  );
  if (reported.length > 0) return reported;
  return Array.from(
    readSourceFile(file).matchAll(/@import\s+["']([^"':]+)["']/g),
    ([, path = ""]) => resolve(dirname(file), path.startsWith(".") ? "" : "node_modules", path),
  );
}

/** Makes a test for a size whose unit is in another case, such as `30PX`. */
function findOptOut(unit: string): (css: string) => boolean {
  const sizes = new RegExp(`\\d${unit}\\b`, "gi");
  return (css) => css.match(sizes)?.some((size) => !size.endsWith(unit)) ?? false;
}
