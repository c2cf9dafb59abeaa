// Polls, since that works alike when an editor replaces a file, when a file is yet to be made, and
// on a shared drive. There are only a few files to look at.
import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { FluidFadeError } from "../../core.js";
import { say } from "../output.js";

/** A build tells this of each file just before reading it, so that no edit goes unseen. */
export interface Watcher {
  addInput(path: string): void;
  /** An output is watched only after a failure, which it may have caused. */
  addOutput(path: string): void;
}

const INTERVAL_MS = 100;

/** Builds now, and after each change, until the process is stopped. */
export async function watch(build: (watcher: Watcher) => Promise<unknown>): Promise<never> {
  for (;;) {
    const inputs = new Map<string, string>();
    const outputs = new Map<string, string>();
    try {
      await build({
        addInput: (path) => inputs.set(path, readStamp(path)),
        addOutput: (path) => outputs.set(path, readStamp(path)),
      });
      outputs.clear();
    } catch (error) {
      if (!(error instanceof FluidFadeError)) throw error;
      say(error.message);
    }

    say("waiting for a change. Ctrl-C stops.");
    const watched = [...inputs, ...outputs];
    while (watched.every(([path, stamp]) => readStamp(path) === stamp)) {
      await setTimeout(INTERVAL_MS);
    }
  }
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
