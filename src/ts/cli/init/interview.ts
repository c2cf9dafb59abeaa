/** One question. With `choices` it is a menu, and without them it takes text. */
export interface Question {
  message: string;
  /** What Enter, or `--yes`, answers. */
  suggestion: string;
  /** Each answer with its label. */
  choices?: readonly (readonly [answer: string, label: string])[];
  /** How to answer, shown first. */
  hint?: string;
  /** Something to know first, which even `--yes` shows. */
  note?: string;
  /** Throws a `FluidFadeError` for an answer that will not do. */
  check?: (answer: string) => unknown;
}

export type Ask = (question: Question) => Promise<string>;

/** Puts a question to the user, and returns null if they would go back to the last one. */
export type Prompt = (question: Question, canGoBack: boolean) => Promise<string | null>;

/** Thrown when the user gives up. */
export class Cancelled extends Error {}

class WentBack extends Error {}

/**
 * Runs a script of questions. To go back, it runs the script again and replays every answer but
 * the last, so a script is written straight through, and must change nothing.
 */
export async function interview<Result>(
  script: (ask: Ask) => Promise<Result>,
  prompt: Prompt,
): Promise<Result> {
  const trail: string[] = [];
  const earlier = new Map<string, string>();

  for (;;) {
    let position = 0;
    try {
      return await script(async (question) => {
        const suggestion = earlier.get(question.message) ?? question.suggestion;
        const answer = trail[position] ?? (await prompt({ ...question, suggestion }, position > 0));
        if (answer === null) throw new WentBack();
        earlier.set(question.message, answer);
        trail[position++] = answer;
        return answer;
      });
    } catch (error) {
      if (!(error instanceof WentBack)) throw error;
      trail.pop();
    }
  }
}

/** Asks a question whose answer is yes or no. */
export async function confirm(ask: Ask, message: string, suggestion: boolean): Promise<boolean> {
  const choices = [
    ["yes", "Yes"],
    ["no", "No"],
  ] as const;
  return (await ask({ message, choices, suggestion: suggestion ? "yes" : "no" })) === "yes";
}

/** An `ask` that shows a note before its first question. */
export function withNote(ask: Ask, note: string): Ask {
  let isFirst = true;
  return (question) => {
    const noted = isFirst ? { ...question, note } : question;
    isFirst = false;
    return ask(noted);
  };
}
