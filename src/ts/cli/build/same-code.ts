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
