import type { TailwindApi } from "./api/api.js";
import type { Theme } from "./api/theme.js";
import type { Options } from "./options.js";
import type { ValueKind, ValueReader } from "./values/reader.js";

/** What every part of the plugin works from, for one build. */
export interface PluginContext extends Options {
  api: TailwindApi;
  theme: Theme;
  /** Classes that take one kind of value share its reader, and so what it has looked up. */
  getReader: (kind: ValueKind) => ValueReader;
}
