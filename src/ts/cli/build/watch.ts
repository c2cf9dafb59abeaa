// Polls, since that works alike when an editor replaces a file, when a file is yet to be made, and
// on a shared drive. There are only a few files to look at.
import { existsSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { FluidFadeError } from "../../core.js";
import type { Warn } from "../../tokens/config/config.js";
import { say, warn } from "../output.js";
import { writeFiles } from "../write.js";
import type { Update } from "../write.js";
import { createLoopGuard } from "./loop-guard.js";

/** A config that has been read, and the files that it writes. */
export interface Job {
  paths: string[];
  /** Reads those files afresh, and works out the text that each should have. */
  plan: () => Update[];
}

/** Reads the config. It names each file just before reading it, so that no edit goes unseen. */
type Load = (warn: Warn, onInput: (path: string) => void) => Promise<Job>;

/** Each file's path, with its stamp from just before it was read. */
type Stamps = Map<string, string>;

const INTERVAL_MS = 100;

/** An output gets longer to settle, since replacing it would lose the rest of a slow save. */
const OUTPUT_QUIET_MS = 500;

const WAITING = "waiting for a change. Ctrl-C stops.";

/** Builds now, and after each change to an input or an output, until the process is stopped. */
export async function watch(load: Load): Promise<never> {
  const built = new Set<string>();
  for (;;) {
    const inputs: Stamps = new Map();
    const onInput = (path: string): void => void inputs.set(path, readStamp(path));
    const job = await load(createWarnOnce(), onInput).catch(report);
    if (job) await keepUpToDate(job, inputs, built);
    else await waitForSave(inputs, new Map());
  }
}

/** Writes a job's files whenever one is stale, until an input changes. */
async function keepUpToDate(job: Job, inputs: Stamps, built: Set<string>): Promise<void> {
  const mayWrite = createLoopGuard();
  let wasUpToDate = false;

  function isWhole([{ path, text }]: Update): boolean {
    const isEmptied = text === "" && built.has(path) && existsSync(path);
    if (isEmptied) warn(`${path} is empty, so it may be half saved. Save or delete it to go on.`);
    return !isEmptied;
  }

  do {
    const outputs = new Map(job.paths.map((path) => [path, readStamp(path)]));
    try {
      const updates = job.plan().filter((update) => isWhole(update) && mayWrite(update));
      // Most saves of an output leave it up to date, as our own do. Those need no message.
      if (!wasUpToDate || updates.some(([file, text]) => text !== file.text)) {
        await writeFiles(updates);
        say(WAITING);
      }
      for (const path of job.paths) built.add(path);
      wasUpToDate = true;
    } catch (error) {
      report(error);
      wasUpToDate = false;
    }
    await waitForSave(inputs, outputs);
  } while (!hasChanged(inputs));
}

function report(error: unknown): undefined {
  if (!(error instanceof FluidFadeError)) throw error;
  say(error.message);
  say(WAITING);
}

/** A format repeats its warnings each time that an output is looked at. */
function createWarnOnce(): Warn {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn(message);
    said.add(message);
  };
}

/** Waits until a file has changed, and then until all are quiet. */
async function waitForSave(inputs: Stamps, outputs: Stamps): Promise<void> {
  const seen = new Map([...inputs, ...outputs]);
  while (!hasChanged(seen)) await setTimeout(INTERVAL_MS);
  do {
    const pause = hasChanged(outputs) ? OUTPUT_QUIET_MS : INTERVAL_MS;
    for (const path of seen.keys()) seen.set(path, readStamp(path));
    await setTimeout(pause);
  } while (hasChanged(seen));
}

function hasChanged(stamps: Stamps): boolean {
  return [...stamps].some(([path, stamp]) => readStamp(path) !== stamp);
}

/** Text that changes whenever the file does. */
function readStamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "unreadable";
  }
}
