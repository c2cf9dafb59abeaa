import type { AtRule, Declaration, Helpers, Node } from "postcss";
import type { Settings } from "../../fluid/settings.js";
import { generateSpaceScale } from "../../fluid/space-scale.js";
import { generateTypeScale } from "../../fluid/type-scale.js";
import type { CustomProperties } from "../../internal/css-text.js";
import { FluidFadeError } from "../../internal/errors.js";
import { splitTokens, tokenize } from "../shared/tokens.js";
import type { Token } from "../shared/tokens.js";

/** The core checks each key of a config, so here the keys need no types. */
interface Scale {
  generate(config: object): CustomProperties;
}

const SCALES = new Map<string, Scale>([
  ["fluid-type", { generate: generateTypeScale }],
  ["fluid-space", { generate: generateSpaceScale }],
]);

/** At-rules that hold declarations only when they are in a rule themselves. */
const GROUPS = /^(media|supports|container|layer)$/i;

/** Replaces `@fluid-type` or `@fluid-space` with its scale's custom properties. */
export function expandScale(atRule: AtRule, project: Settings, helpers: Helpers): void {
  const scale = SCALES.get(atRule.name.toLowerCase());
  if (!scale) return;

  const descriptors = readDescriptors(atRule);
  const { caller: _, onWarning, ...defaults } = project;
  const config = {
    ...defaults,
    ...Object.fromEntries([...descriptors].map(([key, { value }]) => [key, readSetting(value)])),
    onWarning(message: string): void {
      const [node, text] = translate(message, atRule, descriptors);
      if (onWarning) onWarning(text);
      else node.warn(helpers.result, text);
    },
  };

  try {
    const declarations = Object.entries(scale.generate(config)).map(([prop, value]) => {
      const declaration = helpers.decl({ prop, value });
      if (atRule.source) declaration.source = atRule.source;
      return declaration;
    });
    // A rule that ended in a brace now ends in a declaration, with a semicolon if the options did.
    const { parent } = atRule;
    if (parent && !atRule.next()) parent.raws.semicolon = atRule.raws.semicolon ?? false;
    atRule.replaceWith(declarations);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    const [node, text] = translate(error.message, atRule, descriptors);
    throw node.error(text);
  }
}

/** Checks an at-rule's shape, and returns its declarations by the core's name for each. */
function readDescriptors(atRule: AtRule): Map<string, Declaration> {
  const name = `@${atRule.name}`;
  if (!atRule.nodes || atRule.params !== "") {
    throw atRule.error(
      `${name} takes only a block of options, as in ${name} { min-width: 320px }.`,
    );
  }
  if (!holdsDeclarations(atRule.parent)) {
    throw atRule.error(`${name} must be inside a rule, such as :root.`);
  }

  const descriptors = new Map<string, Declaration>();
  for (const node of atRule.nodes) {
    if (node.type === "comment") continue;
    if (node.type !== "decl") throw node.error(`${name} may hold only options, not rules.`);
    const key = node.prop.replace(/\b-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    descriptors.set(key, node);
  }
  return descriptors;
}

function holdsDeclarations(block: AtRule["parent"]): boolean {
  if (!block || block.type === "root") return false;
  return block.type !== "atrule" || !GROUPS.test(block.name) || holdsDeclarations(block.parent);
}

/** Reads a value as one item, or as a list divided by spaces or commas. */
function readSetting(value: string): unknown {
  const items = splitTokens(tokenize(value), ",").flat().map(readItem);
  return items.length > 1 ? items : (items[0] ?? "");
}

function readItem({ kind, text }: Token): string | boolean {
  if (kind === "string") return text.slice(1, -1);
  return text === "true" || text === "false" ? text === "true" : text;
}

/** Puts a message of the core into the stylesheet's names, and finds the node that it is about. */
function translate(
  message: string,
  atRule: AtRule,
  descriptors: Map<string, Declaration>,
): [node: Node, text: string] {
  const [, complaint = "", value = ""] = /^\w+: ([^]*?)(, but got [^]*)?$/.exec(message) ?? [];
  const key = /^(?:each item in |unknown option ")?(\w+)/.exec(complaint)?.[1] ?? "";
  const text = complaint.replace(/(?<![\w-])[a-z]+([A-Z][a-z]+)+/g, (name) =>
    name.replace(/[A-Z]/g, "-$&").toLowerCase(),
  );
  return [descriptors.get(key) ?? atRule, `@${atRule.name}: ${text}${value}`];
}
