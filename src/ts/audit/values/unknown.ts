/** Thrown for a size that cannot be worked out from the files. The message says why. */
export class UnknownSize extends Error {
  /** `uncompiled` waits for a build tool, and `undefined` for a custom property. */
  readonly kind: "unsupported" | "uncompiled" | "undefined" | "unit";

  constructor(reason: string, kind: UnknownSize["kind"] = "unsupported") {
    super(reason);
    this.kind = kind;
  }
}

/** A function's result, or the reason that it has none. */
export function attempt<T>(run: () => T): T | UnknownSize {
  try {
    return run();
  } catch (error) {
    if (error instanceof UnknownSize) return error;
    throw error;
  }
}
