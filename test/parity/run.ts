import * as core from "fluid-fade";
import { parse } from "postcss";
import * as sass2 from "sass";
import * as sass179 from "sass-1.79";
import { expect, vi } from "vitest";
import { compile, EMBEDDED } from "../support/sass.ts";
import { callToSass, isMixin } from "./call.ts";

export const COMPILERS = { "sass-embedded": EMBEDDED, "sass 2": sass2, "sass 1.79": sass179 };

/** Every supported compiler in each output style, as `[title, options]`. */
export const TARGETS = Object.entries(COMPILERS).flatMap(([name, compiler]) =>
  ["expanded", "compressed"].map((style) => [`${name}, ${style}`, { compiler, style }]),
);

/** Runs calls in TypeScript. Returns `{ outcomes, warnings }`. */
export function runTypeScript(calls, library = core) {
  const warnings = [];
  const warn = vi.spyOn(console, "warn");
  const outcomes = calls.map(({ name, args, options }) => {
    const own = [];
    warn.mockImplementation((message) => own.push(message));
    try {
      const result = library[name](...args, ...(options ? [options] : []));
      warnings.push(...own);
      return { result: isMixin({ name }) ? Object.entries(result) : result };
    } catch (error) {
      if (!(error instanceof core.FluidFadeError)) throw error;
      return { error: error.message };
    }
  });
  warn.mockRestore();
  return { outcomes, warnings };
}

/**
 * Runs calls in Sass. Sass cannot catch, so each call that `expected` says will fail gets a
 * compilation of its own, and the rest share one.
 */
export function runSass(calls, expected, { use = '"pkg:fluid-fade" as *', ...target } = {}) {
  const header = `@use "sass:math"; @use ${use};\n`;
  const captured = new Map();
  const functions = {
    "capture($index, $value)": ([index, value]) => {
      captured.set(index.value, fromSass(value));
      return value;
    },
  };

  const options = { ...target, functions };

  const rules = calls.map((call, index) => {
    const source = callToSass(call);
    if (isMixin(call)) return `.c${index} { @include ${source}; }`;
    // A string goes through the CSS, to show that it prints unquoted and unchanged.
    if (typeof expected[index].result === "string") return `.c${index} { value: ${source}; }`;
    return `$_: capture(${index}, ${source});`;
  });

  const passing = rules.filter((_, index) => !expected[index].error).join("\n");
  const { css, warnings } = compile(header + passing, options);
  const printed = new Map(parse(css).nodes.map((rule) => [rule.selector, rule.nodes]));

  const outcomes = calls.map((call, index) => {
    if (expected[index].error) {
      try {
        return { result: compile(header + rules[index], options).css };
      } catch (error) {
        return { error: error.sassMessage };
      }
    }
    if (captured.has(index)) return { result: captured.get(index) };
    const declarations = (printed.get(`.c${index}`) ?? []).map(({ prop, value }) => [prop, value]);
    return { result: isMixin(call) ? declarations : declarations[0][1] };
  });
  return { outcomes, warnings };
}

function fromSass(value) {
  if (value.realNull === null) return null;
  if ("text" in value) return value.text;
  if ("value" in value) return value.hasUnits ? String(value) : value.value;
  const map = value.asList.size > 0 && value.tryMap();
  if (!map) return value.asList.toArray().map(fromSass);
  return Object.fromEntries([...map.contents].map(([key, item]) => [key.text, fromSass(item)]));
}

/** Expects the same results, errors and warnings from both languages. Returns the outcomes. */
export function expectParity(calls, target, library) {
  const typescript = runTypeScript(calls, library);
  const sass = runSass(calls, typescript.outcomes, target);

  // As JSON, so that the order of keys counts too.
  const differences = calls
    .map((call, index) => ({
      call: callToSass(call),
      typescript: JSON.stringify(typescript.outcomes[index]),
      sass: JSON.stringify(sass.outcomes[index]),
    }))
    .filter((both) => both.typescript !== both.sass);
  expect(differences.slice(0, 3)).toEqual([]);
  expect(sass.warnings).toEqual(typescript.warnings);
  return typescript.outcomes;
}
