// Bytes to text and back. It needs Node.
import { FluidFadeError } from "../../core.js";
import type { TextFile } from "./text-file.js";

/** Reads bytes as text, in the encoding that they show. */
export function decode(path: string, bytes: Buffer): TextFile {
  const encoding = detectEncoding(bytes);
  const content =
    encoding === "utf16be"
      ? Buffer.from(bytes).swap16().toString("utf16le")
      : bytes.toString(encoding);
  if (content.includes("\0")) {
    throw new FluidFadeError(`${path} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  }

  // An editor that knows only a code page keeps a UTF-8 mark as three letters.
  const byteOrderMark = /^(?:\uFEFF|ï»¿)*/.exec(content)?.[0] ?? "";
  const text = content.slice(byteOrderMark.length);
  return { path, text, encoding, byteOrderMark, lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? "\n" };
}

/** The reverse of {@link decode}. */
export function encode({ text, encoding, byteOrderMark }: TextFile): Buffer {
  const content = byteOrderMark + text;
  return encoding === "utf16be"
    ? Buffer.from(content, "utf16le").swap16()
    : Buffer.from(content, encoding);
}

function detectEncoding(bytes: Buffer): TextFile["encoding"] {
  // With no mark, UTF-16 still shows: CSS and JSON start with ASCII, whose other byte is zero.
  if (bytes.length % 2 === 0) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || second === 0) return "utf16le";
    if ((first === 0xfe && second === 0xff) || first === 0) return "utf16be";
  }
  return process.getBuiltinModule("node:buffer").isUtf8(bytes) ? "utf8" : "latin1";
}
