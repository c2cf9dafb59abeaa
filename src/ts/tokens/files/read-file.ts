// This file, encoding.ts and load.ts need Node, and the rest of tokens/ does not. They take its
// modules inside their functions, since a browser bundle of `withFluid` fails on an import of one.
import { FluidFadeError } from "../../core.js";
import { decode } from "./encoding.js";
import type { TextFile } from "./text-file.js";

/** The largest file that is read. A wrong file, such as a video, is refused at once. */
const MAX_MEGABYTES = 50;

const CHUNK_BYTES = 65_536;

/** Reads a text file, in the encoding that its bytes show. */
export function readTextFile(path: string): TextFile {
  const { closeSync, openSync } = process.getBuiltinModule("node:fs");
  try {
    const descriptor = openSync(path, "r");
    try {
      return decode(path, readToEnd(path, descriptor));
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw explain(error, `cannot read ${path}`);
  }
}

/** Refuses a file once too many of its bytes have been read. */
export function checkFileSize(name: string, bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) {
    throw new FluidFadeError(`${name} is over ${MAX_MEGABYTES} MB, the most that is read.`);
  }
}

/** Turns the operating system's error into a message. Any other error stays as it is. */
export function explain(error: unknown, action: string): unknown {
  if (!(error instanceof Error && "errno" in error)) return error;
  const { getSystemErrorMap } = process.getBuiltinModule("node:util");
  const [code, reason = error.message] = getSystemErrorMap().get(Number(error.errno)) ?? [];
  return new FluidFadeError(`${action}: ${code === "EISDIR" ? "it is a folder" : reason}.`);
}

/** Counts the bytes as they arrive, since a pipe has no size to ask for. */
function readToEnd(path: string, descriptor: number): Buffer {
  const { readSync } = process.getBuiltinModule("node:fs");
  const chunks: Buffer[] = [];
  for (let size = 0; ;) {
    const chunk = Buffer.alloc(CHUNK_BYTES);
    const length = readSync(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    size += length;
    checkFileSize(path, size);
    chunks.push(chunk.subarray(0, length));
  }
}
