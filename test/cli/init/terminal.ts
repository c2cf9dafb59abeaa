import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished } from "vitest";
import { BIN } from "../project.ts";

/** Whether util-linux's `script` is here to make a terminal. CI must have it. */
export const HAS_TERMINAL =
  process.env.CI === "true" || /util-linux/.test(spawnSync("script", ["--version"]).stdout);

export const KEYS = {
  enter: "\r",
  up: "\u001B[A",
  down: "\u001B[B",
  escape: "\u001B",
  clear: "\u0015",
  ctrlC: "\u0003",
  ctrlD: "\u0004",
};

/** Starts `fluid-fade init` in a pseudo-terminal, with its stdout going to `stdout.txt`. */
export function startInit(project, flags = "") {
  const command = `stty cols 200 rows 50; exec "${process.execPath}" ${BIN} init ${flags} > stdout.txt`;
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], {
    cwd: project.root,
    env: { ...process.env, SHELL: "/bin/sh", TERM: "xterm" },
  });
  const closed = once(child, "close");
  onTestFinished(() => void child.kill());

  let unread = "";
  child.stdout.setEncoding("utf8").on("data", (chunk) => (unread += chunk));
  const screen = () => stripVTControlCharacters(unread);

  /** Waits until some text is on screen, then presses keys. */
  async function press(awaited, keys) {
    await expect.poll(screen, { interval: 5, timeout: 60_000 }).toContain(awaited);
    unread = "";
    child.stdin.write(keys);
  }

  return {
    press,
    /** Waits for a question to be the open one, then types an answer and Enter. */
    answer: (question, keys = "") => press(`◆  ${question}`, keys + KEYS.enter),
    async finish() {
      const [code] = await closed;
      return { code, screen: screen() };
    },
  };
}
