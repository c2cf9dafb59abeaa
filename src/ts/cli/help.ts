import { readFileSync } from "node:fs";

const OVERVIEW = `Usage: fluid-fade <command> [options]

Commands:
  clamp MIN MAX    Print one fluid value
  build            Write a project's tokens, from its config or a utopia.fyi link
  init             Answer a few questions to make or change the config
  check FILES...   Find fluid font sizes that cannot be zoomed to 200%

Options:
  -h, --help       Show this, or a command's own help
  -v, --version    Show the version

Exit codes: 0 done, 1 a check failed, 2 bad usage or input, 130 interrupted.
`;

const SETTINGS = `  --min-width WIDTH      Where scaling starts (320)
  --max-width WIDTH      Where scaling stops (1240)
  --relative-to NAME     viewport-width (the default), viewport, container, or a unit
  --px                   Print px, not rem
  --root-font-size PX    The px in one rem (16)
  --precision N          The decimals to print (4)`;

const PAGES = new Map(
  Object.entries({
    clamp: `Usage: fluid-fade clamp MIN MAX [options]

Prints the value that goes from MIN to MAX as the viewport widens.
A size is a number of px, or has a unit: 16, 16px, 1.5rem, 1.5em, -8.

Options:
${SETTINGS}
  --wcag MODE            warn or error, if text of this size could not be zoomed (ignore)
`,
    build: `Usage: fluid-fade build [options]

Writes each file in the outputs of fluid-fade.config.json. If it has none, prints the tokens.

Options:
  --watch                Build again when the config or a design-token file changes
  --check                Write nothing, and exit 1 if a file is stale
  --config FILE          Read another config
  --from URL             Read a utopia.fyi link in place of a config. Put it in quotes

Options that take the place of the config's outputs:
  --out FILE             Write the tokens as the whole of this file
  --into FILE            Keep the tokens in a marked block of this stylesheet
  --format NAME          css, scss, tailwind, json, ts, scss-settings or dtcg

Options that override the config's settings:
${SETTINGS}
  --wcag MODE            warn (the default), error or ignore, if text cannot be zoomed
`,
    init: `Usage: fluid-fade init [options]

Asks its way to a config, for fluid scales or stepped spacing, and offers to write the tokens
into the project's stylesheet. Run again, it starts from the current answers.

Options:
  --from URL             Take the sizes from a utopia.fyi link. Put it in quotes
  --config FILE          Write another file than fluid-fade.config.json
  -y, --yes              Ask nothing, and take each default
`,
    check: `Usage: fluid-fade check FILES... [options]

Reports each font size that cannot be zoomed to 200% (WCAG 1.4.4), and exits 1 if there is one.
A folder stands for the .css files in it, a quoted glob for its matches, and - for standard
input. Local @imports are followed. /* fluid-fade-ignore */ exempts one declaration.

Options:
  --properties PATTERN   Also judge these custom properties, such as "--font-size-*,--fs-*"
  --strict               Also exit 1 if a size was not evaluated or a file was skipped
  --root-font-size PX    The px in one rem (what the files give html, or else 16)
  --widest-screen PX     Judge no viewport wider than this (7680)
  --json                 Print the report as JSON
`,
  }),
);

/** The help for the first command among the arguments, or else the overview. */
export function findHelp(args: readonly string[]): string {
  return args.map((word) => PAGES.get(word)).find(Boolean) ?? OVERVIEW;
}

/** The installed package's version. */
export function readVersion(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return String(JSON.parse(manifest).version);
}
