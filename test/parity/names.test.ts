import * as core from "fluid-fade";
import { expect, test } from "vitest";
import { sassMembers } from "../support/sass.ts";

/** `@use … with` and `@error` do these two jobs in Sass. */
const TYPESCRIPT_ONLY = ["FluidFadeError", "createFluid"];

/** Mixins that style an element. */
const SASS_ONLY = /^(fade-mask(-[a-z-]+)?|scroll-fade|scroll-shadow)$/;

test("each public name exists in both languages", () => {
  const { functions, mixins } = sassMembers("pkg:fluid-fade");
  const inSass = [...functions, ...mixins].filter((name) => !SASS_ONLY.test(name));
  const inTypeScript = Object.keys(core).filter((name) => !TYPESCRIPT_ONLY.includes(name));
  expect(inSass.toSorted()).toEqual(inTypeScript.toSorted());
});

test("createFluid returns every name in the fluid half", () => {
  const { functions, mixins } = sassMembers("pkg:fluid-fade/fluid");
  expect(Object.keys(core.createFluid()).toSorted()).toEqual([...functions, ...mixins].toSorted());
});

test("the bundled Sass has the same members as its source", () => {
  expect(sassMembers("pkg:fluid-fade")).toEqual(sassMembers("src/scss"));
});
