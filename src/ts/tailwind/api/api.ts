// What the plugin needs of Tailwind, written out here so that it depends on neither version.
//
// It also assumes the following, which Tailwind does not document. test/tailwind/assumptions.test.ts
// checks each on the oldest and the newest release of both versions.
//
// In both:
//  1. A function with `__isOptionsFunction` is called with its options, and may return
//     `{ handler, config }`.
//  2. Only Tailwind 3 has `corePlugins`.
//  3. `values` and `modifiers` are read key by key as classes turn up, so a Proxy can have any key.
//  4. Tailwind's own classes combine through `--tw-*` variables, which ours set too.
// In Tailwind 4:
//  5. A class's minus arrives as `calc(value * -1)`.
//  6. `supportsNegativeValues` is read again when an editor lists classes.
//  7. `theme("[--name]")` returns a theme variable as it was written, by its name without a prefix.
//  8. The default theme has variables that never reach the page: `REFERENCE_ONLY` in theme.ts.
//  9. A class that calls `theme()` on a missing key is invalid. One that returns nothing is valid.
// In Tailwind 3:
// 10. A class's minus arrives on the key that is looked up, as in `-4` and `-[2px]`.
// 11. A negative class is suggested only if its value looks like a number or a `var()`.
// 12. A bracketed value that starts with two dashes arrives inside `var()`.
// 13. A build is reused if the config hashes the same, and `__options` counts in that hash.
// 14. `@defaults name` gives a class the base values of a group of `--tw-*` variables.
import type { Rules } from "../../core.js";

/** What a function in a config's theme is given. The plugin API has it too. */
export interface ThemeAccess {
  theme(path: string): unknown;
}

/** The part of the plugin API that Tailwind 3 and 4 share. */
export interface TailwindApi extends ThemeAccess {
  addBase(rules: Rules): void;
  matchUtilities(
    utilities: Record<string, (value: string, extra: { modifier: string | null }) => Rules | []>,
    options: object,
  ): void;
  config(path: string): unknown;
  /** Whether a core plugin is on. Only Tailwind 3 has this. */
  corePlugins?(name: string): boolean;
}

/** Tailwind has no version in its API, so a function that 4 dropped stands in for one. */
export function isTailwind3(api: TailwindApi): boolean {
  return api.corePlugins !== undefined;
}

/** What to return for a class that Tailwind should treat as unknown, and so reject in `@apply`. */
export function rejectClass(api: TailwindApi): Rules | [] {
  return isTailwind3(api) ? [] : { "--fl-invalid": "theme(--fl-invalid-class)" };
}

/** Where the page's variables go. A shadow root has a `:host`, and no `:root`. */
export const ROOT_SELECTOR = ":root, :host";
