import { parseArgs } from "node:util";
import { FluidFadeError, suggest } from "../core.js";

/** A command's flags, by their long names. */
export type Flags = Record<string, { type: "string" | "boolean"; short?: string }>;

/** What a command was given. */
export interface CommandLine {
  /** The flags that take a value. */
  values: Map<string, string>;
  /** The flags that take none. */
  switches: Set<string>;
  operands: string[];
}

const NEGATIVE_NUMBER = /^-\.?\d/;

/** Reads a command's arguments. Only a command that `takesOperands` may have any. */
export function readCommandLine(
  command: string,
  args: readonly string[],
  flags: Flags,
  { takesOperands = false } = {},
): CommandLine {
  const { tokens } = parseArgs({
    // The parser would take -16 for the flags -1 and -6, so it sees a stand-in.
    args: args.map((word) => (NEGATIVE_NUMBER.test(word) ? "0" : word)),
    options: flags,
    strict: false,
    tokens: true,
  });

  const result: CommandLine = { values: new Map(), switches: new Set(), operands: [] };
  for (const token of tokens) {
    if (token.kind === "positional") {
      const operand = args[token.index] ?? "";
      if (!takesOperands) misuse(command, `unexpected argument "${operand}".`);
      result.operands.push(operand);
    } else if (token.kind === "option") {
      const { name, rawName } = token;
      if (!Object.hasOwn(flags, name)) {
        const meant = suggest(name, Object.keys(flags));
        misuse(command, `unknown option ${rawName}.${meant ? ` Did you mean --${meant}?` : ""}`);
      } else if (flags[name]?.type === "boolean") {
        if (token.inlineValue) misuse(command, `${rawName} takes no value.`);
        result.switches.add(name);
      } else {
        const value = token.inlineValue ? token.value : args[token.index + 1];
        const isFlag = !token.inlineValue && value?.startsWith("--");
        if (!value || isFlag) misuse(command, `${rawName} needs a value.`);
        if (result.values.has(name)) misuse(command, `${rawName} is given twice.`);
        result.values.set(name, value);
      }
    }
  }
  return result;
}

/** Stops for bad usage, and points to the command's help. */
export function misuse(command: string, problem: string): never {
  throw new FluidFadeError(`${command}: ${problem} See fluid-fade ${command} --help.`);
}
