/** A file of the user's project. */
export interface CodeFile {
  name: string;
  text: string;
}

/** A fade in one format. */
export interface FadeCode {
  files: CodeFile[];
  /** What the user must do for the files to work. */
  setUp: string;
  /** How the code differs from the preview, where the format cannot express a choice. */
  warning?: string;
}

/** Text from paragraphs, each of which is a list of lines. Empty paragraphs are left out. */
export function joinParagraphs(...paragraphs: string[][]): string {
  const filled = paragraphs.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
