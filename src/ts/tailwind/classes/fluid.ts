// fl-p-4/8, fl-p-8 and fl-p-[sm=1,md=2,lg=4], for each row of the table.
import { MAX_STEPS } from "../../core.js";
import type { Rules } from "../../core.js";
import type { Candidate, Family } from "../api/families.js";
import type { PluginContext } from "../context.js";
import { findRatio } from "../ratios.js";
import { refuse } from "../refusal.js";
import { negate } from "../values/reader.js";
import type { Value, ValueReader } from "../values/reader.js";
import {
  createFixedScaling,
  createOpenScaling,
  formatValues,
  OWN_POSITION,
  PARENT_POSITION,
  relativeToContainer,
} from "../values/scaling.js";
import type { Scaling } from "../values/scaling.js";
import { resolveListedWidth } from "../values/widths.js";
import { declare, declareLineStyle } from "./declare.js";
import { declareText, scaleExtra } from "./text.js";
import { listUtilities } from "./utilities.js";
import type { Utility } from "./utilities.js";

export function listFluidFamilies(context: PluginContext): Family[] {
  const ownScaling = createOpenScaling(OWN_POSITION, context.settings);
  const parentScaling = createOpenScaling(PARENT_POSITION, context.settings);

  return listUtilities().map((utility) => {
    const reader = context.getReader(utility.kind);
    const openScaling = utility.form === "space" ? parentScaling : ownScaling;
    return {
      name: `fl-${utility.name}`,
      suggest: reader.suggest,
      takesPair: true,
      takesMinus: utility.takesMinus ?? false,
      build(candidate) {
        const { first } = candidate;
        const ratio = findRatio(context.ratios, utility, first.isKey ? first.text : undefined);
        const [values, scaling] =
          !first.isKey && /[=,]/.test(first.text) && !first.text.includes("(")
            ? readStopList(context, reader, candidate)
            : [readEnds(reader, candidate, ratio), openScaling];
        const signed = first.isNegated ? values.map(negate) : values;
        return buildClass(context, utility, candidate.name, signed, scaling);
      },
    };
  });
}

function readEnds(reader: ValueReader, { first, second }: Candidate, ratio: number): Value[] {
  const value = reader.read({ ...first, isNegated: false });
  if (second) return [value, reader.read(second)];
  return [{ amount: value.amount / ratio, unit: value.unit }, value];
}

function readStopList(
  context: PluginContext,
  reader: ValueReader,
  { first, second }: Candidate,
): [Value[], Scaling] {
  if (second) refuse("a list of stops takes no value after a slash");
  const items = first.text.split(",");
  if (items.length < 2 || items.length > MAX_STEPS) {
    refuse(`it needs from 2 to ${MAX_STEPS} stops, as in [sm=1,lg=4]`);
  }

  const stops = items.map((item) => {
    const [width, value, surplus] = item.split("=").map((part) => part.trim());
    if (!width || !value || surplus !== undefined) refuse(`"${item}" is not a stop such as md=4`);
    return { ...resolveListedWidth(context.theme, width), value: reader.readItem(value) };
  });
  const inContainer = stops.filter((stop) => stop.isContainer).length;
  if (inContainer % stops.length !== 0) refuse("it mixes viewport and container (@) widths");

  const settings = inContainer > 0 ? relativeToContainer(context.settings) : context.settings;
  const widths = stops.map((stop) => stop.width);
  return [stops.map((stop) => stop.value), createFixedScaling(widths, settings)];
}

function buildClass(
  context: PluginContext,
  utility: Utility,
  name: string,
  values: readonly Value[],
  scaling: Scaling,
): Rules {
  if (!utility.takesMinus && values.some((value) => value.amount < 0)) {
    refuse("it cannot be negative");
  }
  const rules = declare(context, utility, formatValues(values, scaling));
  if (utility.form === "text")
    return { ...rules, ...declareText(name, values, scaling, scaleExtra) };
  return utility.form === "line" ? { ...declareLineStyle(context, utility), ...rules } : rules;
}
