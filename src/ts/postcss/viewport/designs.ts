// One stylesheet may hold the rules of many files, once `@import` is inlined, and each of those
// has its own design.
import type { Comment, Node, Result } from "postcss";
import { fail } from "../../core.js";
import { locateErrors } from "../shared/errors.js";
import { readDesignWidth } from "../shared/options.js";
import type { ViewportSettings } from "./options.js";

/** How one file is converted. */
export interface Design {
  viewportWidth: number;
  /** Null when the file gets no landscape rules. */
  landscapeWidth: number | null;
  /** The media query that the file's rules go in, if any. */
  query: string | null;
}

/** The design of the file that a node came from, or null if that file is left alone. */
export type DesignOf = (node: Node) => Design | null;

const WIDTHS = ["viewportWidth", "landscapeWidth"] as const;
type Widths = Partial<Record<(typeof WIDTHS)[number], number>>;

const CALLER = "px-to-viewport-define";
const DEFINE = /^!?\s*px-to-viewport-define(?![\w-])/;
const REDEFINED =
  `${CALLER} sets a width for the whole file, so this one replaces the one above, also for the ` +
  "rules between them. Give each design a file of its own.";

/** The designs of one stylesheet's files. */
export interface Designs {
  /** Takes in the `px-to-viewport-define` comments, and removes them. */
  define: (comments: Comment[]) => void;
  of: DesignOf;
  ofFile: (file: string) => Design | null;
}

/** Finds each file's design when it is first needed. */
export function createDesigns(settings: ViewportSettings, result: Result): Designs {
  const defined = new Map<string, Widths>();
  const designs = new Map<string, Design | null>();

  function ofFile(file: string): Design | null {
    if (!designs.has(file)) designs.set(file, findDesign(file, defined.get(file) ?? {}, settings));
    return designs.get(file) ?? null;
  }

  return {
    define(comments) {
      for (const comment of comments.filter(({ text }) => isDefinition(text))) {
        const file = fileOf(comment);
        if (!settings.takesFile(file)) continue;
        const widths = locateErrors(comment, undefined, () => readWidths(comment.text));
        const earlier = defined.get(file) ?? {};
        if (WIDTHS.some((key) => key in earlier && key in widths && earlier[key] !== widths[key])) {
          comment.warn(result, REDEFINED);
        }
        defined.set(file, { ...earlier, ...widths });
        designs.delete(file);
        comment.remove();
      }
    },
    of(node) {
      const file = fileOf(node);
      return designs.get(file) ?? locateErrors(node, undefined, () => ofFile(file));
    },
    ofFile,
  };
}

/** Whether a comment's text sets its file's widths. */
export function isDefinition(text: string): boolean {
  return DEFINE.test(text);
}

/** A node that another plugin made may have no source, and belongs to the file around it. */
export function fileOf(node: Node | undefined): string {
  return node ? (node.source?.input.file ?? fileOf(node.parent)) : "";
}

function findDesign(file: string, defined: Widths, settings: ViewportSettings): Design | null {
  if (!settings.takesFile(file)) return null;

  const target = settings.targets.find(({ matches }) => matches(file));
  const viewportWidth = defined.viewportWidth ?? target?.widthOf(file) ?? null;
  if (viewportWidth === null) return null;

  const landscapeWidth = settings.landscape
    ? (defined.landscapeWidth ?? settings.landscapeWidthOf(file))
    : null;
  return { viewportWidth, landscapeWidth, query: target?.query ?? null };
}

function readWidths(comment: string): Widths {
  const list = comment.replace(DEFINE, "").trim();
  const widths: Widths = {};
  for (const item of list.replace(/\s*=\s*/g, "=").split(/[\s,]+(?=\S)/)) {
    const [, key, value] = /^(\w+)=(.*?),?$/.exec(item) ?? [];
    if (key !== "viewportWidth" && key !== "landscapeWidth") {
      fail(CALLER, "each item", "viewportWidth=… or landscapeWidth=…", item);
    }
    widths[key] = readDesignWidth(CALLER, key, value);
  }
  return widths;
}
