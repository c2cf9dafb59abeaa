import { parse, printParseErrorCode, visit } from "jsonc-parser";
import { FluidFadeError } from "../../core.js";
import type { TextFile } from "./text-file.js";

/** Far beyond any real config, and well within what the parser can recurse through. */
const MAX_DEPTH = 100;

const OPTIONS = { allowTrailingComma: true };

/** Parses JSON that may have comments and trailing commas. Each error names its line. */
export function parseJson({ path, text, encoding }: TextFile): unknown {
  // The parser repairs what it can and keeps the last of two equal keys, so this pass comes first.
  const openKeys: Set<string>[] = [];

  function stop(problem: string, line: number, column: number): never {
    throw new FluidFadeError(`${path}:${line + 1}:${column + 1}: ${problem}.`);
  }

  function enter(_offset: number, _length: number, line: number, column: number): void {
    if (openKeys.push(new Set()) > MAX_DEPTH)
      stop(`values nest over ${MAX_DEPTH} deep`, line, column);
  }

  function checkEncoding(value: unknown, line: number, column: number): void {
    if (encoding === "latin1" && /\P{ASCII}/u.test(String(value))) {
      stop("this text is in a legacy encoding. Save the file as UTF-8", line, column);
    }
  }

  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: () => openKeys.pop(),
      onArrayEnd: () => openKeys.pop(),
      onObjectProperty(key, _offset, _length, line, column) {
        checkEncoding(key, line, column);
        if (key === "__proto__") stop(`"${key}" cannot be a key`, line, column);
        if (openKeys.at(-1)?.has(key)) stop(`"${key}" is given twice`, line, column);
        openKeys.at(-1)?.add(key);
      },
      onLiteralValue: (value, _offset, _length, line, column) => checkEncoding(value, line, column),
      onError(code, offset, length, line, column) {
        // In some code pages, the second byte of a letter reads as a backslash.
        checkEncoding(text.slice(offset, offset + length), line, column);
        // CommaExpected → comma expected
        const problem = printParseErrorCode(code)
          .replaceAll(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const found = text.slice(offset, offset + Math.min(length, 40)) || "the end of the file";
        stop(`syntax error: ${problem} at ${found}`, line, column);
      },
    },
    OPTIONS,
  );
  return parse(text, [], OPTIONS);
}
