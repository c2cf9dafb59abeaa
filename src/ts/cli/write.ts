import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { FluidFadeError } from "../core.js";
import { encode } from "../tokens/files/encoding.js";
import { explain } from "../tokens/files/read-file.js";
import type { TextFile } from "../tokens/files/text-file.js";
import { findRealPath } from "./files.js";
import { say, warn } from "./output.js";

/** A file as it is, and the text that it should have. */
export type Update = [file: TextFile, text: string];

interface Change {
  /** The file's path in messages. */
  name: string;
  target: string;
  draft: string;
  before: Buffer;
  after: Buffer;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const STDOUT = 1;

const MAX_TRIES = 10;

/** What Windows says while an indexer or a virus scanner has a file open. */
const BUSY_CODES = ["EPERM", "EBUSY", "EACCES"];
const BUSY_PAUSES_MS = [20, 40, 80, 160, 320, 640, 1280];

/** Someone saved a file after it was read, so its draft would undo their work. */
class FileChanged extends FluidFadeError {}

/** Runs a task that reads files and writes them. If one is saved in between, it starts again. */
export async function retryOnSave(task: () => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await task();
    } catch (error) {
      if (!(error instanceof FileChanged) || tries === MAX_TRIES) throw error;
      say(`${error.message} Starting again.`);
    }
  }
}

/**
 * Gives files new text. Each is drafted beside its target, and no target is replaced until every
 * draft is on the disk. So none is ever seen half written.
 */
export async function writeFiles(updates: readonly Update[]): Promise<void> {
  const changes = updates
    .filter(([file, text]) => text !== file.text)
    .map(([file, text]): Change => {
      const target = findRealPath(file.path);
      const draft = join(dirname(target), `.fluid-fade-${randomUUID()}.tmp`);
      const [before, after] = [encode(file), encode({ ...file, text })];
      return { name: file.path, target, draft, before, after };
    });

  const newFolders: string[] = [];
  const replaced: string[] = [];
  const listReplaced = (): string => `Already replaced: ${replaced.join(", ")}.`;
  function discard(): void {
    for (const { draft } of changes) if (fs.existsSync(draft)) fs.rmSync(draft);
    for (const folder of newFolders.toReversed()) removeIfEmpty(folder);
  }
  function abandon(signal: NodeJS.Signals): void {
    discard();
    const subject = changes.length > 1 ? "Each file" : changes[0]?.name;
    say(`interrupted. ${replaced.length > 0 ? listReplaced() : `${subject} is as it was.`}`);
    // As a shell reports a program that a signal ended: 130 for Ctrl-C.
    process.exit(128 + constants.signals[signal]);
  }

  let current = "";
  for (const signal of STOP_SIGNALS) process.once(signal, abandon);
  try {
    for (const change of changes) {
      current = change.name;
      newFolders.push(...listMissingFolders(change.target));
      fs.mkdirSync(dirname(change.target), { recursive: true });
      await writeDraft(change);
    }
    // A save during the drafts stops every file. Renames take time too, so each has its own check.
    for (const change of changes) {
      current = change.name;
      await retryWhileBusy(() => refuseChanged(change));
    }
    for (const change of changes) {
      current = change.name;
      await retryWhileBusy(() => replace(change));
      replaced.push(change.name);
    }
  } catch (error) {
    discard();
    const failure = explain(error, `cannot write ${current}`);
    if (failure instanceof Error && replaced.length > 0) failure.message += ` ${listReplaced()}`;
    throw failure;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, abandon);
  }

  for (const [file, text] of updates) {
    say(text === file.text ? `${file.path} is up to date.` : `wrote ${file.path}.`);
  }
}

/** The folders around a path that are yet to be made, the outermost first. */
function listMissingFolders(path: string): string[] {
  const folder = dirname(path);
  return folder === path || fs.existsSync(folder) ? [] : [...listMissingFolders(folder), folder];
}

function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // It holds a finished file, or another program's.
  }
}

async function retryWhileBusy(action: () => void): Promise<void> {
  for (const pause of BUSY_PAUSES_MS) {
    try {
      action();
      return;
    } catch (error) {
      const code = error instanceof Error && "code" in error ? String(error.code) : "";
      if (!BUSY_CODES.includes(code)) throw error;
      await setTimeout(pause);
    }
  }
  action();
}

function replace(change: Change): void {
  const { name, draft, target, after } = change;
  const old = fs.statSync(target, { throwIfNoEntry: false, bigint: true });
  refuseChanged(change);
  if (old?.size === 0n) {
    // The draft has shown that the text fits on the disk, and now makes room for it.
    fs.rmSync(draft, { force: true });
    // A program may be about to fill it, and after a rename its text would go to the old file.
    // In `{ build; tool; } > app.css`, only writing to stdout makes the tool's text follow ours.
    const stdout = fs.fstatSync(STDOUT, { bigint: true });
    fs.appendFileSync(stdout.ino === old.ino && stdout.dev === old.dev ? STDOUT : target, after);
    return;
  }
  fs.renameSync(draft, target);
  if (old && old.nlink > 1) {
    warn(`${name} had another hard link, which keeps the old text. A symlink would follow it.`);
  }
}

/** Compares bytes, since two quick saves can leave a file with the same time and size. */
function refuseChanged({ name, target, before }: Change): void {
  const now = fs.existsSync(target) ? fs.readFileSync(target) : Buffer.alloc(0);
  if (!now.equals(before)) {
    throw new FileChanged(`${name} was saved by another program, so it was not replaced.`);
  }
}

async function writeDraft({ draft, target, after }: Change): Promise<void> {
  const original = fs.statSync(target, { throwIfNoEntry: false });
  // A rename checks only the folder's permissions, so it would replace a read-only file.
  if (original) fs.accessSync(target, fs.constants.W_OK);

  // Made at once, or it could appear just after a signal has cleared the drafts away.
  fs.writeFileSync(draft, "", { flag: "wx", mode: original ? 0o600 : 0o666 });
  const handle = await open(draft, "r+");
  try {
    if (original) {
      // Any member can set a group, but only root can set an owner. So each may fail by itself.
      await handle.chown(-1, original.gid).catch(() => {});
      await handle.chown(original.uid, -1).catch(() => {});
      await handle.chmod(original.mode);
    }
    await handle.writeFile(after);
    await handle.sync();
  } finally {
    await handle.close();
  }
}
