import { holdsNames } from "../../tokens/config/config.js";
import type { Config } from "../../tokens/config/config.js";
import type { LinkConfig } from "../../tokens/config/utopia-link.js";
import { valueAt } from "./answers.js";
import type { Edit } from "./edit-json.js";
import { confirm } from "./interview.js";
import type { Ask } from "./interview.js";

/** Takes each part of a utopia.fyi link, asking first where the config has other values. */
export async function askLink(ask: Ask, config: Config, link: LinkConfig): Promise<Edit[]> {
  const { minWidth, maxWidth, type, space, grid, tokens } = link;
  const tokensPath = holdsNames(valueAt(config, ["tokens", "tokens"]))
    ? ["tokens", "tokens"]
    : ["tokens"];
  // The two kinds of spacing share names such as xl, so a config can have only one.
  const replacesStepped = space && config.stepped && !config.space;

  const parts: [label: string, edits: Edit[]][] = [
    ["widths", toEdits([], { minWidth, maxWidth })],
    ["type scale", toEdits(["type"], type)],
    replacesStepped
      ? ["stepped spacing", [[["stepped"], undefined], ...toEdits(["space"], space)]]
      : ["space scale", toEdits(["space"], space)],
    ["grid", toEdits(["grid"], grid)],
    ["tokens", toEdits(tokensPath, tokens)],
  ];

  const accepted: Edit[] = [];
  for (const [label, edits] of parts) {
    const isLoss = edits.some(([path, value]) => {
      const current = valueAt(config, path);
      return current !== undefined && JSON.stringify(current) !== JSON.stringify(value);
    });
    const message = `Replace the config's ${label} with what the link has?`;
    if (!isLoss || (await confirm(ask, message, label !== "stepped spacing"))) {
      accepted.push(...edits);
    }
  }
  return accepted;
}

/** One edit for each key, so that a section keeps the keys that a link lacks, such as `prefix`. */
function toEdits(path: readonly string[], values: object = {}): Edit[] {
  return Object.entries(values).map(([key, value]) => [[...path, key], value]);
}
