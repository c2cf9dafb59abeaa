// A bundler compiles each component's stylesheet on its own, and Sass finds, parses and links every
// module anew each time. So the package ships each half joined into one file, at half the cost.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";

const LOAD_RULE = /^@(use|forward) "([^"]+)"(?:\s+as (\w+|\*))?(?:\s+show ([^;]+))?;\n/gm;
const MEMBER = /^(?:@function |@mixin |(?=\$))(\$?[\w-]+)/gm;

/** Adds a module to `modules` after those that it loads, and notes what an index makes public. */
function collect(path, bundle, namespace) {
  if (bundle.modules.has(path)) return bundle.modules.get(path);

  const source = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  for (const [, rule, url, alias, shown] of source.matchAll(LOAD_RULE)) {
    if (url.startsWith("sass:")) {
      bundle.builtIns.add(`@use "${url}";`);
      continue;
    }
    const file = join(dirname(path), dirname(url), `_${basename(url)}.scss`);
    const { members } = collect(file, bundle, alias === "*" ? undefined : alias);
    if (rule === "forward") bundle.publicNames.push(...(shown?.split(/,\s*/) ?? members));
  }

  let code = source.replaceAll(LOAD_RULE, "").trim();
  if (namespace) code = code.replaceAll(/^\$/gm, `$${namespace}-`);
  const module = { code, members: Array.from(code.matchAll(MEMBER), ([, name]) => name) };
  bundle.modules.set(path, module);
  return module;
}

/** Writes the module whose index is at `entry` as one file, with only its public names public. */
export function bundleSass(entry, output) {
  const bundle = { modules: new Map(), builtIns: new Set(), publicNames: [] };
  collect(entry, bundle);

  const modules = [...bundle.modules].filter(([, { code }]) => code);
  const members = modules.flatMap(([, module]) => module.members);
  const plain = members.map((name) => name.replace(/^(\$?)-/, "$1"));
  const repeated = plain.find((name, index) => plain.indexOf(name) !== index);
  if (repeated) throw new Error(`Two Sass modules under ${entry} define ${repeated}.`);

  const internal = new Set(members.filter((name) => !bundle.publicNames.includes(name)));
  const code = modules
    .map(([path, module]) => `// ${relative("src/scss", path)}\n\n${module.code}`)
    .join("\n\n")
    // A module's namespace becomes part of its variables' names.
    .replaceAll(/^( +)(\w+)\.\$([\w-]+):([^;]+);/gm, "$1$$$2-$3:$4 !global;")
    .replaceAll(/\b(\w+)\.\$/g, "$$$1-")
    // A leading dash makes a member private.
    .replaceAll(/\$[a-z][\w-]*|(?<![\w.$-])[a-z][\w-]*(?=\()/g, (name) =>
      internal.has(name) ? name.replace(/^\$?/, "$&-") : name,
    );

  mkdirSync(dirname(output), { recursive: true });
  const header = "// Built from src/scss. Read and edit the modules there.";
  writeFileSync(output, `${header}\n${[...bundle.builtIns].join("\n")}\n\n${code}\n`);
}
