import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const KEYS = {
  Tab: "\uE004",
  Enter: "\uE007",
  Space: " ",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  End: "\uE010",
  Shift: "\uE008",
  Escape: "\uE00C",
  PageDown: "\uE00F",
};

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Drives WebKitGTK under Xvfb through plain WebDriver, with classic scrollbars. */
export async function launchWebKit(binary) {
  const home = mkdtempSync(join(tmpdir(), "fluid-fade-webkit-"));
  mkdirSync(join(home, "gtk-3.0"));
  writeFileSync(join(home, "gtk-3.0/settings.ini"), "[Settings]\ngtk-overlay-scrolling=false\n");

  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1024x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(screen.stdout, "data");
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], {
    stdio: "ignore",
    // Its own process group, so that the browser ends with it.
    detached: true,
    env: {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      XDG_CONFIG_HOME: home,
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      NO_AT_BRIDGE: "1",
    },
  });

  let base = `http://127.0.0.1:${port}`;
  async function send(path, body) {
    const response = await fetch(
      base + path,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  async function close() {
    process.kill(-Number(driver.pid), "SIGKILL");
    screen.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    for (let tries = 0; tries < 200 && !(await send("/status").catch(() => null)); tries += 1) {
      await sleep(50);
    }
    const options = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
    const { sessionId } = await send("/session", { capabilities: { alwaysMatch: options } });
    base += `/session/${sessionId}`;
    await send("/window/rect", { width: 1000, height: 760 });
  } catch (error) {
    await close();
    throw error;
  }

  const evaluate = (callback, ...args) =>
    send("/execute/sync", { script: `return (${callback})(...arguments)`, args });

  return {
    goto: (url) => send("/url", { url }),
    evaluate,
    async capture() {
      // The driver copies what is on the screen, which can be two frames behind the page.
      await evaluate(async () => {
        for (let frame = 0; frame < 4; frame += 1) await new Promise(requestAnimationFrame);
      });
      return Buffer.from(await send("/screenshot"), "base64");
    },
    press(key) {
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }));
      return send("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    async click(selector) {
      const element = await send("/element", { using: "css selector", value: selector });
      await send(`/element/${Object.values(element)[0]}/click`, {});
    },
    async wheel(selector, deltaX, deltaY) {
      const origin = await send("/element", { using: "css selector", value: selector });
      const actions = [{ type: "scroll", origin, x: 0, y: 0, deltaX, deltaY }];
      // The driver subtracts a wheel's last turn from its next, so each turn is a new wheel's.
      await send("/actions", { actions: [{ type: "wheel", id: randomUUID(), actions }] });
    },
    close,
  };
}
