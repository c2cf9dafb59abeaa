import { FluidFadeError, suggest } from "../core.js";
import { EXIT, print, say } from "./output.js";

interface Command {
  /** Returns the exit code. */
  run(args: string[]): number | Promise<number>;
}

// Loaded on demand, so that `clamp` does not wait for a CSS parser or a prompt library.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["clamp", () => import("./clamp.js")],
  ["build", () => import("./build/index.js")],
  ["init", () => import("./init/index.js")],
  ["check", () => import("./check/index.js")],
]);

/** Runs the program with these arguments, and returns its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof FluidFadeError)) throw error;
    say(error.message);
    return EXIT.mistake;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;

  if (name === undefined || name === "help" || flags.includes("--help") || flags.includes("-h")) {
    const { findHelp } = await import("./help.js");
    if (name === undefined) {
      process.stderr.write(findHelp(args));
      return EXIT.mistake;
    }
    print(findHelp(args));
    return EXIT.ok;
  }

  if (flags.includes("--version") || flags.includes("-v")) {
    const { readVersion } = await import("./help.js");
    print(`${readVersion()}\n`);
    return EXIT.ok;
  }

  const load = COMMANDS.get(name);
  if (!load) {
    const meant = suggest(name, [...COMMANDS.keys()]);
    const hint = meant ? ` Did you mean "${meant}"?` : "";
    const advice = name.startsWith("-") ? " Options go after the command." : hint;
    throw new FluidFadeError(`unknown command "${name}".${advice} See fluid-fade --help.`);
  }
  return (await load()).run(rest);
}
