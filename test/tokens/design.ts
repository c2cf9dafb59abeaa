import { loadConfig } from "../../src/ts/tokens/config/load.ts";
import { CONFIG, openProject } from "../cli/project.ts";

export const WIDTHS = { minWidth: 400, maxWidth: 1200 };

// From 400px to 1200px, each 8px of growth is 1vw and takes 4px from the intercept.
export const FROM_16_TO_32 = "clamp(1rem, 0.5rem + 2vw, 2rem)";

export const token = ($value, $type) => ({ $value, $type });
export const pair = (min, max, $type) => ({ $type, min: token(min), max: token(max) });
export const px = (value) => ({ value, unit: "px" });

/** Loads a config with these `designTokens`, beside these files. */
export function loadDesign(designTokens, files, config = WIDTHS) {
  const project = openProject({ [CONFIG]: { version: 1, ...config, designTokens }, ...files });
  const warnings = [];
  const warn = (text) => warnings.push(text.replaceAll(`${project.root}/`, ""));
  const loaded = loadConfig(project.path(CONFIG), { warn });
  const values = Object.fromEntries(loaded.tokens.map(({ name, value }) => [name, value]));
  return { ...loaded, values, warnings, project };
}

/** Loads a config of one file of design tokens, or of two. */
export function load(files, config) {
  const [min, max] = [files].flat();
  const designTokens = max ? { min: "a.json", max: "b.json" } : "a.json";
  return loadDesign(designTokens, { "a.json": min, "b.json": max ?? "" }, config);
}
