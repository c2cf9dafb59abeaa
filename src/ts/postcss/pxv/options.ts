import { fail, readFlag, readWidth, show } from "../../core.js";
import type { Optional } from "../../core.js";
import { isVariableName, readDesignWidth, readOptions } from "../shared/options.js";

type Variable = "min" | "basis" | "max" | "unit";

/** The options of `fluid-fade/postcss/pxv`. Any of them makes it work as postcss-pxv 2 does. */
export type PxvOptions = Optional<{
  /** The width below which a pxv stops shrinking. Defaults to 0. */
  siteMin: number | string;
  /** The width at which a pxv is 1px. Defaults to 375. */
  siteBasis: number | string;
  /** The width above which a pxv stops growing. Defaults to 767. */
  siteMax: number | string;
  /** Add the variables that `:root` lacks. Defaults to true. */
  writeVars: boolean;
  /** Other names for `--site-min`, `--site-basis`, `--site-max` and `--pxv-unit`. */
  vars: Optional<Record<Variable, string>>;
}>;

/** Version 2's options, once checked. */
export interface SiteSettings {
  min: number;
  basis: number;
  max: number;
  writeVars: boolean;
  names: Record<Variable, string>;
}

export const NAME = "fluid-fade/postcss/pxv";

const DEFAULTS = { siteMin: 0, siteBasis: 375, siteMax: 767, writeVars: true, vars: null };
const NAMES = { min: "--site-min", basis: "--site-basis", max: "--site-max", unit: "--pxv-unit" };

/** Checks the options. Null if there are none, which means version 1. */
export function readPxvOptions(options: PxvOptions | undefined): SiteSettings | null {
  const config = readOptions(NAME, options, DEFAULTS);
  if (Object.values(options ?? {}).every((value) => (value ?? null) === null)) return null;

  const min = readWidth(NAME, "siteMin", config.siteMin);
  const max = readDesignWidth(NAME, "siteMax", config.siteMax);
  if (max < min) fail(NAME, "siteMax", `at least siteMin (${show(min)})`, config.siteMax);

  const vars = readOptions(`${NAME}: vars`, config.vars, NAMES);
  function readName(key: Variable): string {
    const name = vars[key];
    return isVariableName(name)
      ? name
      : fail(NAME, `vars.${key}`, `a name like ${NAMES[key]}`, name);
  }

  return {
    min,
    basis: readDesignWidth(NAME, "siteBasis", config.siteBasis),
    max,
    writeVars: readFlag(NAME, "writeVars", config.writeVars),
    names: {
      min: readName("min"),
      basis: readName("basis"),
      max: readName("max"),
      unit: readName("unit"),
    },
  };
}
