import type { Key } from "node:readline";
import { intro, isCancel, log, outro, select, text } from "@clack/prompts";
import type { SelectOptions, TextOptions } from "@clack/prompts";
import { FluidFadeError, formatProblem } from "../../core.js";
import { Cancelled, interview } from "./interview.js";
import type { Ask, Question } from "./interview.js";

const BACK = "<";

// Questions go to stderr, as all messages do.
const STREAMS = { output: process.stderr };

/** Runs a script of questions in the terminal. */
export async function interviewInTerminal<Result>(
  script: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  intro("fluid-fade init", STREAMS);
  log.message(`Enter takes the suggestion, Esc goes back, and Ctrl-C leaves.`, STREAMS);
  const result = await interview(script, prompt);
  outro("That is everything.", STREAMS);
  return result;
}

async function prompt(question: Question, canGoBack: boolean): Promise<string | null> {
  const paragraph = question.note ?? question.hint;
  if (paragraph) log.info(paragraph, STREAMS);

  // The library reports Esc and Ctrl-C alike, as a cancelled question.
  let lastKey: string | undefined;
  const noteKey = (_: unknown, key?: Key): void => void (lastKey = key?.name);
  process.stdin.prependListener("keypress", noteKey);

  // Ctrl-D closes the input with no answer, which leaves Node nothing more to wait for.
  const closed = new AbortController();
  const abort = (): void => closed.abort();
  process.once("beforeExit", abort);
  const common = { ...STREAMS, message: question.message, signal: closed.signal };
  const answer = await (question.choices
    ? select({ ...common, ...asMenu(question, canGoBack) })
    : text({ ...common, ...asField(question) }));
  process.off("beforeExit", abort);
  process.stdin.off("keypress", noteKey);

  if (!isCancel(answer)) return isBack(answer) ? null : answer.trim() || question.suggestion;
  if (lastKey === "escape") return null;
  throw new Cancelled();
}

function asMenu(
  { suggestion, choices = [] }: Question,
  canGoBack: boolean,
): Omit<SelectOptions<string>, "message"> {
  const options = choices.map(([value, label]) => ({ value, label }));
  if (canGoBack) options.push({ value: BACK, label: "Go back" });
  return { options, initialValue: suggestion };
}

function asField({ suggestion, check }: Question): Omit<TextOptions, "message"> {
  return {
    placeholder: suggestion,
    defaultValue: suggestion,
    validate(answer = "") {
      try {
        if (!isBack(answer)) check?.(answer.trim() || suggestion);
        return undefined;
      } catch (error) {
        if (!(error instanceof FluidFadeError)) throw error;
        // The question is on screen, so the name of the function that refused adds nothing.
        return error.expected === undefined ? error.message : `${formatProblem(error)}.`;
      }
    },
  };
}

function isBack(answer: string): boolean {
  return [BACK, "back"].includes(answer.trim().toLowerCase());
}
