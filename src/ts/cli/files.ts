import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { FluidFadeError } from "../core.js";
import { decode } from "../tokens/files/encoding.js";
import { checkFileSize, explain, readTextFile } from "../tokens/files/read-file.js";
import type { TextFile } from "../tokens/files/text-file.js";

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
export function readTarget(path: string): TextFile {
  if (path === "-") throw new FluidFadeError('cannot write "-": give the name of a file.');
  if (!fs.existsSync(path)) return decode(path, Buffer.alloc(0));
  if (!fs.statSync(path).isFile()) {
    throw new FluidFadeError(`cannot write ${path}: it is not a regular file.`);
  }
  return readTextFile(path);
}

export function isFolder(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

/** Where a path leads, through any links, even if the file or its folder is yet to be made. */
export function findRealPath(path: string): string {
  try {
    return followLinks(resolve(path));
  } catch (error) {
    throw explain(error, `cannot write ${path}`);
  }
}

function followLinks(path: string): string {
  // This throws for a loop of links, so the walk below ends.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (dirname(path) === path) return path;
  const folder = followLinks(dirname(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  return isLink
    ? followLinks(resolve(folder, fs.readlinkSync(path)))
    : join(folder, basename(path));
}
