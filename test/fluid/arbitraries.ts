import * as fc from "fast-check";
import { calculateSpaceScale, calculateTypeScale } from "fluid-fade";

const int = (min, max) => fc.integer({ min, max });
const fraction = (min, max, parts) => int(min * parts, max * parts).map((n) => n / parts);

/** Whole, half and decimal px and rem. Halves and sixteenths often land on rounding ties. */
const sizeFrom = (least) =>
  fc.oneof(
    int(least, 120),
    fraction(least, 120, 2),
    fraction(least, 120, 100).map((px) => `${px}px`),
    fraction(least / 10, 8, 16).map((rem) => `${rem}rem`),
    fraction(least / 10, 8, 10).map((rem) => `${rem}rem`),
  );

export const size = sizeFrom(-40);
export const fontSize = sizeFrom(0);

const pair = fc.oneof(
  { weight: 9, arbitrary: fc.tuple(size, size) },
  size.map((same) => [same, same]),
);

/** The ends that all but a scale or a grid take beside those: em, or em and 0. */
const em = fraction(-2, 6, 32).map((amount) => `${amount}em`);
const emPair = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(em, em) },
  fc.tuple(fc.constantFrom(0, "0px", "0rem"), em),
  fc.tuple(em, fc.constant(0)),
);
const anyPair = fc.oneof({ weight: 3, arbitrary: pair }, emPair);

const optional = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
const list = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });

/** Spans such as 640 and 1280 divide evenly, so they give exact ties too. */
const widths = {
  minWidth: fc.oneof(fc.constantFrom(0, 320, "20rem", "22.5em", null), fraction(200, 600, 10)),
  maxWidth: fc.oneof(fc.constantFrom(960, "1600px", "90rem", 1344, 2560), int(700, 2600)),
};
const printing = {
  relativeTo: fc.constantFrom("viewport-width", "viewport", "container", "cqw", "svmin", "vh"),
  usePx: fc.boolean(),
  rootFontSize: fc.constantFrom(10, 16, "18px", 12.5),
  precision: int(0, 10),
};
export const settings = optional({
  ...widths,
  ...printing,
  wcag: fc.constantFrom("warn", "ignore"),
});

const merge = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
const toSizes = ([minSize, maxSize]) => ({ minSize, maxSize });
const prefix = optional({ prefix: fc.constantFrom("", "a-", "é_", "--a") });
const ratio = fc.oneof(fraction(0.875, 2, 1000), fc.constantFrom(1, 1.25, 1.5, "golden", "octave"));
const stopsOf = (item) =>
  fc.uniqueArray(fc.tuple(int(0, 2000), item), {
    selector: ([width]) => width,
    minLength: 2,
    maxLength: 5,
  });
const stops = fc.oneof(stopsOf(size), stopsOf(fc.oneof(em, em, fc.constantFrom(0, "0px"))));
const named = (item) =>
  fc.dictionary(fc.constantFrom("a", "b-c", "2xl", "red", "--d"), item, { minKeys: 1, maxKeys: 3 });
const amounts = fc
  .tuple(fraction(-2, 2, 1000), fraction(-2, 2, 32), fc.constantFrom("", "em", "%", "deg"))
  .map(([from, to, unit]) => (unit ? [from + unit, to + unit] : [from, to]));
const length = fc.oneof(
  size.filter((value) => typeof value === "string"),
  em,
  fc.constantFrom(
    0,
    "12.5%",
    "3cqi",
    "2ch",
    "var(--a)",
    "var(--a-1\\.5)",
    "calc(\n  100% / 3\n)",
    "calc(1rem + 2vw)",
    "min(5%, var(--b, 0px))",
  ),
);
const ends = fc.oneof(amounts, fc.tuple(length, length));

export const clampConfig = merge(settings, pair.map(toSizes));
export const emConfig = merge(settings, emPair.map(toSizes));

export const typeConfig = merge(
  settings,
  fc.record({ minFontSize: size, maxFontSize: fontSize, minTypeScale: ratio, maxTypeScale: ratio }),
  optional({
    positiveSteps: int(0, 6),
    negativeSteps: int(0, 3),
    labelStyle: fc.constantFrom("utopia", "tailwind", "tshirt"),
  }),
);

export const spaceConfig = merge(
  clampConfig,
  fc.record({ positiveSteps: list(fraction(1, 8, 20), 3, 1) }),
  optional({
    negativeSteps: fc.oneof(fraction(0, 1, 20), list(fraction(0, 1, 8), 2)),
    customSizes: fc.constantFrom("m-s", ["s-m", "s-s"], []),
    allPairs: fc.constantFrom(false, false, true),
  }),
);

