import fluid from "fluid-fade/postcss";
import pxToViewport from "fluid-fade/postcss/px-to-viewport";
import postcss from "postcss";
import original from "postcss-px-to-viewport";
import fork from "postcss-px-to-viewport-8-plugin";
import { readLibraries } from "../postcss/support.ts";
import { ms, race, report } from "./measure.ts";

const OPTIONS = { viewportWidth: 375 };

// With no plugin at all, PostCSS would not even parse.
const parseAndPrint = { postcssPlugin: "nothing", Once() {} };

function runner(plugin, css) {
  const processor = postcss([plugin]);
  // The CSS is turned into bytes, since a string that nobody reads is never really built.
  return () => Buffer.from(processor.process(css, { from: "app.css", map: false }).css);
}

const libraries = readLibraries();
for (const [name, css] of Object.entries(libraries)) {
  const times = await race(
    {
      bare: runner(parseAndPrint, css),
      ours: runner(pxToViewport(OPTIONS), css),
      original: runner(original(OPTIONS), css),
      fork: runner(fork(OPTIONS), css),
      fluid: runner(fluid(), css),
    },
    { rounds: 201, warmUp: 10 },
  );
  const compare = (label, first, second, target) =>
    report(`${name}: ${label}`, times[first] / times[second], {
      ...(name !== "Vant" && target),
      detail: `${ms(times[first])} against ${ms(times[second])}`,
    });

  compare("px-to-viewport's time over parse-and-print", "ours", "bare", { atMost: 1.15 });
  compare("postcss-px-to-viewport's time over ours", "original", "ours", { atLeast: 1 });
  compare("the 8-plugin fork's time over ours", "fork", "ours", { atLeast: 1 });
  compare("fluid-fade/postcss's time over parse-and-print", "fluid", "bare");
}

const shadows = (count) => `a{box-shadow:${Array(count).fill("2px 4px red").join(",")}}`;
const keeping = pxToViewport({ ...OPTIONS, keepOriginal: true });
// Both are too large for V8's young heap, which would make a small run look cheap. Quadratic is 4×.
const kept = await race(
  { small: runner(keeping, shadows(20_000)), large: runner(keeping, shadows(40_000)) },
  { rounds: 7, warmUp: 1 },
);
report("Twice 20,000 shadows in one value, with keepOriginal", kept.large / kept.small, {
  atMost: 2.6,
  detail: `${ms(kept.large)} against ${ms(kept.small)}`,
});

// How parse-and-print grows is shown too, since it is most of the time.
const tokens = (count) =>
  `:root{${Array.from({ length: count }, (_, index) => `--size-${index}:${index}px`).join(";")}}`;
for (const [name, small, large] of [
  ["Vant", libraries.Vant, libraries.Vant.repeat(10)],
  ["one rule of px tokens", tokens(2000), tokens(20_000)],
]) {
  const runSmall = runner(pxToViewport(OPTIONS), small);
  const runBare = runner(parseAndPrint, small);
  // Ten small runs make as much garbage as a large one, so both pay for collecting it.
  const tenTimes = (run) => () => Array.from({ length: 10 }, run);
  const times = await race({
    small: tenTimes(runSmall),
    large: runner(pxToViewport(OPTIONS), large),
    bareSmall: tenTimes(runBare),
    bareLarge: runner(parseAndPrint, large),
  });
  const bare = (10 * times.bareLarge) / times.bareSmall;
  report(`Ten times the CSS: ${name}`, (10 * times.large) / times.small, {
    atMost: 12,
    detail: `${ms(times.large)} against ${ms(times.small / 10)}; parse-and-print ${bare.toFixed(2)}×`,
  });
}
