// What the plugin needs of Tailwind, written out here so that it depends on neither version.
import type { Rules } from "../../core.js";

/** The part of the plugin API that Tailwind 3 and 4 share. */
export interface TailwindApi {
  addBase(rules: Rules): void;
  matchUtilities(
    utilities: Record<string, (value: string, extra: { modifier: string | null }) => Rules | []>,
    options: object,
  ): void;
  theme(path: string): unknown;
  /** Whether a core plugin is on. Only Tailwind 3 has this. */
  corePlugins?(name: string): boolean;
}

/** Tailwind has no version in its API, so a function that 4 dropped stands in for one. */
export function isTailwind3(api: TailwindApi): boolean {
  return api.corePlugins !== undefined;
}
