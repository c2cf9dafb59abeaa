// The JSON Schema of fluid-fade.config.json, which the build writes to schema.json.
import { DEFAULTS, LABEL_STYLES, MAX_PRECISION, MAX_STEPS, RATIOS } from "../dist/core.js";
import { BLOCK_FORMATS, FORMATS } from "../dist/tokens/write/formats.js";
import { DEFAULT_BREAKPOINTS } from "../dist/tokens/config/stepped.js";

const NUMBER = String.raw`(\d*\.)?\d+([eE][+-]?\d+)?`;
const UNITS = ["v", "sv", "lv", "dv", "cq"].flatMap((box) =>
  ["w", "h", "i", "b", "min", "max"].map((axis) => box + axis),
);

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const refs = (names, to) => Object.fromEntries(names.map((name) => [name, ref(to ?? name)]));
const text = (pattern) => ({ type: "string", pattern });
const orNull = (...choices) => ({ anyOf: [...choices, { type: "null" }] });
const oneOrMany = (item) => orNull({ type: "array", items: item }, item);
const count = (maximum, minimum = 0) =>
  orNull({ type: "integer", minimum, maximum }, ref("numberAsText"));
const tuple = (items, minItems, maxItems = minItems) => ({
  type: "array",
  items,
  minItems,
  maxItems,
});

/** An editor shows no description that stands right beside a reference. */
const described = (description, name) => ({ description, allOf: [ref(name)] });

const named = (type, entry) => ({ type, propertyNames: ref("name"), additionalProperties: entry });

const prefix = (fallback) => ({
  description: "What each name starts with, after its two dashes.",
  default: fallback,
  anyOf: [ref("name"), { enum: ["", null] }],
});

/** An object that may have these keys and no other. */
const exactly = (required, properties) => ({
  type: "object",
  required,
  properties,
  additionalProperties: false,
});

/** An object that has these keys, and may have any of the settings too. */
const withSettings = (required, properties) =>
  exactly(required, { ...properties, ...refs(Object.keys(DEFAULTS)) });

const SETTINGS = {
  minWidth: {
    description: "The width where scaling starts.",
    default: DEFAULTS.minWidth,
    ...orNull(ref("width")),
  },
  maxWidth: {
    description: "The width where scaling stops.",
    default: DEFAULTS.maxWidth,
    ...orNull(ref("width")),
  },
  relativeTo: {
    description:
      "What sizes grow with: viewport-width (vw), viewport (vi), container (cqi) or a unit.",
    default: "viewport-width",
    enum: ["viewport-width", "viewport", "container", ...UNITS, null],
  },
  usePx: { description: "Print px, not rem.", default: DEFAULTS.usePx, type: ["boolean", "null"] },
  rootFontSize: {
    description: "The px in one rem.",
    default: DEFAULTS.rootFontSize,
    ...orNull({ type: "number", exclusiveMinimum: 0 }, text(`^\\+?${NUMBER}(px|PX)?$`)),
  },
  precision: {
    description: "The decimals to print.",
    default: DEFAULTS.precision,
    ...count(MAX_PRECISION),
  },
  wcag: {
    description: "What to do when text cannot be zoomed to 200% (WCAG 1.4.4).",
    default: DEFAULTS.wcag,
    enum: ["warn", "error", "ignore", null],
  },
};

const ENDS = {
  minSize: described("The size at minWidth and below.", "length"),
  maxSize: described("The size at maxWidth and above.", "length"),
};

const TYPE = withSettings(["minFontSize", "maxFontSize", "minTypeScale", "maxTypeScale"], {
  minFontSize: described("The size of step 0 at minWidth.", "length"),
  maxFontSize: described("The size of step 0 at maxWidth.", "length"),
  minTypeScale: described("The ratio between steps at minWidth.", "ratio"),
  maxTypeScale: described("The ratio between steps at maxWidth.", "ratio"),
  positiveSteps: {
    description: "How many steps lie above step 0.",
    default: 0,
    ...count(MAX_STEPS),
  },
  negativeSteps: {
    description: "How many steps lie below step 0.",
    default: 0,
    ...count(MAX_STEPS),
  },
  labelStyle: {
    description: "How steps are named: -1 0 1 2, sm base lg xl, or s m l xl.",
    default: "utopia",
    enum: [...LABEL_STYLES, null],
  },
  prefix: prefix("step-"),
});

