// The fade's fields: which of them apply, what each takes, and the fade that they make.
import { readDepth } from "../../../src/ts/core.js";
import { AXES, EASINGS, EDGES, EXAMPLE_NAMES, FORMAT_NAMES, KINDS } from "./fade/choices.js";
import type { ExampleName, Fade, FormatName, Kind } from "./fade/choices.js";
import { checkFields, passes } from "./problems.js";
import type { Problems, Rule, Rules } from "./problems.js";
import { tidy, toItems } from "./state.js";
import type { Field, State } from "./state.js";

const SIZE: Rule = {
  // The library does not look inside a calc(), so the browser is asked too.
  accepts: (size) => passes(() => CSS.supports("padding-top", readDepth("", "", size))),
  advice: "Write a length of 0 or more, such as 48px, 10% or calc(1rem + 2vw).",
};

const RULES: Rules = {
  "fade.kind": oneOf(KINDS, "Choose Scroll fade, Shadow or Static fade."),
  "fade.axis": oneOf(AXES, "Choose Both, Vertical or Horizontal."),
  "fade.edges": { ...oneOf(EDGES, "Choose from the pictures."), isList: true },
  "fade.size": SIZE,
  "fade.shadowSize": SIZE,
  "fade.easing": oneOf(EASINGS, "Choose Smooth or Linear."),
  "fade.arrows": oneOf(["false", "true"], "Choose Off or On."),
  "fade.example": oneOf(EXAMPLE_NAMES, "Choose List, Table or Code block."),
  "fade.format": oneOf(FORMAT_NAMES, "Choose HTML, Sass, React or Tailwind."),
};

const UNUSED_FIELDS: Record<Kind, Field[]> = {
  scroll: ["fade.edges", "fade.shadowSize"],
  shadow: ["fade.edges", "fade.size", "fade.easing"],
  static: ["fade.axis", "fade.shadowSize", "fade.arrows"],
};

/** The fields that do not apply to the chosen kind. They keep their text, right or wrong. */
export function listUnusedFields(state: State): Field[] {
  return UNUSED_FIELDS[pick(KINDS, state["fade.kind"])];
}

/** What is wrong in the fade's fields that apply. */
export function checkFades(state: State): Problems {
  const problems = checkFields(state, RULES);
  if (toItems(state["fade.edges"]).length === 0) {
    problems.set("fade.edges", "must have at least one choice.");
  }
  for (const field of listUnusedFields(state)) problems.delete(field);
  return problems;
}

/** A state's fade, once `checkFades` finds no problem. */
export function readFade(state: State): Fade {
  const kind = pick(KINDS, state["fade.kind"]);
  const size = readDepth("", "", tidy(state[kind === "shadow" ? "fade.shadowSize" : "fade.size"]));
  const easing = pick(EASINGS, state["fade.easing"]);
  if (kind === "static") {
    const chosen = toItems(state["fade.edges"]);
    return { kind, size, easing, edges: EDGES.filter((edge) => chosen.includes(edge)) };
  }

  const axis = pick(AXES, state["fade.axis"]);
  const hasArrows = tidy(state["fade.arrows"]) === "true";
  if (kind === "shadow") return { kind, size, axis, hasArrows };
  return { kind, size, easing, axis, hasArrows };
}

/** Which code to show, once `checkFades` finds no problem. */
export function readCodeChoice(state: State): { example: ExampleName; format: FormatName } {
  return {
    example: pick(EXAMPLE_NAMES, state["fade.example"]),
    format: pick(FORMAT_NAMES, state["fade.format"]),
  };
}

function oneOf(choices: readonly string[], advice: string): Rule {
  return { accepts: (text) => choices.includes(text), advice };
}

/** The choice that a field names, or else the first. */
function pick<Choice>(choices: readonly [Choice, ...Choice[]], text: string): Choice {
  return choices.find((choice) => choice === tidy(text)) ?? choices[0];
}
