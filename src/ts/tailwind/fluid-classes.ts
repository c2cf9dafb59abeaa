// fl-p-4/8, fl-p-8 and fl-p-[sm=1,md=2,lg=4], for each row of the table.
import type { Rules } from "../internal/rules.js";
import { MAX_STEPS } from "../internal/read.js";
import { refuse } from "./context.js";
import type { Context } from "./context.js";
import {
  createFixedCourse,
  createOpenCourse,
  formatValues,
  OWN_POSITION,
  PARENT_POSITION,
  relativeToContainer,
} from "./course.js";
import type { Course } from "./course.js";
import { declare, declareLineStyle } from "./declare.js";
import type { Candidate, Family } from "./register.js";
import { negate } from "./scales.js";
import type { ScaleReader, Value } from "./scales.js";
import { declareText, scaleExtra } from "./text.js";
import { listUtilities } from "./utilities.js";
import type { Utility } from "./utilities.js";
import { resolveListedWidth } from "./widths.js";

export function listFluidFamilies(context: Context): Family[] {
  const ownCourse = createOpenCourse(OWN_POSITION, context.settings);
  const parentCourse = createOpenCourse(PARENT_POSITION, context.settings);

  return listUtilities().map((utility) => {
    const reader = context.getReader(utility.scale);
    const ratio = utility.form === "text" ? context.textRatio : context.ratio;
    const openCourse = utility.form === "space" ? parentCourse : ownCourse;
    return {
      name: `fl-${utility.name}`,
      suggest: reader.suggest,
      takesPair: true,
      takesMinus: utility.takesMinus ?? false,
      build(candidate) {
        const { first } = candidate;
        const [values, course] =
          !first.isKey && /[=,]/.test(first.text) && !first.text.includes("(")
            ? readStops(context, reader, candidate)
            : [readEnds(reader, candidate, ratio), openCourse];
        const signed = first.isNegated ? values.map(negate) : values;
        return buildClass(context, utility, candidate.name, signed, course);
      },
    };
  });
}

function readEnds(reader: ScaleReader, { first, second }: Candidate, ratio: number): Value[] {
  const value = reader.read({ ...first, isNegated: false });
  if (second) return [value, reader.read(second)];
  return [{ amount: value.amount / ratio, unit: value.unit }, value];
}

function readStops(
  context: Context,
  reader: ScaleReader,
  { first, second }: Candidate,
): [Value[], Course] {
  if (second) refuse("a list of stops takes no value after a slash");
  const items = first.text.split(",");
  if (items.length < 2 || items.length > MAX_STEPS) {
    refuse(`it needs from 2 to ${MAX_STEPS} stops, as in [sm=1,lg=4]`);
  }

  const stops = items.map((item) => {
    const [width, value, surplus] = item.split("=").map((part) => part.trim());
    if (!width || !value || surplus !== undefined) refuse(`"${item}" is not a stop such as md=4`);
    return { ...resolveListedWidth(context, width), value: reader.readItem(value) };
  });
  const inContainer = stops.filter((stop) => stop.isContainer).length;
  if (inContainer % stops.length !== 0) refuse("it mixes viewport and container (@) widths");

  const settings = inContainer > 0 ? relativeToContainer(context.settings) : context.settings;
  const widths = stops.map((stop) => stop.width);
  return [stops.map((stop) => stop.value), createFixedCourse(widths, settings)];
}

function buildClass(
  context: Context,
  utility: Utility,
  name: string,
  values: readonly Value[],
  course: Course,
): Rules {
  if (!utility.takesMinus && values.some((value) => value.amount < 0)) {
    refuse("it cannot be negative");
  }
  const rules = declare(context, utility, formatValues(values, course));
  if (utility.form === "text")
    return { ...rules, ...declareText(name, values, course, scaleExtra) };
  return utility.form === "line" ? { ...declareLineStyle(context, utility), ...rules } : rules;
}
