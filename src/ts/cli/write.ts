import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { encode } from "../tokens/files/encoding.js";
import { explain } from "../tokens/files/read-file.js";
import type { TextFile } from "../tokens/files/text-file.js";
import { findRealPath } from "./files.js";
import { say } from "./output.js";

/** A file as it is, and the text that it should have. */
export type Update = [file: TextFile, text: string];

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Gives files new text. Each is drafted beside its target, and no target is replaced until every
 * draft is on the disk. So a failure changes none, and none is ever seen half written.
 */
export async function writeFiles(updates: readonly Update[]): Promise<void> {
  const changes = updates
    .filter(([file, text]) => text !== file.text)
    .map(([file, text]) => {
      const target = findRealPath(file.path);
      const draft = join(dirname(target), `.fluid-fade-${randomUUID()}.tmp`);
      return { name: file.path, target, draft, bytes: encode({ ...file, text }) };
    });

  const newFolders: string[] = [];
  function discard(): void {
    for (const path of [...changes.map(({ draft }) => draft), ...newFolders]) {
      if (fs.existsSync(path)) fs.rmSync(path, { recursive: true });
    }
  }
  function abandon(signal: NodeJS.Signals): void {
    discard();
    say(`interrupted. ${changes.length > 1 ? "Each file" : changes[0]?.name} is as it was.`);
    // As a shell reports a program that a signal ended: 130 for Ctrl-C.
    process.exit(128 + constants.signals[signal]);
  }

  let current = "";
  for (const signal of STOP_SIGNALS) process.once(signal, abandon);
  try {
    for (const { name, target, draft, bytes } of changes) {
      current = name;
      const folder = fs.mkdirSync(dirname(target), { recursive: true });
      if (folder) newFolders.push(folder);
      await writeDraft(draft, bytes, target);
    }
    // From here on a new folder may hold a finished file, so it stays.
    newFolders.length = 0;
    for (const { name, target, draft } of changes) {
      current = name;
      fs.renameSync(draft, target);
    }
  } catch (error) {
    discard();
    throw explain(error, `cannot write ${current}`);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, abandon);
  }

  for (const [file, text] of updates) {
    say(text === file.text ? `${file.path} is up to date.` : `wrote ${file.path}.`);
  }
}

async function writeDraft(draft: string, bytes: Buffer, target: string): Promise<void> {
  const original = fs.statSync(target, { throwIfNoEntry: false });
  // A rename checks only the folder's permissions, so it would replace a read-only file.
  if (original) fs.accessSync(target, fs.constants.W_OK);

  // Made at once, or it could appear just after a signal has cleared the drafts away.
  fs.writeFileSync(draft, "", { flag: "wx", mode: original ? 0o600 : 0o666 });
  const handle = await open(draft, "r+");
  try {
    if (original) {
      // Only root can set another owner. For anyone else this fails, which is harmless.
      await handle.chown(original.uid, original.gid).catch(() => {});
      await handle.chmod(original.mode);
    }
    await handle.writeFile(bytes);
    await handle.sync();
  } finally {
    await handle.close();
  }
}
