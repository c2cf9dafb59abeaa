// Looks at CSS text one word at a time. That finds the usual slips, and the browser judges the rest.

/** Text on one line, with single spaces. */
export function joinLines(text: string): string {
  return text.replaceAll(/[ \t\n\f\r]+/g, " ");
}

/** Text with `_` for each escape, which in CSS is one more letter of a name. */
export function maskEscapes(text: string): string {
  // HTML knows no escapes, so an escaped `<` could still end a <style> element.
  return text.replaceAll(/\\(?:[\da-f]+ ?|[^<\n\f\r])/gi, "_");
}

/** The words of one line, in lower case. `calc(1px*2)` has `calc(`, `1px`, `*`, `2` and `)`. */
export function listWords(line: string): string[] {
  return (
    maskEscapes(line)
      .toLowerCase()
      .match(/[^ (),*/]+\(?|[^ ]/g) ?? []
  );
}
