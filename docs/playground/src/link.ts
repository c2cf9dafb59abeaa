// Links are stored, so version 1 must always open: add fields, but never rename or reuse one.
import { fail } from "../../../src/ts/core.js";
import { readUtopiaLink } from "../../../src/ts/tokens/config/utopia-link.js";
import { holdsState, INITIAL, isField, readParameters } from "./state.js";
import type { State } from "./state.js";

const VERSION = "1";

const NO_GRID = {
  "grid.minGutter": "",
  "grid.maxGutter": "",
  "grid.columnMaxWidth": "",
  "grid.columns": "",
};

/** Every field is written, so that a link outlives a change to the starting values. */
export function writeHash(state: State): string {
  return `#${new URLSearchParams({ v: VERSION, ...state }).toString()}`;
}

/** What a link holds. */
export interface Imported {
  fields: Partial<State>;
  /** The parts of the form that `fields` fills, in words. */
  parts: string[];
  /** A sentence for each thing that was left out. */
  notes: string[];
}

/** Reads a link to this page or to utopia.fyi, bare or in the comment that Utopia writes. */
export function readLink(text: string): Imported {
  const link = /@link\s+(\S+?)(?=\s|\*\/|$)/.exec(text)?.[1] ?? text;
  const hash = link.includes("#") ? link.slice(link.indexOf("#")).trim() : "";
  return holdsState(hash) ? readHash(hash) : readUtopia(link);
}

function readHash(hash: string): Imported {
  const fields = readParameters(hash);
  const version = fields.get("v") ?? VERSION;
  if (version !== VERSION) fail("playground link", "its version", VERSION, version);

  // A link with none of the grid's fields has no grid.
  const hasGrid = [...fields.keys()].some((name) => name in NO_GRID);
  const state = { ...INITIAL, ...(!hasGrid && NO_GRID) };
  const notes: string[] = [];
  for (const [name, text] of fields) {
    if (isField(name)) state[name] = text;
    else if (name !== "v") notes.push(`Left out the unknown field “${name}”.`);
  }
  return { fields: state, parts: ["every field"], notes };
}

function readUtopia(link: string): Imported {
  const notes: string[] = [];
  const config = readUtopiaLink(link, (note) => notes.push(note));
  const { minWidth, maxWidth, type, space, grid, tokens } = config;

  const fields: Partial<State> = { minWidth: `${minWidth}`, maxWidth: `${maxWidth}` };
  for (const [section, options] of Object.entries({ type, space, grid })) {
    for (const [option, value] of Object.entries(options ?? {})) {
      const name = `${section}.${option}`;
      if (isField(name)) fields[name] = [value].flat().join(", ");
    }
  }
  if (tokens)
    fields.tokens = Object.values(tokens)
      .map((pair) => pair.join("-"))
      .join(", ");

  const parts = [
    "the widths",
    type && "the type scale",
    space && "the space scale",
    grid && "the grid",
    tokens && "other sizes",
  ];
  return { fields, parts: parts.filter((part) => part !== undefined), notes };
}
