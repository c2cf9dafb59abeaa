import { FluidFadeError } from "../internal/errors.js";
import { readWidth } from "../internal/read.js";
import { refuse } from "./context.js";
import type { Context } from "./context.js";

/** Where a width's name is looked up: among breakpoints, or container sizes. */
export type WidthSection = "screens" | "containers";

/** A width in a bracketed list, where a leading `@` means the container's. */
export interface ListedWidth {
  width: number;
  isContainer: boolean;
}

/** Reads a name or a length as px. */
export function resolveWidth(context: Context, section: WidthSection, text: string): number {
  const width = findWidth(context, section, text);
  if (width !== undefined) return width;

  const kind = section === "screens" ? "a breakpoint" : "a container size";
  const names = listWidths(context, section).join(", ");
  return refuse(`"${text}" is neither ${kind} (${names}) nor a width in px, rem or em`);
}

export function resolveListedWidth(context: Context, text: string): ListedWidth {
  const isContainer = text.startsWith("@");
  const width = isContainer
    ? resolveWidth(context, "containers", text.slice(1))
    : resolveWidth(context, "screens", text);
  return { width, isContainer };
}

/** The names that stand for a width above zero. */
export function listWidths(context: Context, section: WidthSection): string[] {
  return context.theme.keys(section).filter((key) => findWidth(context, section, key));
}

function findWidth(context: Context, section: WidthSection, text: string): number | undefined {
  try {
    return readWidth(context.settings.caller, "width", context.theme.get(section, text) ?? text);
  } catch (error) {
    if (error instanceof FluidFadeError) return undefined;
    throw error;
  }
}
