import { addBase } from "./base.js";
import { registerClampClasses } from "./clamp-classes.js";
import type { Context } from "./context.js";
import { listFadeFamilies, registerScrollFades } from "./fade-classes.js";
import { listFluidFamilies } from "./fluid-classes.js";
import type { Host } from "./host.js";
import { withFluid } from "./merge.js";
import { readOptions } from "./options.js";
import type { FluidPluginOptions } from "./options.js";
import { listRangeFamilies } from "./range-classes.js";
import { register } from "./register.js";
import { createReader } from "./scales.js";
import type { Scale, ScaleReader } from "./scales.js";
import { registerTextOverrides } from "./text.js";
import { readConfigTheme, readTheme } from "./theme.js";

/** A Tailwind plugin that works as it is, or called with options. */
export interface FluidPlugin {
  (options?: FluidPluginOptions | null): { handler(api: object): void };
  __isOptionsFunction: true;
  /** For `require`, which returns the plugin itself. */
  withFluid: typeof withFluid;
}

function configure(options?: FluidPluginOptions | null): ReturnType<FluidPlugin> {
  const configured = {
    handler: (host: Host) => install(host, options ?? {}),
    // Tailwind 3 reuses a build whose config hashes the same, and cannot see inside a closure.
    __options: options,
  };
  return configured;
}

function install(host: Host, options: FluidPluginOptions): void {
  const readers = new Map<Scale, ScaleReader>();
  const context: Context = {
    // Options are read now, when only the config theme has an @config file's breakpoints.
    ...readOptions(options, readConfigTheme(host)),
    host,
    theme: readTheme(host),
    getReader(scale) {
      const reader = readers.get(scale) ?? createReader(context, scale);
      readers.set(scale, reader);
      return reader;
    },
  };

  addBase(context);
  registerTextOverrides(context);
  register(context, [...listRangeFamilies(context), ...listFluidFamilies(context)]);
  registerClampClasses(context);
  register(context, listFadeFamilies(context));
  registerScrollFades(context);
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
