// Gathers the declarations that bear on font sizes, each with the place where it applies.
import { list } from "postcss";
import type { AtRule, Container, Declaration as CssDeclaration, Node, Rule } from "postcss";
import { FluidFadeError } from "../../core.js";
import type { Condition } from "./conditions.js";
import { isExempt } from "./exemptions.js";
import { createLayer, enterLayer, rankLayers } from "./layers.js";
import type { Layer } from "./layers.js";
import { obtain } from "../maps.js";
import { readContainer, readMedia, readSupports, undecided } from "./queries.js";
import { nameAncestry, readSelector, ROOT } from "./selectors.js";
import type { Selector } from "./selectors.js";
import type { Sheet } from "./stylesheet.js";

/** Where a declaration applies. */
interface Place {
  /** The index of the sheet that it belongs to. An imported file is part of its importer. */
  sheet: number;
  /** The name that the selectors of a rule inside this place start with. */
  ancestry: string;
  selectors: readonly Selector[];
  /** Those of the at-rules around it. Rules with the same query share one condition. */
  conditions: readonly Condition[];
  layer: Layer;
  /** Whether it is in Tailwind's `@theme`. */
  isTheme: boolean;
}

export interface Declaration extends Place {
  file: string;
  node: CssDeclaration;
  /** `font-size`, `font`, or a custom property. */
  property: string;
  value: string;
  isExempt: boolean;
  /** The font size that its own rule gives, if any. */
  sizeInRule: string | undefined;
}

/** What `@property` says of a custom property. */
export interface Registration {
  inherits: boolean;
  /** Whether its units are worked out where it is set, and not where it is used. */
  isTyped: boolean;
  initial: Declaration | undefined;
}

export interface Contents {
  /** In source order. */
  declarations: Declaration[];
  registrations: Map<string, Registration>;
}

/** At-rules whose declarations style no text on a screen. */
const NOT_TEXT = /^(?:page|font-face|font-feature-values|counter-style|starting-style)$/;

/** At-rules whose contents do not compete with the rules around them. */
const SELF_CONTAINED = /^(?:scope|mixin|define-mixin|utility|(?:-\w+-)?keyframes)$/;

/** Two imports of a file that has two imports, and so on, soon come to millions. */
const MAX_IMPORTS = 5000;

export function setsFontSize(property: string): boolean {
  return property === "font-size" || property === "font";
}

/** The `font-size`, `font` and custom property declarations of some sheets. */
export function readContents(sheets: readonly Sheet[]): Contents {
  const contents: Contents = { declarations: [], registrations: new Map() };
  const customMedia = new Map<string, Condition>();
  const conditions = new Map<string, Condition>();
  let importCount = 0;

  function collect(file: Sheet, container: Container, place: Place): void {
    const nodes = (container.nodes ?? []).flatMap((node) =>
      isFontBlock(node) ? node.nodes : node,
    );
    const size = nodes.findLast((node) => node.type === "decl" && setsFontSize(readProperty(node)));
    const sizeInRule = size?.type === "decl" ? size.value.trim() : undefined;

    for (const [index, node] of nodes.entries()) {
      if (node.type === "rule") collect(file, node, enterRule(place, node));
      if (node.type === "atrule") collectAtRule(file, node, place);
      if (
        node.type === "decl" &&
        (setsFontSize(readProperty(node)) || node.prop.startsWith("--"))
      ) {
        contents.declarations.push({
          ...toDeclaration(file, node, place),
          isExempt: isExempt(node, nodes[index - 1], nodes[index + 1]),
          sizeInRule,
        });
      }
    }
  }

  function collectAtRule(file: Sheet, rule: AtRule, place: Place): void {
    const name = rule.name.toLowerCase();
    const imported = file.imports.get(rule);
    if (imported) {
      importCount += 1;
      if (importCount > MAX_IMPORTS) {
        throw new FluidFadeError(`${file.path}: over ${MAX_IMPORTS} imports lead through here.`);
      }
      const inside = imported.wrappers.reduce(enterAtRule, place);
      for (const root of imported.sheet.roots) collect(imported.sheet, root, inside);
    } else if (name === "property") {
      contents.registrations.set(rule.params, readRegistration(file, rule, place));
    } else if (name === "layer" && !rule.nodes) {
      for (const layer of list.comma(rule.params)) enterLayer(place.layer, layer);
    } else if (rule.nodes && !NOT_TEXT.test(name)) {
      collect(file, rule, enterAtRule(place, rule));
    }
  }

  function enterAtRule(place: Place, rule: Pick<AtRule, "name" | "params">): Place {
    const { params } = rule;
    const name = rule.name.toLowerCase();
    const text = `@${name} ${params}`.trim();
    if (name === "layer") return { ...place, layer: enterLayer(place.layer, params) };
    if (name === "theme") {
      return { ...place, selectors: [ROOT], layer: enterLayer(place.layer, name), isTheme: true };
    }
    if (SELF_CONTAINED.test(name)) return enterApart(place, `${place.ancestry} ${text}`.trim());

    const condition = obtain(conditions, text, () => {
      if (name === "media") return readMedia(params, customMedia);
      if (name === "container") return readContainer(params);
      if (name === "supports") return readSupports(params);
      return undecided(`${text} is not CSS yet: check the compiled file`, "uncompiled");
    });
    return { ...place, conditions: [...place.conditions, condition] };
  }

  for (const [name, query] of listCustomMedia(sheets)) {
    customMedia.set(name, readMedia(query, customMedia));
  }
  for (const [sheet, file] of sheets.entries()) {
    const layer = createLayer();
    const place = { sheet, ancestry: "", selectors: [], conditions: [], layer, isTheme: false };
    importCount = 0;
    for (const [index, root] of file.roots.entries()) {
      // A style attribute has declarations and no selector.
      collect(file, root, { ...enterApart(place, `style ${index}`), ancestry: "" });
    }
    rankLayers(layer);
  }
  return contents;
}

