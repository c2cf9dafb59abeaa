import { listFadeConflicts, listFadeGroups } from "./classes/fade-names.js";
import { listUtilities } from "./classes/utilities.js";

/** The part of tailwind-merge's config that {@link withFluid} extends. */
export interface MergeConfig {
  classGroups: Record<string, readonly unknown[]>;
  conflictingClassGroups: Partial<Record<string, readonly string[]>>;
}

/** Each group, and those that it overrides. */
const CONFLICTS = {
  // Fluid text is a group apart, since tailwind-merge lets a font size remove an earlier leading.
  "fl-text": ["font-size"],
  "font-size": ["fl-text"],
};

/**
 * Teaches tailwind-merge this plugin's classes.
 *
 * @example
 * const twMerge = extendTailwindMerge(withFluid);
 * twMerge("p-2 fl-p-4/8"); // "fl-p-4/8"
 */
export function withFluid<Config extends MergeConfig>(config: Config): Config {
  const classGroups = { ...config.classGroups };
  const conflictingClassGroups = { ...config.conflictingClassGroups };

  function add(group: string, ...classes: unknown[]): void {
    classGroups[group] = [...(classGroups[group] ?? []), ...classes];
  }

  for (const { name, group = name } of listUtilities()) {
    const isClamp = (value: string): boolean => value.startsWith(`[${name},`);
    add(group, { [`fl-${name}`]: [isAnything], clamp: [isClamp] });
  }
  add("fl-range", { "fl-range": [isAnything], "fl-cq": [isAnything] });
  for (const [group, classes] of Object.entries(listFadeGroups())) add(group, classes);

  for (const [group, losers] of Object.entries({ ...CONFLICTS, ...listFadeConflicts() })) {
    conflictingClassGroups[group] = [...(conflictingClassGroups[group] ?? []), ...losers];
  }
  return { ...config, classGroups, conflictingClassGroups };
}

function isAnything(): boolean {
  return true;
}
