import { FluidFadeError } from "../../core.js";

/** A file's text, and what it takes to turn that text into the same bytes again. */
export interface TextFile {
  path: string;
  /** The content, without a byte-order mark and with its line ends as they are. */
  text: string;
  /** `latin1` stands for any legacy code page, since it keeps every byte. */
  encoding: "utf8" | "utf16le" | "utf16be" | "latin1";
  byteOrderMark: string;
  /** The line end to use in new lines: the one that the first line has. */
  lineEnd: string;
}

/** Gives new text the line ends of the file that it is for, and checks that the file can hold it. */
export function adaptTo(file: TextFile, text: string): string {
  const foreign = file.encoding === "latin1" && /\P{ASCII}/u.exec(text);
  if (foreign) {
    throw new FluidFadeError(
      `${file.path} is in a legacy encoding, so "${foreign[0]}" cannot be written to it. ` +
        "Save it as UTF-8.",
    );
  }
  return text.replaceAll("\n", file.lineEnd);
}
