// fl-range-md/lg and fl-cq-md/2xl: the range of one element's fluid classes.
import { EPSILON } from "../../core.js";
import type { Rules, Settings } from "../../core.js";
import type { Family } from "../api/families.js";
import type { PluginContext } from "../context.js";
import { refuse } from "../refusal.js";
import {
  formatPosition,
  OWN_POSITION,
  PARENT_POSITION,
  relativeToContainer,
} from "../values/scaling.js";
import type { Position } from "../values/scaling.js";
import { listWidths, resolveWidth } from "../values/widths.js";
import type { WidthSection } from "../values/widths.js";

const UNSET: Position = { rise: "initial", progress: "initial" };

export function listRangeFamilies(context: PluginContext): Family[] {
  return [
    createFamily(context, "fl-range", "screens", context.settings),
    createFamily(context, "fl-cq", "containers", relativeToContainer(context.settings)),
  ];
}

function createFamily(
  context: PluginContext,
  name: string,
  section: WidthSection,
  settings: Settings,
): Family {
  return {
    name,
    suggest: () => listWidths(context.theme, section),
    takesPair: true,
    takesMinus: false,
    build({ first, second }) {
      if (second?.isNegated) refuse("it cannot be negative");
      const maxWidth = resolveWidth(context.theme, section, (second ?? first).text);
      const usualStart = settings.minWidth < maxWidth ? settings.minWidth : 0;
      const minWidth = second ? resolveWidth(context.theme, section, first.text) : usualStart;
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
