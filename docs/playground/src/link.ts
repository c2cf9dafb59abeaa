// Links are stored, so version 1 must always open: add fields, but never rename or reuse one.
import { FluidFadeError } from "../../../src/ts/core.js";
import { readUtopiaLink } from "../../../src/ts/tokens/config/utopia-link.js";
import { INITIAL, isField } from "./state.js";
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

/** Whether a hash holds a state, as opposed to naming a section of the page. */
export function holdsState(hash: string): boolean {
  return hash.includes("=");
}

/** The state in a link to this page, or the current state with what a utopia.fyi link holds. */
export function readLink(link: string, current: State, warn: (message: string) => void): State {
  const hash = link.includes("#") ? link.slice(link.indexOf("#") + 1).trim() : "";
  return holdsState(hash) ? readHash(hash, warn) : { ...current, ...readUtopia(link, warn) };
}

function readHash(hash: string, warn: (message: string) => void): State {
  const fields = new URLSearchParams(hash);
  const version = fields.get("v") ?? VERSION;
  if (version !== VERSION) {
    throw new FluidFadeError(`playground link: v must be ${VERSION}, but got "${version}".`);
  }

  // A link with none of the grid's fields has no grid.
  const hasGrid = [...fields.keys()].some((name) => name in NO_GRID);
  const state = { ...INITIAL, ...(!hasGrid && NO_GRID) };
  for (const [name, text] of fields) {
    if (isField(name)) state[name] = text;
    else if (name !== "v") warn(`playground link: left out the unknown field "${name}".`);
  }
  return state;
}

function readUtopia(link: string, warn: (message: string) => void): Partial<State> {
  const { minWidth, maxWidth, type, space, grid, tokens } = readUtopiaLink(link, warn);
  const state: Partial<State> = { minWidth: `${minWidth}`, maxWidth: `${maxWidth}` };
  for (const [section, options] of Object.entries({ type, space, grid })) {
    for (const [option, value] of Object.entries(options ?? {})) {
      const name = `${section}.${option}`;
      if (isField(name)) state[name] = [value].flat().join(", ");
    }
  }
  if (tokens)
    state.tokens = Object.values(tokens)
      .map((pair) => pair.join("-"))
      .join(", ");
  return state;
}
