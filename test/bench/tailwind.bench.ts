import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fluid from "fluid-fade/tailwind";
import tailwindClamp from "tailwind-clamp";
import { __unstable__loadDesignSystem as loadDesignSystem, compile } from "tailwindcss";
import { ms, race, report } from "./measure.ts";

const THEME = readFileSync(fileURLToPath(import.meta.resolve("tailwindcss/theme.css")), "utf8");
const NAMES = ["p", "px", "pt", "m", "my", "gap", "w", "h", "top", "indent"];
const TEXT_SIZES = ["base", "lg", "xl", "2xl", "3xl"];

/** 1,000 distinct triples of a name, a start and an end. */
const TRIPLES = [
  ...TEXT_SIZES.flatMap((from, index) =>
    TEXT_SIZES.slice(index + 1).map((to) => ["text", from, to]),
  ),
  ...Array.from({ length: 990 }, (_, index) => {
    const from = 1 + (Math.floor(index / 10) % 10);
    return [NAMES[index % 10], from, from + 1 + Math.floor(index / 100)];
  }),
];
const CLAMP_CLASSES = TRIPLES.map(([name, from, to]) => `clamp-[${name},${from},${to}]`);
const FLUID_CLASSES = TRIPLES.map(([name, from, to]) => `fl-${name}-${from}/${to}`);

function load(loader, plugin) {
  const css = `${THEME} @tailwind utilities; ${plugin ? '@plugin "plugin";' : ""}`;
  return loader(css, { loadModule: async () => ({ module: plugin, base: "" }) });
}

/** A whole build from a cold compiler, so that setting the plugin up counts too. */
async function build(plugin, classes) {
  return (await load(compile, plugin)).build(classes);
}

const builds = {
  peer: () => build(tailwindClamp, CLAMP_CLASSES),
  clamp: () => build(fluid, CLAMP_CLASSES),
  fluid: () => build(fluid, FLUID_CLASSES),
};
for (const [name, run] of Object.entries(builds)) {
  const count = (await run()).match(/^\.(clamp|fl)-/gm).length;
  if (count !== 1000) throw new Error(`${name} built ${count} classes, not 1000.`);
}

const times = await race(builds, { rounds: 61, warmUp: 10 });
for (const [key, name] of [
  ["fluid", "fl-*"],
  ["clamp", "clamp-[…]"],
]) {
  report(`1,000 ${name} classes, speed against tailwind-clamp`, times.peer / times[key], {
    atLeast: 1,
    detail: `${ms(times[key])} against ${ms(times.peer)}`,
  });
}

const plain = await load(loadDesignSystem);
const extended = await load(loadDesignSystem, fluid);
const lists = await race({
  plain: () => plain.getClassList(),
  fluid: () => extended.getClassList(),
});
report("Editor class list, time against no plugin", lists.fluid / lists.plain, {
  detail: `${ms(lists.fluid)} against ${ms(lists.plain)}`,
});

// Any plugin at all makes Tailwind 4 resolve a config, so that cost is shown apart.
const loads = await race({
  none: () => load(loadDesignSystem),
  empty: () => load(loadDesignSystem, () => {}),
  fluid: () => load(loadDesignSystem, fluid),
});
report("Loading the theme, time against an empty plugin", loads.fluid / loads.empty, {
  detail: `${ms(loads.fluid)} against ${ms(loads.empty)}, and ${ms(loads.none)} with none`,
});