const gridConfig = merge(
  settings,
  fc.record({ minGutter: fontSize, maxGutter: fontSize, columnMaxWidth: fraction(80, 160, 8) }),
  optional({ columns: int(8, 24) }),
);

const clampsConfig = merge(settings, fc.record({ pairs: fc.oneof(anyPair, list(anyPair, 3)) }));
const token = fc.oneof(anyPair, clampConfig, emConfig, merge(settings, fc.record({ stops })));
/** These grow more slowly than any of the widths do. */
const emFontSize = fraction(2, 2.25, 64).map((amount) => `${amount}em`);
const leading = fc.oneof(
  fraction(1, 5, 20),
  fraction(1, 2, 32).map((amount) => `${amount}em`),
);
const style = fc.oneof(
  fc.tuple(emFontSize, emFontSize, fc.tuple(leading, leading)),
  emConfig,
  fc.tuple(fontSize, fontSize, fraction(1, 2, 32)),
  fc.tuple(fontSize, fontSize, fc.tuple(leading, fontSize)),
  merge(clampConfig, optional({ letterSpacing: size, fontWeight: fc.constantFrom(650, "bold") })),
);
const bounds = optional({ designWidth: int(1, 1920), min: int(-40, 16), max: fraction(16, 90, 8) });

const call = (name, config) => config.map((value) => ({ name, args: [value] }));
const short = (name, args, options = optional({ ...widths, ...printing })) =>
  fc.record({ name: fc.constant(name), args, options });

/** What follows the sizes in `fluid()`, with each of its three parts there or not. */
const rest = fc
  .tuple(
    fc.option(fc.tuple(widths.minWidth, widths.maxWidth), { freq: 2 }),
    list(printing.relativeTo, 1),
    list(settings, 1),
  )
  .map((parts) => parts.flatMap((part) => part ?? []));
/** A call with two ends, or two lists of them, and then `rest`. */
function positional(name, place) {
  const lists = list(place, 4, 1).map((places) =>
    [0, 1].map((end) => places.map((both) => both[end])),
  );
  return fc.tuple(fc.oneof(place, lists), rest).map((parts) => ({ name, args: parts.flat() }));
}

/** One label of a real scale. */
const lookUp = fc
  .tuple(
    fc.oneof(
      typeConfig.map((config) => calculateTypeScale({ ...config, minFontSize: 16 })),
      spaceConfig.map(calculateSpaceScale),
    ),
    int(0, 99),
  )
  .map(([scale, index]) => {
    const items = Object.values(scale).flat();
    const { step, label } = items[index % items.length];
    return { name: "getClamp", args: [scale, label === `${step}` ? step : label] };
  });

/** A valid call of any fluid function. */
export const fluidCall = fc.oneof(
  { weight: 6, arbitrary: call("calculateClamp", clampConfig) },
  call("calculateClamps", clampsConfig),
  call("generateClamp", merge(fc.oneof(clampConfig, emConfig), prefix)),
  call("generateClamps", merge(clampsConfig, prefix)),
  call("calculateTypeScale", typeConfig),
  call("generateTypeScale", merge(typeConfig, prefix)),
  call("calculateSpaceScale", spaceConfig),
  call("generateSpaceScale", merge(spaceConfig, prefix)),
  call("calculateGrid", gridConfig),
  call("generateGrid", merge(gridConfig, prefix)),
  call("generateTokens", merge(settings, prefix, fc.record({ tokens: named(token) }))),
  call("generateTextStyles", merge(settings, prefix, fc.record({ styles: named(style) }))),
  call("checkWCAG", merge(settings, fc.record({ min: fraction(0, 30, 4), max: fontSize }))),
  call("checkWCAG", merge(settings, fc.record({ min: fc.constant("0.75em"), max: emFontSize }))),
  call("calculateClamp", emConfig),
  short("fluid", anyPair),
  positional("fluid", anyPair),
  short("fluidStops", fc.tuple(stops), optional(printing)),
  short("toViewport", fc.tuple(size), merge(optional(printing), bounds)),
  short("interpolate", ends),
  positional("interpolate", ends),
  lookUp,
);

/** Seeded samples, spread evenly and not crowded at the edges of each range. */
export function sample(arbitrary, count, seed = 1) {
  return fc.sample(arbitrary, { numRuns: count, seed, unbiased: true });
}
