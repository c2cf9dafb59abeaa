import { testGolden } from "./golden.ts";

const mask = (...args) => ({ name: "calculateFadeMask", args });
const linear = (edges, size) => mask({ edges, size, easing: "linear" });

testGolden("fade-values", [
  mask(),
  linear("all"),
  linear(["end", "start", "y", "top"], "2REM"),
  linear(["top-left", "top-right", "bottom-left", "bottom-right"], "30%"),
  linear("radial", "var(--gap, 1em)"),
  linear("x", 0),
  linear(null, 1 / 3),
  linear("top", "clamp(1rem, 0.8571rem + -0.7143vw, 1.5rem)"),
  mask({ edge: "top", easing: "linear", minWidth: 400 }),
]);

testGolden("fade-errors", [
  mask("top"),
  linear("middle"),
  linear(["top", 1]),
  linear("top left"),
  linear([]),
  linear("top", -4),
  linear("top", "10deg"),
  linear("top", "large"),
  linear("top", NaN),
  linear("top", [8, 16]),
  linear("top", "rgb(0, 0, 0)"),
  linear("top", "var(--gap"),
  linear("top", "var(--a); color: var(--b)"),
  mask({ easing: "ease-in" }),
]);
