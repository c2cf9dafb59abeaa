// A bundler compiles each component's stylesheet on its own, and Sass finds, parses and links every
// module anew each time. So the package ships them joined into a few files, at half the cost.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { renameMembers } from "./rename-sass.js";

const LOAD_RULE = /^@(use|forward) "([^"]+)"(?:\s+as \*)?(?:\s+show ([^;]+))?;\n/gm;
const MEMBER = /^(?:@function |(?=@mixin |\$))((?:@mixin |\$)?[\w-]+)/gm;
const PLAIN_COMMENT = /^ *\/\/(?!\/).*\n/gm;
const FUNCTION = /^@function ([\w-]+).*\{\n(?:(?: .*)?\n)*?\}\n/gm;

/**
 * Adds a module to `bundle.modules` after those that it loads. A member is spelled `name` for a
 * function, `$name` for a variable and `@mixin name` for a mixin. Of the comments, only SassDoc is
 * kept, for editors.
 */
function collect(path, bundle) {
  if (bundle.modules.has(path)) return bundle.modules.get(path);

  const source = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  const code = source.replaceAll(LOAD_RULE, "").replaceAll(PLAIN_COMMENT, "").trim();
  if (/^@(use|forward) /m.test(code)) throw new Error(`${path} must load modules with "as *".`);

  const members = listMembers(code);
  const module = { code, members, visible: [...members], exported: [...members] };
  for (const [, rule, url, shown] of source.matchAll(LOAD_RULE)) {
    if (url.startsWith("sass:")) {
      bundle.builtIns.add(`@use "${url}";`);
      continue;
    }
    const { exported } = collect(
      join(dirname(path), dirname(url), `_${basename(url)}.scss`),
      bundle,
    );
    const isShown = (name) => !shown || shown.split(/,\s*/).includes(name.replace("@mixin ", ""));
    module[rule === "use" ? "visible" : "exported"].push(...exported.filter(isShown));
  }

  bundle.modules.set(path, module);
  return module;
}

/** The module at `entry` and all that it loads, with its public names. */
function read(entry) {
  const bundle = { modules: new Map(), builtIns: new Set() };
  const publicNames = collect(entry, bundle).exported;
  const modules = [...bundle.modules].filter(([, { code }]) => code);

  const names = modules.flatMap(([, { members }]) => members.map(withoutDash));
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`Two Sass modules under ${entry} define ${repeated}.`);
  return { modules, publicNames, loads: [...bundle.builtIns] };
}

/** Writes modules as one file, in which only `publicNames` are public. */
function write(output, { modules, publicNames, loads }) {
  const sections = modules.map(([, { code, visible }]) => {
    // Only what a module can see is ours. In any other module, `blur(2px)` is plain CSS.
    const internal = visible.filter((name) => !publicNames.includes(name));
    return renameMembers(code, new Set(internal));
  });

  // Spare functions and white space would cost every stylesheet time to parse.
  const { kept } = splitSpare(`${sections.join("\n\n")}\n`, publicNames);
  const code = kept.replaceAll(/^\s+/gm, "");
  mkdirSync(dirname(output), { recursive: true });
  const header = "// Built from src/scss. Read and edit the modules there.";
  writeFileSync(output, `${header}\n${loads.join("\n")}\n\n${code}`);
}

/** Parts the functions that `publicNames` never reach from the rest of the code. */
function splitSpare(code, publicNames) {
  for (const [definition, name] of code.matchAll(FUNCTION)) {
    const rest = code.replace(definition, "");
    if (publicNames.includes(name) || new RegExp(`${name}["(]`).test(rest)) continue;
    // This function may have been the only caller of another.
    const { kept, spare } = splitSpare(rest, publicNames);
    return { kept, spare: definition + spare };
  }
  return { kept: code, spare: "" };
}

/** Writes the module at `entry` as one file, with only its public names public. */
export function bundleSass(entry, output) {
  write(output, read(entry));
}

/**
 * Writes the module at `entry` as a file for other bundles to load, with its inner names public.
 * They then share one copy of its code and of its settings. A function that only they call goes
 * into them. Returns a `bundleSass` for them.
 */
export function bundleBase(entry, output) {
  const base = read(entry);
  const paths = base.modules.map(([path]) => path);
  const whole = base.modules.map(([, { code }]) => `${code}\n`).join("\n");
  const { kept, spare } = splitSpare(whole, base.publicNames);
  const names = listMembers(kept);
  write(output, { ...base, modules: [[entry, { code: kept, visible: [] }]], publicNames: names });

  return (outerEntry, outerOutput) => {
    const { modules, publicNames, loads } = read(outerEntry);
    const url = basename(output, ".scss");
    const shown = publicNames.filter((name) => names.includes(name));
    write(outerOutput, {
      modules: [
        [entry, { code: spare, visible: listMembers(spare) }],
        ...modules.filter(([path]) => !paths.includes(path)),
      ],
      publicNames: [...publicNames, ...names],
      // The `@forward` comes first, since only the first load passes `with` on.
      loads: [`@forward "${url}" show ${shown.join(", ")};`, `@use "${url}" as *;`, ...loads],
    });
  };
}

function listMembers(code) {
  return Array.from(code.matchAll(MEMBER), ([, name]) => name);
}

function withoutDash(member) {
  return member.replace(/^(@mixin |\$)?-/, "$1");
}
