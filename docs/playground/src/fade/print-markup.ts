// What is printed here is the examples' own text, or a choice that its rule has accepted.
import type { Attributes, Box, Example, Look } from "./box.js";

/** How one format writes an example. */
export interface Dialect {
  isJsx?: boolean;
  /** An element's classes. The default is the name of its look. */
  classesOf?: (look: Look) => string;
  /** What the faded box has beside its own attributes. A `class` here joins its own. */
  fadeAttributes: Attributes;
  /** The component that stands for the faded box's tag. */
  fadeComponent?: string;
}

const JSX_NAMES: Record<string, string> = { class: "className", tabindex: "tabIndex" };

/** The tags whose content stays on their line: a row to be brief, and `pre` since spaces show in it. */
const UNBROKEN_TAGS = new Set(["tr", "pre"]);

/** An example as HTML or JSX, with `margin` before each line that may have one. */
export function printMarkup({ root, faded }: Example, dialect: Dialect, margin = ""): string {
  const { isJsx = false, classesOf = ({ name }) => name, fadeComponent } = dialect;

  function listAttributes(box: Box): string[] {
    const { class: fadeClasses, ...marks } = box === faded ? dialect.fadeAttributes : {};
    const classes = [fadeClasses, box.look && classesOf(box.look)].filter(Boolean).join(" ");
    const attributes = { ...marks, ...(classes && { class: classes }), ...box.attributes };
    return Object.entries(attributes).map(isJsx ? printProp : printAttribute);
  }

  function print(box: Box, indent: string): string {
    const tag = (box === faded && fadeComponent) || box.tag;
    // The faded box has an attribute to a line, so that its fade is in view on any screen.
    const parts = [tag, ...listAttributes(box)];
    const isSpread = box === faded && parts.length > 2;
    const opening = isSpread
      ? `<${parts.join(`\n${indent}  `)}\n${indent}>`
      : `<${parts.join(" ")}>`;
    return `${opening}${printContent(box, indent)}</${tag}>`;
  }

  function printContent({ tag, children }: Box, indent: string): string {
    if (typeof children === "string") return isJsx ? quoteJsx(children) : escapeHtml(children);
    if (UNBROKEN_TAGS.has(tag)) return children.map((child) => print(child, indent)).join("");

    const inner = `${indent}  `;
    return `${children.map((child) => `\n${inner}${print(child, inner)}`).join("")}\n${indent}`;
  }

  return margin + print(root, margin);
}

function printAttribute([name, value]: [string, string]): string {
  return value === "" ? name : `${name}="${value}"`;
}

function printProp([name, value]: [string, string]): string {
  const prop = JSX_NAMES[name] ?? name;
  return /^\d+$/.test(value) ? `${prop}={${value}}` : printAttribute([prop, value]);
}

function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** JSX would join the lines of bare text. */
function quoteJsx(text: string): string {
  return text.includes("\n") ? `{\`${text}\`}` : text;
}