const SPACE = withSettings(["minSize", "maxSize"], {
  minSize: described("The base size, s, at minWidth.", "length"),
  maxSize: described("The base size, s, at maxWidth.", "length"),
  positiveSteps: {
    description: "Multipliers of 1 or more, for m, l, xl and so on.",
    ...oneOrMany(ref("largerMultiplier")),
  },
  negativeSteps: {
    description: "Multipliers from 0 to 1, for xs, 2xs and so on.",
    ...oneOrMany(ref("smallerMultiplier")),
  },
  customSizes: { description: "Extra pairs, such as s-l.", ...oneOrMany(text("^\\w+-\\w+$")) },
  allPairs: {
    description: "Pair every size with every other.",
    default: false,
    type: ["boolean", "null"],
  },
  prefix: prefix("space-"),
});

const GRID = withSettings(["minGutter", "maxGutter", "columnMaxWidth"], {
  minGutter: described("The gutter at minWidth and below.", "length"),
  maxGutter: described("The gutter once the grid has its full width.", "length"),
  columnMaxWidth: described("One column's width once the grid has its full width.", "length"),
  columns: { description: "How many columns there are.", default: 12, ...count(MAX_STEPS, 1) },
  prefix: prefix("grid-"),
});

const STOPS = {
  description: "Sizes at two or more widths: as [width, size] pairs, or by width.",
  anyOf: [
    { type: "array", minItems: 2, items: tuple([ref("width"), ref("length")], 2) },
    {
      type: "object",
      minProperties: 2,
      propertyNames: ref("width"),
      additionalProperties: ref("length"),
    },
  ],
};

const TOKENS = named("object", {
  anyOf: [
    { description: "The size at minWidth, then the size at maxWidth.", ...tuple(ref("length"), 2) },
    withSettings(["minSize", "maxSize"], ENDS),
    withSettings(["stops"], { stops: STOPS }),
  ],
});

const STYLES = named("object", {
  anyOf: [
    {
      description: "The size at minWidth, the size at maxWidth, and optionally a line height.",
      ...tuple([ref("length"), ref("length"), ref("lineHeight")], 2, 3),
    },
    withSettings(["minSize", "maxSize"], {
      ...ENDS,
      lineHeight: described("A number, any CSS value, or a pair such as [1.3, 1.1].", "lineHeight"),
      letterSpacing: described("A number of px, or any CSS value.", "cssValue"),
      fontWeight: described("A number, or any CSS value.", "cssValue"),
    }),
  ],
});

const STEPS = {
  type: "object",
  required: ["base"],
  properties: {
    base: described("The size below every breakpoint.", "length"),
    ...refs(Object.keys(DEFAULT_BREAKPOINTS), "step"),
  },
  additionalProperties: ref("step"),
};

const path = (description) => ({ description, type: "string", minLength: 1 });

const OUTPUT = {
  anyOf: [
    exactly(["out"], {
      out: path("A file to replace whole, relative to this config."),
      format: {
        description: "The default is css, or scss, json or ts for a file with that extension.",
        enum: [...FORMATS, null],
      },
    }),
    exactly(["into"], {
      into: path("A stylesheet that keeps the tokens in a marked block, relative to this config."),
      format: {
        description: "The default is the format that the block has, or else css.",
        enum: [...BLOCK_FORMATS, null],
      },
    }),
  ],
};

const paths = (description) => ({
  description,
  ...orNull({ type: "array", items: { type: "string", minLength: 1 } }),
});

