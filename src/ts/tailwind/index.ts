import type { TailwindApi, ThemeAccess } from "./api/api.js";
import { addFamilies } from "./api/families.js";
import { readConfigTheme, readTheme } from "./api/theme.js";
import { addBase } from "./classes/base.js";
import { addClampClasses } from "./classes/clamp.js";
import { addScrollFades, listFadeFamilies } from "./classes/fade.js";
import { listFluidFamilies } from "./classes/fluid.js";
import { listRangeFamilies } from "./classes/range.js";
import { addTextOverrides } from "./classes/text.js";
import type { PluginContext } from "./context.js";
import { withFluid } from "./merge.js";
import { readPluginOptions } from "./options.js";
import type { FluidPluginOptions, Options } from "./options.js";
import { declareSteppedTokens, extendTheme } from "./tokens.js";
import { createReader } from "./values/reader.js";
import type { ValueKind, ValueReader } from "./values/reader.js";

/** A Tailwind plugin that works as it is, or called with options. */
export interface FluidPlugin {
  (options?: FluidPluginOptions | null): { handler(api: object): void };
  __isOptionsFunction: true;
  /** For `require`, which returns the plugin itself. */
  withFluid: typeof withFluid;
}

function configure(options?: FluidPluginOptions | null): ReturnType<FluidPlugin> {
  // Options are read as the plugin loads, when only the config theme has an @config's breakpoints.
  const read = (access: ThemeAccess): Options =>
    readPluginOptions(options ?? {}, readConfigTheme(access));

  // Each section of the theme asks for the tokens, and then the handler needs the same options.
  let early: Options | undefined;
  const getTokens = (access: ThemeAccess): Options["tokens"] => (early ??= read(access)).tokens;

  const configured = {
    handler: (api: TailwindApi) => install(api, early ?? read(api)),
    ...(options?.config && { config: { theme: { extend: extendTheme(getTokens) } } }),
    // Tailwind 3 reuses a build whose config hashes the same, and cannot see inside a closure.
    __options: options,
  };
  return configured;
}

function install(api: TailwindApi, checked: Options): void {
  const readers = new Map<ValueKind, ValueReader>();
  const theme = readTheme(api);
  const context: PluginContext = {
    ...checked,
    api,
    theme,
    getReader(kind) {
      const reader = readers.get(kind) ?? createReader(theme, checked.settings, kind);
      readers.set(kind, reader);
      return reader;
    },
  };

  addBase(context);
  for (const rules of declareSteppedTokens(context.tokens)) api.addBase(rules);
  addTextOverrides(context);
  addFamilies(context, [...listRangeFamilies(context), ...listFluidFamilies(context)]);
  addClampClasses(context);
  addFamilies(context, listFadeFamilies(context));
  addScrollFades(context);
}

/**
 * Fluid sizes and fading edges, for Tailwind 4 (`@plugin "fluid-fade/tailwind"`) and 3.4.
 *
 * @example
 * export default { plugins: [fluid({ minWidth: "sm", maxWidth: "xl" })] };
 */
const plugin: FluidPlugin = /* @__PURE__ */ Object.assign(configure, {
  __isOptionsFunction: true as const,
  withFluid,
});

export default plugin;
export { plugin as "module.exports", withFluid };
export type { FluidPluginOptions };
