// Gathers the declarations that bear on font sizes, each with the place where it applies.
import { list } from "postcss";
import type { AtRule, ChildNode, Declaration as CssDeclaration, Node, Rule } from "postcss";
import { FluidFadeError } from "../../core.js";
import { obtain } from "../maps.js";
import type { Condition } from "./conditions.js";
import { readCustomMedia } from "./custom-media.js";
import { createLayer, enterLayer, rankLayers } from "./layers.js";
import type { Layer } from "./layers.js";
import { readContainer, readMedia, readSupports, undecided } from "./queries.js";
import { nameApart, rankAsOne, readScopeRoots, readSelector, ROOT } from "./selectors.js";
import type { Selector } from "./selectors.js";
import type { Sheet } from "./stylesheet.js";

/** Where a declaration applies. */
interface Place {
  /** The index of the sheet that it belongs to. An imported file is part of its importer. */
  sheet: number;
  /** What `&` stands for in a rule inside this place. */
  parents: readonly Selector[];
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
  /** A later declaration has a higher number. */
  order: number;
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

/** The nodes of a block that are still to be read, and where they apply. */
interface Block {
  file: Sheet;
  nodes: Iterator<ChildNode, undefined>;
  place: Place;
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
  const declarations: Declaration[] = [];
  const registrations = new Map<string, Registration>();
  const customMedia = readCustomMedia(sheets);
  const conditions = new Map<string, Condition>();
  /** The blocks that are being read. Imports may go thousands deep, which rules out recursion. */
  const open: Block[] = [];
  let importCount = 0;

  /** Takes note of a node, and opens the block inside it, if that has to be read. */
  function visit(node: ChildNode, { file, place }: Block): void {
    if (node.type === "decl") {
      declarations.push(toDeclaration(file, node, place, declarations.length));
    } else if (node.type === "rule") {
      open.push({ file, nodes: node.nodes.values(), place: enterRule(place, node, file) });
    }
    if (node.type !== "atrule") return;

    const name = node.name.toLowerCase();
    const imported = file.imports.get(node);
    // A browser ignores an import that closes a circle.
    if (imported && open.every((block) => block.file !== imported.sheet)) {
      if (++importCount > MAX_IMPORTS) {
        throw new FluidFadeError(`${file.path}: over ${MAX_IMPORTS} imports lead through here.`);
      }
      const { sheet, wrappers } = imported;
      const nodes = sheet.roots.flatMap((root) => root.nodes).values();
      open.push({ file: sheet, nodes, place: wrappers.reduce(enterAtRule, place) });
    } else if (name === "property") {
      registrations.set(node.params, readRegistration(file, node, place));
    } else if (name === "layer" && !node.nodes) {
      for (const layer of list.comma(node.params)) enterLayer(place.layer, layer);
    } else if (node.nodes && !NOT_TEXT.test(name)) {
      open.push({ file, nodes: node.nodes.values(), place: enterAtRule(place, node) });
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
    if (SELF_CONTAINED.test(name)) {
      const apart = nameApart(`${place.parents[0]?.name ?? ""}${text}`);
      // What is in a scope still inherits from the scope's root.
      const roots = name === "scope" ? readScopeRoots(params, place.parents) : [];
      const selectors =
        roots.length > 0
          ? roots.map((root) => ({ ...apart, name: root.name + apart.name }))
          : [apart];
      return { ...place, parents: selectors, selectors };
    }

    const condition = obtain(conditions, text, () => {
      if (name === "media") return readMedia(params, customMedia);
      if (name === "container") return readContainer(params);
      if (name === "supports") return readSupports(params);
      return undecided(`${text} is not CSS yet: check the compiled file`, "uncompiled");
    });
    return { ...place, conditions: [...place.conditions, condition] };
  }

  for (const [sheet, file] of sheets.entries()) {
    const layer = createLayer();
    const place = { sheet, parents: [], conditions: [], layer, isTheme: false };
    importCount = 0;
    for (const [index, root] of file.roots.entries()) {
      // A style attribute has declarations and no selector.
      const selectors = [nameApart(`@style ${index}`)];
      open.push({ file, nodes: root.nodes.values(), place: { ...place, selectors } });
      for (let block = open.at(-1); block; block = open.at(-1)) {
        const node = block.nodes.next().value;
        if (!node) open.pop();
        else if (mayBearOnSize(node)) visit(node, block);
      }
    }
    rankLayers(layer);
  }
  return { declarations, registrations };
}

function toDeclaration(file: Sheet, node: CssDeclaration, place: Place, order = 0): Declaration {
  const [property, value] = [readProperty(node), node.value.trim()];
  return { file: file.path, node, property, value, order, ...place };
}

function mayBearOnSize(node: ChildNode): boolean {
  if (node.type === "decl") return node.prop.startsWith("--") || setsFontSize(readProperty(node));
  return node.type === "rule" ? node.nodes.some(mayBearOnSize) : node.type === "atrule";
}

function readProperty({ prop, parent }: CssDeclaration): string {
  if (prop.startsWith("--")) return prop;
  return (parent && isFontBlock(parent) ? `font-${prop}` : prop).toLowerCase();
}

/** Whether a node is Sass's `font: { size: 1rem }`. */
function isFontBlock(node: Node): boolean {
  return node.type === "rule" && "selector" in node && node.selector === "font:";
}

function enterRule(place: Place, rule: Rule, { path }: Sheet): Place {
  if (rule.selector === "&" || isFontBlock(rule)) return place;
  const selectors = rule.selectors.flatMap((selector) => readSelector(selector, place.parents));
  const isPreprocessed = /\.(?:scss|less|pcss|postcss|vue|svelte|astro)$/i.test(path);
  return { ...place, selectors, parents: isPreprocessed ? selectors : rankAsOne(selectors) };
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