/** An item of designTokens that names its files with these keys. */
const designFiles = (files) =>
  exactly(Object.keys(files), {
    ...files,
    shared: paths(
      "More files for aliases to read. A token there is printed if its alias leads to a mode.",
    ),
    skip: paths("Paths of tokens to leave out, such as dialog.*"),
    prefix: prefix(""),
  });

const ONE_FILE = path("A file, or FILE#Set, that has both ends of each size.");

const DESIGN_SOURCE = {
  anyOf: [
    ONE_FILE,
    designFiles({ file: ONE_FILE }),
    designFiles({
      min: path("The file, or FILE#Set, for the narrow mode."),
      max: path("The file, or FILE#Set, for the wide mode."),
    }),
    designFiles({
      modes: {
        description: "The file for each of two or more widths. A size passes through them all.",
        type: "object",
        minProperties: 2,
        propertyNames: ref("width"),
        additionalProperties: path("The file, or FILE#Set, for this width."),
      },
    }),
  ],
};

/** A section that is a map of names, or a config that holds one under `key`. */
const namesOrConfig = (key, defaultPrefix) =>
  orNull(ref(key), withSettings([key], { [key]: ref(key), prefix: prefix(defaultPrefix) }));

export const SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "fluid-fade config",
  description: "A project's widths and tokens, for the command line and the plugins.",
  ...withSettings(["version"], {
    $schema: { type: "string" },
    version: { description: "The version of this format.", enum: [1, "1"] },
    type: {
      description: "A fluid type scale: --step-0, --step-1 and so on.",
      ...orNull(ref("type")),
    },
    space: {
      description: "A fluid space scale: --space-s, --space-s-m and so on.",
      ...orNull(ref("space")),
    },
    grid: {
      description: "A grid: --grid-max-width, --grid-gutter and --grid-columns.",
      ...orNull(ref("grid")),
    },
    tokens: { description: "Named fluid sizes.", ...namesOrConfig("tokens", "") },
    textStyles: {
      description: "Named font sizes, each with what goes with it.",
      ...namesOrConfig("styles", "text-"),
    },
    stepped: {
      description:
        "Named sizes that jump at breakpoints. A breakpoint that is left out keeps the size before it.",
      ...named(["object", "null"], ref("steps")),
    },
    breakpoints: {
      description:
        "Widths for stepped tokens, beside or in place of Tailwind's sm, md, lg, xl and 2xl. null removes one.",
      ...named(["object", "null"], orNull(ref("width"))),
    },
    designTokens: {
      description:
        "Files of design tokens, relative to this config. Each pair of sizes becomes a token.",
      ...oneOrMany(ref("designSource")),
    },
    outputs: {
      description: "The files that `fluid-fade build` writes.",
      ...orNull({ type: "array", items: OUTPUT }),
    },
  }),
  definitions: {
    name: text("^([\\w-]|[^\\x00-\\x7f])+$"),
    numberAsText: text(`^[+-]?${NUMBER}$`),
    length: { anyOf: [{ type: "number" }, text(`^[+-]?${NUMBER}(px|rem|PX|REM)?$`)] },
    width: { anyOf: [{ type: "number", minimum: 0 }, text(`^\\+?${NUMBER}(px|r?em|PX|R?EM)?$`)] },
    ratio: {
      anyOf: [
        { type: "number", exclusiveMinimum: 0 },
        { enum: Object.keys(RATIOS) },
        ref("numberAsText"),
      ],
    },
    cssValue: { type: ["number", "string", "null"] },
    lineHeight: { anyOf: [ref("cssValue"), tuple(ref("length"), 2)] },
    largerMultiplier: { anyOf: [{ type: "number", minimum: 1 }, ref("numberAsText")] },
    smallerMultiplier: { anyOf: [{ type: "number", minimum: 0, maximum: 1 }, ref("numberAsText")] },
    step: { description: "The size from this breakpoint up.", ...orNull(ref("length")) },
    ...SETTINGS,
    type: TYPE,
    space: SPACE,
    grid: GRID,
    tokens: TOKENS,
    styles: STYLES,
    steps: STEPS,
    designSource: DESIGN_SOURCE,
  },
};
