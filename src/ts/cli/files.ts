import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fail, FluidFadeError } from "../core.js";
import { parseMarkedSheet, SHEET_EXTENSION } from "../tokens/block.js";
import type { MarkedSheet } from "../tokens/block.js";
import { decode, encode } from "../tokens/encoding.js";
import { checkFileSize, explain, readTextFile } from "../tokens/read-file.js";
import type { TextFile } from "../tokens/text-file.js";
import { EXIT, say } from "./output.js";

/** Reads a text file, or standard input for the path `-`. */
export async function readText(path: string): Promise<TextFile> {
  if (path !== "-") return readTextFile(path);

  const name = "standard input";
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream: AsyncIterable<Buffer> = process.stdin;
    for await (const chunk of stream) {
      size += chunk.length;
      checkFileSize(name, size);
      chunks.push(chunk);
    }
  } catch (error) {
    throw explain(error, `cannot read ${name}`);
  }
  return decode(name, Buffer.concat(chunks));
}

/** Reads a file that is about to be written. One that does not exist yet is empty. */
export async function readTarget(path: string): Promise<TextFile> {
  if (path === "-") throw new FluidFadeError('cannot write "-": give the name of a file.');
  if (!fs.existsSync(path)) return decode(path, Buffer.alloc(0));
  if (!fs.statSync(path).isFile()) {
    throw new FluidFadeError(`cannot write ${path}: it is not a regular file.`);
  }
  return readText(path);
}

/** Reads a stylesheet that has a marked block, or is about to. */
export async function readMarkedSheet(path: string): Promise<MarkedSheet> {
  if (!SHEET_EXTENSION.test(path)) {
    fail("build", "--into", "a .css, .pcss, .postcss, .scss or .less file", path);
  }
  return parseMarkedSheet(await readTarget(path));
}

/** Gives a file new text in one step, so that it is never seen, or left, half written. */
export async function updateText(file: TextFile, text: string): Promise<void> {
  const { path } = file;
  if (text === file.text) {
    say(`${path} is up to date.`);
    return;
  }

  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    await replace(followLinks(path), encode({ ...file, text }), path);
  } catch (error) {
    throw explain(error, `cannot write ${path}`);
  }
  say(`wrote ${path}.`);
}

/** The `.css` files in a folder, down to `depth` levels, but for hidden and installed ones. */
export function listStylesheets(folder: string, depth = Infinity): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw explain(error, `cannot read ${folder}`);
  }

  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return depth > 1 ? listStylesheets(path, depth - 1) : [];
      return /\.css$/i.test(path) ? [path] : [];
    });
}

export function isFolder(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

/** Whether two paths lead to one file that exists. */
export function isSameFile(a: string, b: string): boolean {
  return fs.existsSync(a) && fs.existsSync(b) && fs.realpathSync(a) === fs.realpathSync(b);
}

async function replace(path: string, bytes: Buffer, name: string): Promise<void> {
  const original = fs.statSync(path, { throwIfNoEntry: false });
  // A rename checks only the folder's permissions, so it would replace a read-only file.
  if (original) fs.accessSync(path, fs.constants.W_OK);

  const draft = join(dirname(path), `.fluid-fade-${randomUUID()}.tmp`);
  const abandon = (): void => {
    fs.rmSync(draft, { force: true });
    say(`interrupted. ${name} is as it was.`);
    process.exit(EXIT.interrupted);
  };

  process.once("SIGINT", abandon);
  try {
    const handle = await open(draft, "wx", original?.mode);
    try {
      if (original) {
        // Only root can set another owner. For anyone else this fails, which is harmless.
        await handle.chown(original.uid, original.gid).catch(() => {});
        await handle.chmod(original.mode);
      }
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    fs.renameSync(draft, path);
  } finally {
    process.off("SIGINT", abandon);
    fs.rmSync(draft, { force: true });
  }
}

/** Where a path leads, even if its last link points to a file that is yet to be made. */
function followLinks(path: string): string {
  // This throws for a loop of links, so the walk below ends.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}
