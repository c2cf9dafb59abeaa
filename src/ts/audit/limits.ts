/** The deepest nesting of rules, brackets or custom properties: far beyond real stylesheets. */
export const MAX_DEPTH = 100;
