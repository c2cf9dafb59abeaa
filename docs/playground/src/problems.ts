// Mistakes, in the form's own words. The library stops at its first, so each field is tried alone.
import { FluidFadeError } from "../../../src/ts/core.js";
import { isField, tidy, toItems } from "./state.js";
import type { Field, State } from "./state.js";

/** What is wrong with each field, as a message that will follow the field's label. */
export type Problems = Map<Field, string>;

/** What one field takes. */
export interface Rule {
  /** Whether the field's text is right, or for a list, one of its items. */
  accepts: (text: string, state: State) => boolean;
  /** A sentence that says what to write. */
  advice: string | ((state: State) => string);
  isList?: boolean;
}

export type Rules = Partial<Record<Field, Rule>>;

/** The problem of each field that breaks its rule. */
export function checkFields(state: State, rules: Rules): Problems {
  const problems: Problems = new Map();
  for (const [field, { accepts, advice, isList }] of Object.entries(rules)) {
    if (!isField(field)) continue;
    const texts = isList ? toItems(state[field]) : [tidy(state[field])];
    const wrong = texts.find((text) => !accepts(text, state));
    if (wrong === undefined) continue;

    const fault = wrong ? `cannot ${isList ? "have" : "be"} “${wrong}”.` : "is empty.";
    problems.set(field, `${fault} ${typeof advice === "string" ? advice : advice(state)}`);
  }
  return problems;
}

/** What a call to the library returns, or the error with which the library refuses it. */
export function attempt<Result>(call: () => Result): Result | FluidFadeError {
  try {
    return call();
  } catch (error) {
    if (error instanceof FluidFadeError) return error;
    throw error;
  }
}

/** Whether a test is true. It is false if the library refuses what the test gives it. */
export function passes(test: () => boolean): boolean {
  return attempt(test) === true;
}
