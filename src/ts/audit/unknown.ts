/** Thrown for a size that cannot be worked out from the files. The message says why. */
export class UnknownSize extends Error {}
