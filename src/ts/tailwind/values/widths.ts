import { FluidFadeError, readWidth } from "../../core.js";
import type { Theme } from "../api/theme.js";
import { CALLER, refuse } from "../refusal.js";

/** Where a width's name is looked up: among breakpoints, or container sizes. */
export type WidthSection = "screens" | "containers";

/** A width in a bracketed list, where a leading `@` means the container's. */
export interface ListedWidth {
  width: number;
  isContainer: boolean;
}

/** Reads a name or a length as px. */
export function resolveWidth(theme: Theme, section: WidthSection, text: string): number {
  const width = findWidth(theme, section, text);
  if (width !== undefined) return width;
  if (section === "screens" && theme.lacksMin(text)) {
    refuse(`the screen "${text}" lacks a min, which is the width that is needed`);
  }

  const kind = section === "screens" ? "a breakpoint" : "a container size";
  const names = listWidths(theme, section).join(", ");
  return refuse(`"${text}" is neither ${kind} (${names}) nor a width in px, rem or em`);
}

export function resolveListedWidth(theme: Theme, text: string): ListedWidth {
  const isContainer = text.startsWith("@");
  const width = isContainer
    ? resolveWidth(theme, "containers", text.slice(1))
    : resolveWidth(theme, "screens", text);
  return { width, isContainer };
}

/** The names that stand for a width above zero. */
export function listWidths(theme: Theme, section: WidthSection): string[] {
  return theme.keys(section).filter((key) => findWidth(theme, section, key));
}

function findWidth(theme: Theme, section: WidthSection, text: string): number | undefined {
  try {
    return readWidth(CALLER, "width", theme.get(section, text) ?? text);
  } catch (error) {
    if (error instanceof FluidFadeError) return undefined;
    throw error;
  }
}