function toDeclaration(file: Sheet, node: CssDeclaration, place: Place): Declaration {
  const property = readProperty(node);
  const value = node.value.trim();
  return {
    ...place,
    file: file.path,
    node,
    property,
    value,
    isExempt: false,
    sizeInRule: undefined,
  };
}

function readProperty({ prop, parent }: CssDeclaration): string {
  if (prop.startsWith("--")) return prop;
  return (parent && isFontBlock(parent) ? `font-${prop}` : prop).toLowerCase();
}

/** Whether a node is Sass's `font: { size: 1rem }`. */
function isFontBlock(node: Node): node is Rule & { selector: "font:" } {
  return node.type === "rule" && "selector" in node && node.selector === "font:";
}

function enterRule(place: Place, rule: Rule): Place {
  if (rule.selector === "&") return place;
  const { selectors } = rule;
  return {
    ...place,
    ancestry: nameAncestry(selectors, place.ancestry),
    selectors: selectors.flatMap((selector) => readSelector(selector, place.ancestry)),
  };
}

/** A place whose declarations are for elements that no selector names. */
function enterApart(place: Place, name: string): Place {
  return { ...place, ancestry: name, selectors: [{ name, specificity: 1 }] };
}

function readRegistration(file: Sheet, { params, nodes = [] }: AtRule, place: Place): Registration {
  const find = (descriptor: string): CssDeclaration | undefined =>
    nodes
      .filter((node) => node.type === "decl")
      .find(({ prop }) => prop.toLowerCase() === descriptor);
  const initial = find("initial-value");
  return {
    inherits: find("inherits")?.value.trim().toLowerCase() !== "false",
    isTyped: /length/.test(find("syntax")?.value ?? ""),
    initial: initial && { ...toDeclaration(file, initial, place), property: params },
  };
}

/** Each `@custom-media` rule's name and query. One may be used before the rule that defines it. */
function listCustomMedia(sheets: readonly Sheet[]): [name: string, query: string][] {
  const all = new Set(sheets);
  for (const { imports } of all) for (const { sheet } of imports.values()) all.add(sheet);

  return [...all]
    .toReversed()
    .flatMap(({ roots }) => roots.flatMap(({ nodes }) => nodes))
    .flatMap((node) => {
      if (node.type !== "atrule" || node.name.toLowerCase() !== "custom-media") return [];
      const [, name = "", query = ""] = /^([\w-]*)(.*)/s.exec(node.params) ?? [];
      return [[name, query.trim()]];
    });
}
