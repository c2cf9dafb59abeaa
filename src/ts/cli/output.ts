// Results go to stdout and messages to stderr, so that any command can be piped.

export const EXIT = {
  ok: 0,
  /** Text cannot be zoomed, or a file is stale. */
  failed: 1,
  /** Bad usage or bad input. */
  mistake: 2,
  /** What shells report for Ctrl-C. */
  interrupted: 130,
};

/** Prints a command's result. */
export function print(text: string): void {
  process.stdout.once("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave once it has enough.
    if (error.code === "EPIPE") return;
    say(`cannot print the result: ${error.message}.`);
    process.exitCode = EXIT.mistake;
  });
  process.stdout.write(text);
}

/** Prints a message. */
export function say(message: string): void {
  process.stderr.write(`fluid-fade: ${toOneLine(message)}\n`);
}

/** Prints a paragraph, such as a table, with a blank line on each side. */
export function show(lines: readonly string[]): void {
  process.stderr.write(`\n${lines.map((line) => line.replaceAll(/\p{Cc}/gu, " ")).join("\n")}\n\n`);
}

/** Prints a message about something that did not stop the command. */
export function warn(message: string): void {
  say(`warning: ${message}`);
}

/** Makes text from a user's file safe to show: no line breaks, and no terminal escapes. */
export function toOneLine(text: string): string {
  return text.replaceAll(/[\s\p{Cc}]+/gu, " ");
}
