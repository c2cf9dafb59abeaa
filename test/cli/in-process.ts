// Starting Node takes most of a command's time, so the quick run calls the program in this process.
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { vi } from "vitest";
import { main } from "../../dist/cli/main.js";

/** The folder and the streams are the whole process's, so runs take turns. */
let lastRun = Promise.resolve();

/** Runs the program in `folder`, and returns `{ code, stdout, stderr }`. */
export function runInProcess(folder, args, input = "") {
  const result = lastRun.then(() => run(folder, args, input));
  lastRun = result.catch(() => {});
  return result;
}

async function run(folder, args, input) {
  const stdin = Readable.from([Buffer.from(input)]);
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const spies = Object.entries({ stdin, stdout, stderr }).map(([name, stream]) =>
    vi.spyOn(process, name, "get").mockReturnValue(stream),
  );
  const before = process.cwd();
  process.chdir(folder);
  try {
    const code = await main(args);
    return { code, stdout: await text(stdout.end()), stderr: await text(stderr.end()) };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
