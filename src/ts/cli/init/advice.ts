// What init says once the files are written.
import { basename, dirname, relative, sep } from "node:path";
import { CONFIG_FILE } from "../../tokens/config/config.js";
import type { BlockFormat } from "../../tokens/write/formats.js";
import type { Output } from "../../tokens/write/outputs.js";
import { toThemeTokens } from "../../tokens/write/theme.js";
import type { Token } from "../../tokens/config/tokens.js";
import {
  findEntryScript,
  findModules,
  findPage,
  hasBundler,
  isInstalled,
} from "./find-stylesheets.js";
import { findPackageLoads, listProperties, readGivenWidths } from "./read-stylesheet.js";
import type { Statement } from "./read-stylesheet.js";

export interface Outcome {
  configPath: string;
  tokens: readonly Token[];
  outputs: readonly Output[];
  /** The stylesheet that holds the tokens, if one does. */
  sheet: {
    path: string;
    format: BlockFormat;
    isNew: boolean;
    statements: readonly Statement[];
  } | null;
}

/** What to do, and the code or command that does it. */
type NextStep = [action: string, code: string];

/** A warning for each token that the stylesheet sets too, since one of the two values is lost. */
export function listClashes({ tokens, sheet }: Outcome): string[] {
  if (!sheet) return [];
  const ours = sheet.format === "tailwind" ? toThemeTokens(tokens, () => {}) : tokens;
  const names = new Set(ours.map(({ name }) => `--${name}`));

  // Deleting each name as it is met gives one warning for it.
  return listProperties(sheet.statements)
    .filter(([name]) => names.delete(name))
    .map(([name, , statement]) => {
      return `${statement.place()}: this rule already defines ${name}. Remove it there, or rename the token.`;
    });
}

export function listNextSteps(outcome: Outcome): NextStep[] {
  const { configPath, tokens, outputs, sheet } = outcome;
  const flag = configPath === CONFIG_FILE ? "" : ` --config ${quote(configPath)}`;
  const build = `npx fluid-fade build${flag}`;

  const steps: NextStep[] = [];
  if (!isInstalled()) steps.push(["Install the package", "npm install --save-dev fluid-fade"]);
  if (outputs.length === 0) return [...steps, ["To build the tokens, run", build]];

  return [
    ...steps,
    ...(sheet?.isNew ? adviseLoading(sheet.path, sheet.format) : []),
    ...(sheet ? suggestToken(tokens, sheet.format) : []),
    ...adviseSass(outcome),
    ...adviseTailwind(outcome),
    ["After a change to the config, run this, or keep it running with --watch", build],
  ];
}

/** How a new stylesheet gets onto the page. */
function adviseLoading(path: string, format: BlockFormat): NextStep[] {
  const script = hasBundler() ? findEntryScript() : undefined;
  if (script) {
    const address = toAddress(relative(dirname(script), path));
    return [[`Import the new stylesheet in ${script}`, `import "${address}";`]];
  }

  const page = findPage();
  if (hasBundler() && !page) {
    const action = `Import the new stylesheet in your app's layout. From a file in ${toAddress(`${dirname(path)}/`)} that is`;
    return [[action, `import "./${basename(path)}";`]];
  }

  const compiler = hasBundler() ? undefined : findCompiler(path, format);
  const served = compiler ? path.replace(/\.\w+$/, ".out.css") : path;
  const href = encodeURI(relative(dirname(page ?? "."), served).replaceAll(sep, "/"));
  const link: NextStep = [
    `Link to ${compiler ? "the result" : "the new stylesheet"} in the <head> of ${page ?? "a page in this folder"}`,
    `<link rel="stylesheet" href="${href}">`,
  ];
  return compiler ? [["Compile the new stylesheet", `${compiler} ${quote(served)}`], link] : [link];
}

/** The command, up to its output's name, for a stylesheet that a browser cannot read as it is. */
function findCompiler(path: string, format: BlockFormat): string | undefined {
  if (format === "tailwind") return `npx @tailwindcss/cli -i ${quote(path)} -o`;
  if (/\.less$/i.test(path)) return `npx -p less lessc ${quote(path)}`;
  return /\.scss$/i.test(path) ? runSass(path) : undefined;
}

function runSass(path: string): string {
  return `npx sass --load-path=${quote(findModules())} ${quote(path)}`;
}

function suggestToken(tokens: readonly Token[], format: BlockFormat): NextStep[] {
  const all = format === "tailwind" ? toThemeTokens(tokens, () => {}) : tokens;
  // The last font size is the largest of a scale, whose growth is the easiest to see.
  const text = all.findLast(({ kind, name }) => kind === "text" && !/--\D/.test(name));
  const token =
    text ?? all.findLast(({ name }) => format !== "tailwind" || name.startsWith("spacing-"));
  if (!token) return [];

  const { name } = token;
  const value = format === "scss" ? `$${name}` : `var(--${name})`;
  const example =
    format === "tailwind"
      ? `<h1 class="${name.replace(/^spacing-/, "p-")}">`
      : `h1 { ${text ? "font-size" : "padding"}: ${value}; }`;
  return [["Try this, and resize the window", example]];
}

function adviseSass({ outputs, sheet }: Outcome): NextStep[] {
  const partial = outputs.find(({ format }) => format === "scss-settings");
  if (!partial || !sheet || dirname(partial.path) !== dirname(sheet.path)) return [];
  const load = `@use "${basename(partial.path, ".scss").replace(/^_/, "")}"`;
  const command: NextStep = [
    "If you run the sass command yourself, tell it where the package is",
    runSass(sheet.path),
  ];

  const uses = findPackageLoads(sheet.statements).filter(({ text }) => !/^@plugin/i.test(text));
  if (uses.length === 0) {
    return [[`For ff.fluid(16px, 32px), start ${sheet.path} with`, `${load} as ff;`], command];
  }
  // The rules that are there stay, since the calls depend on their namespaces.
  const configured = uses.find(({ text }) => /\bwith\s*\(/.test(text));
  const first = configured ? `remove the "with" at ${configured.place()}, and ` : "";
  return [
    [`So that Sass follows the config, ${first}start ${sheet.path} with`, `${load};`],
    command,
  ];
}

function adviseTailwind({ configPath, sheet }: Outcome): NextStep[] {
  const statements = sheet?.statements ?? [];
  const option = `config: "${toAddress(configPath)}"`;
  if (statements.some(({ text }) => /^@tailwind\s/i.test(text))) {
    const plugin = `require("fluid-fade/tailwind")({ ${option} })`;
    return [["For classes too, add this to the plugins in Tailwind's config", plugin]];
  }

  const plugin = findPackageLoads(statements).find(({ text }) => /^@plugin/i.test(text));
  const themes = statements.filter(({ text }) => /^@theme/i.test(text));
  if (!plugin || /\bconfig\s*:/.test(plugin.text)) return [];
  const hasWidths = Object.keys(readGivenWidths([plugin, ...themes])).length > 0;
  const action = hasWidths ? "replace its widths with" : "give it";
  return [[`So that the @plugin at ${plugin.place()} follows the config, ${action}`, `${option};`]];
}

function toAddress(path: string): string {
  return path.replaceAll(sep, "/").replace(/^(?!\.*\/|\w:)/, "./");
}

function quote(path: string): string {
  return /^[\w./\\-]+$/.test(path) ? path : `"${path}"`;
}
