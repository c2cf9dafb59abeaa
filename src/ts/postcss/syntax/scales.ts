import type { AtRule, Declaration, Helpers, Node } from "postcss";
import {
  CONFIG_KEYS,
  declareSpaceScale,
  declareTypeScale,
  FluidFadeError,
  formatProblem,
  formatUnknownKey,
  isConfigKey,
  suggest,
  toKebabCase,
} from "../../core.js";
import type { CustomProperties, Settings } from "../../core.js";
import { readParts, splitParts } from "../shared/parts.js";
import type { ValuePart } from "../shared/parts.js";
import { markScaled } from "../shared/scaled.js";
import { withSourceOf } from "../shared/source.js";

const GENERATORS = new Map<string, (caller: string, config: never) => CustomProperties>([
  ["fluid-type", declareTypeScale],
  ["fluid-space", declareSpaceScale],
]);

/** At-rules that hold declarations only when they are in a rule themselves. */
const GROUPS = /^(media|supports|container|layer)$/i;

/** Replaces `@fluid-type` or `@fluid-space` with its scale's custom properties. */
export function expandScale(atRule: AtRule, project: Settings, helpers: Helpers): void {
  const generate = GENERATORS.get(atRule.name.toLowerCase());
  if (!generate) return;

  const caller = `@${atRule.name}`;
  const { caller: _, onWarning, ...defaults } = project;
  const warn = (node: Node, message: string): unknown =>
    onWarning ? onWarning(message) : node.warn(helpers.result, message);

  const descriptors = readDescriptors(atRule);
  const config: Record<string, unknown> = {
    ...defaults,
    onWarning: (message: string) => warn(atRule, message),
  };
  for (const [key, node] of descriptors) {
    if (isConfigKey(key)) {
      config[key] = readSetting(node.value);
    } else {
      const meant = suggest(key, CONFIG_KEYS);
      warn(node, formatUnknownKey(caller, node.prop, meant && toKebabCase(meant)));
    }
  }

  try {
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the core checks its input
    const properties = generate(caller, config as never);
    const declarations = Object.entries(properties).map(([prop, value]) => {
      const declaration = withSourceOf(atRule, helpers.decl({ prop, value }));
      markScaled(declaration, [value]);
      return declaration;
    });
    // A rule that ended in a brace now ends in a declaration, with a semicolon if the options did.
    const { parent } = atRule;
    if (parent && !atRule.next()) parent.raws.semicolon = atRule.raws.semicolon ?? false;
    atRule.replaceWith(declarations);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    throw (descriptors.get(error.option ?? "") ?? atRule).error(wordForCss(error));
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
  const items = splitParts(readParts(value), ",").flat().map(readItem);
  return items.length > 1 ? items : (items[0] ?? "");
}

function readItem({ kind, text }: ValuePart): string | boolean {
  if (kind === "string") return text.slice(1, -1);
  return text === "true" || text === "false" ? text === "true" : text;
}

/** An error's message with the options named as a stylesheet spells them. */
function wordForCss(error: FluidFadeError): string {
  const { message, caller, subject, expected, received, hint } = error;
  if (subject === undefined || expected === undefined) return message;
  const problem = { subject: toKebabCase(subject), expected: toKebabCase(expected), received };
  return `${caller}: ${formatProblem(problem)}.${hint ? ` ${hint}` : ""}`;
}
