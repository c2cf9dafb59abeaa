// Far beyond real projects, and near enough that a wrong file is refused at once.

/** The largest file that is read. */
export const MAX_MEGABYTES = 50;

/** The deepest nesting of values, rules or custom properties. */
export const MAX_DEPTH = 100;
