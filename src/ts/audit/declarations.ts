// Gathers the declarations that bear on font sizes, each with the place where it applies.
import type { AtRule, Container, Declaration as CssDeclaration, Rule } from "postcss";
import { EVERY_WIDTH, intersect, readMedia } from "./media.js";
import type { Span } from "./media.js";
import { lineOf, parseStylesheet } from "./stylesheet.js";
import type { Source } from "./stylesheet.js";

/** Where a declaration applies. */
interface Place {
  /** The selectors of every rule around it, outermost first. */
  ancestry: string;
  /** Its own rule's selectors. A nested one starts with its parent's ancestry. */
  selectors: readonly string[];
  spans: readonly Span[];
  /** The conditions around it, other than widths. */
  conditions: readonly string[];
  /** The cascade layer that it is in. */
  layer: string;
}

export interface Declaration extends Place {
  file: string;
  line: number;
  column: number;
  /** `font-size`, `font`, or a custom property. */
  property: string;
  value: string;
  important: boolean;
  /** Whether the value is a font size, or a `font` that holds one. */
  setsSize: boolean;
  /** The font size that its own rule gives, if any. */
  sizeInRule: string | undefined;
}

/** Tailwind makes a font size of each of these in its theme. */
const THEME_SIZE = /^--text-(?!shadow|color|indent|underline|decoration)(?!.*--[a-z])/i;

/** The `font-size`, `font` and custom property declarations of a stylesheet, in order. */
export function readDeclarations(file: Source): Declaration[] {
  const declarations: Declaration[] = [];

  function collect(container: Container, place: Place, atRule?: AtRule): void {
    // Of two sizes in one rule, the first is only a fallback for old browsers.
    const sizes = container.nodes?.filter((node) => node.type === "decl").filter(isFont) ?? [];
    const size = sizes.findLast(({ important }) => important) ?? sizes.at(-1);
    const kind = atRule?.name.toLowerCase();

    for (const node of container.nodes ?? []) {
      if (node.type === "rule") collect(node, enterRule(place, node));
      if (node.type === "atrule") collect(node, enterAtRule(place, node), node);
      if (node.type !== "decl" || place.spans.length === 0) continue;

      const isInitial = kind === "property" && node.prop.toLowerCase() === "initial-value";
      const property = isInitial ? (atRule?.params ?? "") : node.prop;
      if (node !== size && !property.startsWith("--")) continue;
      declarations.push({
        ...place,
        file: file.path,
        line: lineOf(node),
        column: node.source?.start?.column ?? 1,
        property: node === size ? property.toLowerCase() : property,
        value: node.value.trim(),
        important: node.important ?? false,
        setsSize: node === size || (kind === "theme" && THEME_SIZE.test(property)),
        sizeInRule: size?.value.trim(),
      });
    }
  }

  collect(parseStylesheet(file), {
    ancestry: "",
    selectors: [""],
    spans: EVERY_WIDTH,
    conditions: [],
    layer: "",
  });
  return declarations;
}

function isFont({ prop }: CssDeclaration): boolean {
  return /^font(?:-size)?$/i.test(prop);
}

function enterRule(place: Place, rule: Rule): Place {
  if (rule.selector === "&") return place;

  const selectors = rule.selectors.map((selector) =>
    `${place.ancestry} ${selector}`.replaceAll(/\s+/g, " ").trim(),
  );
  return { ...place, ancestry: `${place.ancestry} ${rule.selector}`, selectors };
}

function enterAtRule(place: Place, { name, params }: AtRule): Place {
  switch (name.toLowerCase()) {
    case "media": {
      const { spans, others } = readMedia(params);
      const conditions = [...place.conditions, ...others];
      return { ...place, spans: intersect(place.spans, spans), conditions };
    }
    case "layer":
      return { ...place, layer: `${place.layer}.${params}` };
    // Any rule outside a layer overrides these two, whatever the order.
    case "theme":
    case "property":
      return { ...place, selectors: [":root"], layer: name };
    case "page":
      return { ...place, spans: [] };
    default:
      return { ...place, conditions: [...place.conditions, `@${name} ${params}`] };
  }
}

/** The declaration that the cascade picks at one width, from a list in source order. */
export function findWinner(rivals: readonly Declaration[], width: number): Declaration | undefined {
  const active = rivals.filter(({ spans }) =>
    spans.some(([from, to]) => from < width && width < to),
  );
  return (
    active.findLast(({ important }) => important) ??
    active.findLast(({ layer }) => layer === "") ??
    active.at(-1)
  );
}

/** Whether one declaration's conditions hold whenever another's do, the width aside. */
export function holdsWith(declaration: Declaration, { conditions }: Declaration): boolean {
  return declaration.conditions.every((condition) => conditions.includes(condition));
}

/** Files a declaration in an index, under a key. */
export function addTo(index: Map<string, Declaration[]>, key: string, item: Declaration): void {
  if (!index.has(key)) index.set(key, []);
  index.get(key)?.push(item);
}
