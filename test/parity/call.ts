// A call is `{ name, args, options }`. `options` is a shorthand's last argument in TypeScript, and
// its keyword arguments in Sass. Running a call gives `{ result }` or `{ error }`.

const DIMENSION = /^-?\d*\.?\d+(e[+-]?\d+)?([a-z]+|%)$/i;

/** Mixins emit declarations, where their TypeScript twins return them. */
export function isMixin({ name }) {
  return name.startsWith("generate");
}

/** A JavaScript value as Sass source. `"2rem"` becomes a number, as a Sass user would write it. */
export function toSass(value) {
  if (value === undefined) return "null";
  if (Number.isNaN(value)) return "math.div(0, 0)";
  if (value === Infinity || value === -Infinity) return `math.div(${Math.sign(value)}, 0)`;
  if (typeof value === "string") {
    const escaped = value.replaceAll(
      /["\\#\n]/g,
      (mark) => `\\${mark.charCodeAt(0).toString(16)} `,
    );
    return DIMENSION.test(value) ? value : `"${escaped}"`;
  }
  if (Array.isArray(value))
    return `(${value.map(toSass).join(", ")}${value.length === 1 ? "," : ""})`;
  if (value !== null && typeof value === "object") {
    const entries = Object.entries(value).map(([key, item]) => `${toSass(key)}: ${toSass(item)}`);
    return `(${entries.join(", ")})`;
  }
  return String(value);
}

/** A call as Sass source. */
export function callToSass({ name, args, options = {} }) {
  const keywords = Object.entries(options).map(
    ([key, value]) => `$${key.replaceAll(/[A-Z]/g, "-$&").toLowerCase()}: ${toSass(value)}`,
  );
  return `${name}(${[...args.map(toSass), ...keywords].join(", ")})`;
}
