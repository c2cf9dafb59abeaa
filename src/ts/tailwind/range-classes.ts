// fl-range-md/lg and fl-cq-md/2xl: the range of one element's fluid classes.
import type { Rules } from "../internal/rules.js";
import type { Settings } from "../fluid/settings.js";
import { EPSILON } from "../internal/number.js";
import { refuse } from "./context.js";
import type { Context } from "./context.js";
import { formatPosition, OWN_POSITION, PARENT_POSITION, relativeToContainer } from "./course.js";
import type { Position } from "./course.js";
import type { Family } from "./register.js";
import { listWidths, resolveWidth } from "./widths.js";
import type { WidthSection } from "./widths.js";

const UNSET: Position = { rise: "initial", progress: "initial" };

export function listRangeFamilies(context: Context): Family[] {
  return [
    createFamily(context, "fl-range", "screens", context.settings),
    createFamily(context, "fl-cq", "containers", relativeToContainer(context.settings)),
  ];
}

function createFamily(
  context: Context,
  name: string,
  section: WidthSection,
  settings: Settings,
): Family {
  return {
    name,
    suggest: () => listWidths(context, section),
    takesPair: true,
    takesMinus: false,
    build({ first, second }) {
      if (second?.isNegated) refuse("it cannot be negative");
      const maxWidth = resolveWidth(context, section, (second ?? first).text);
      const usualStart = settings.minWidth < maxWidth ? settings.minWidth : 0;
      const minWidth = second ? resolveWidth(context, section, first.text) : usualStart;
      if (maxWidth - minWidth < EPSILON) {
        refuse(`its end (${maxWidth}px) must be wider than its start (${minWidth}px)`);
      }
      return declareRange(formatPosition({ ...settings, minWidth, maxWidth }));
    },
  };
}

/**
 * Resetting the children, rather than registering variables that do not inherit, lets the range
 * reach the element's pseudo-elements. Children still need it for the margins of `fl-space-*`.
 */
function declareRange(position: Position): Rules {
  return {
    ...assign(OWN_POSITION, position),
    ":where(& > *)": assign(OWN_POSITION, UNSET),
    "& > *": assign(PARENT_POSITION, position),
    ":where(& > * > *)": assign(PARENT_POSITION, UNSET),
  };
}

function assign(variables: Position, values: Position): Rules {
  return { [variables.rise]: values.rise, [variables.progress]: values.progress };
}
