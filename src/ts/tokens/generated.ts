// Recognises our own output in a file, with no need to parse it.

/** Whether a stylesheet has a marked block, or part of one. */
export function hasMarker(text: string): boolean {
  return /\/\*\s*fluid-fade:(?:start|end)/i.test(text);
}

/** Whether two texts differ in layout at most, so that a formatter does not make a file stale. */
export function isSameCode(a: string, b: string): boolean {
  return squeeze(a) === squeeze(b);
}

function squeeze(code: string): string {
  return code
    .replaceAll(/\s+/g, " ")
    .replaceAll(/(?<=\() | (?=\))/g, "")
    .trim();
}
