// A tool that changes more than the layout of our output makes it stale, and would answer each
// repair with the same change, for ever. An editor's old copies differ, or soon stop coming.
import { warn } from "../output.js";
import type { Update } from "../write.js";

const MAX_REPAIRS = 3;
const PERIOD_MS = 60_000;

/** Makes a test of whether to carry out an update. It fails one that has been undone too often. */
export function createLoopGuard(): (update: Update) => boolean {
  let repairs: { key: string; time: number }[] = [];
  return ([file, text]) => {
    if (text === file.text || file.text === "") return true;

    // Repeats do not count, since a tool that strips the markers gets one more block each time.
    const key = [file.path, ...new Set(file.text.split(/\s*[;{}]\s*/))].join(";");
    const time = performance.now();
    repairs = repairs.filter((repair) => time - repair.time < PERIOD_MS);
    if (repairs.filter((repair) => repair.key === key).length < MAX_REPAIRS) {
      repairs.push({ key, time });
      return true;
    }
    warn(
      `${file.path} is left stale, since another program keeps undoing our change. ` +
        "Make your formatter ignore the file, or reload it in your editor. Then save the config.",
    );
    return false;
  };
}
