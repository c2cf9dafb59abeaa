// What init can learn from a project's files without asking.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { FluidFadeError } from "../../core.js";
import { hasMarker } from "../../tokens/write/generated.js";
import { explain, readTextFile } from "../../tokens/files/read-file.js";
import { isFolder } from "../files.js";

/** Where frameworks and their starters keep the main stylesheet, besides the top folder. */
const FOLDERS = "src app styles style css scss sass assets resources static client".split(" ");
const SEARCH_DEPTH = 4;

const HAS_TAILWIND = /^\s*@(?:import\s*(?:url\()?["']?tailwindcss\b|tailwind\s)/im;

/** A usual name for a Sass entry, or any name but a partial's or a module's in a folder of Sass. */
const SASS_ENTRY =
  /(?:^|[\\/])(?:main|index|app|application|site|styles?|globals?|s[ac]ss[\\/][^_.\\/][^.\\/]*)\.scss$/i;

/** A tool or a framework that lets a script import a stylesheet, as a key in package.json. */
const BUNDLER =
  /"(?:vite|webpack|next|nuxt|astro|parcel|esbuild|rollup|gatsby|react-scripts|@(?:angular|rsbuild|rspack|sveltejs|vitejs|vue)\/[\w-]+)"\s*:/;

/** Where frameworks and their starters keep the script that every page loads. */
const ENTRY_SCRIPTS =
  "app/layout src/app/layout pages/_app src/pages/_app app/root src/main src/index main index"
    .split(" ")
    .flatMap((stem) => ["tsx", "ts", "jsx", "js"].map((extension) => `${stem}.${extension}`));

const PAGES = [".", "src", "public", "docs", "www"].map((folder) => join(folder, "index.html"));

/** The stylesheets that have our block, load Tailwind or are a Sass entry, likeliest first. */
export function findStylesheets(): string[] {
  const nested = FOLDERS.filter(isFolder).flatMap((name) => listStylesheets(name, SEARCH_DEPTH));
  const paths = [...listStylesheets(".", 1), ...nested].toSorted((a, b) => depth(a) - depth(b));

  const marked: string[] = [];
  const tailwind: string[] = [];
  const sass: string[] = [];
  for (const path of paths) {
    const text = peek(path);
    if (hasMarker(text)) marked.push(path);
    else if (HAS_TAILWIND.test(text)) tailwind.push(path);
    // A deeper index.scss is a component's.
    else if (SASS_ENTRY.test(path) && depth(path) === depth(sass[0] ?? path)) sass.push(path);
  }
  return [...marked, ...tailwind, ...sass];
}

/** Whether package.json lists Tailwind, in a version that is not 3 or older. */
export function dependsOnTailwind4(): boolean {
  const manifest = peek("package.json");
  return (
    /"(?:tailwindcss|@tailwindcss\/[\w-]+)"\s*:/.test(manifest) &&
    !/"tailwindcss"\s*:\s*"[~^]?[1-3]\b/.test(manifest)
  );
}

/** Whether the project's scripts can import a stylesheet. */
export function hasBundler(): boolean {
  return BUNDLER.test(peek("package.json"));
}

/** The script that every page of an app loads, if it has a usual name. */
export function findEntryScript(): string | undefined {
  return ENTRY_SCRIPTS.find((path) => existsSync(path));
}

/** A site's first page, if it has a usual name. */
export function findPage(): string | undefined {
  return PAGES.find((path) => existsSync(path));
}

/** The node_modules folder that has this package, or will once it is installed here. */
export function findModules(): string {
  for (let folder = "."; resolve(folder) !== resolve(folder, ".."); folder = join(folder, "..")) {
    if (existsSync(join(folder, "node_modules/fluid-fade"))) return join(folder, "node_modules");
  }
  return "node_modules";
}

/** Whether a folder, or one above it, has this package. Under npx none may. */
export function isInstalled(folder = process.cwd()): boolean {
  if (existsSync(join(folder, "node_modules/fluid-fade"))) return true;
  if (/"fluid-fade"\s*:/.test(peek(join(folder, "package.json")))) return true;
  return dirname(folder) !== folder && isInstalled(dirname(folder));
}

/** The CSS and SCSS files in a folder, down to some levels, but for hidden and installed ones. */
function listStylesheets(folder: string, levels: number): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return levels > 1 ? listStylesheets(path, levels - 1) : [];
        return /\.s?css$/i.test(path) ? [path] : [];
      });
  } catch (error) {
    throw explain(error, `cannot read ${folder}`);
  }
}

function depth(path: string): number {
  return path.split(sep).length;
}

/** A file's text, or nothing if it cannot be read: a stray file should not stop a search. */
function peek(path: string): string {
  try {
    return readTextFile(path).text;
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    return "";
  }
}
