// Builds the site in docs/.vitepress/dist, or with --serve serves it and follows your edits.
import { spawn } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildDemos } from "./demos.js";
import { openPlayground } from "./playground.js";

const DOCS = join(import.meta.dirname, "../docs");
const PUBLIC = join(DOCS, ".vitepress/cache/public");
const VITEPRESS = join(DOCS, ".vitepress/node_modules/vitepress/bin/vitepress.js");
const serves = process.argv.includes("--serve");

rmSync(PUBLIC, { recursive: true, force: true });
mkdirSync(join(PUBLIC, "demos"), { recursive: true });
for (const [name, content] of buildDemos()) writeFileSync(join(PUBLIC, "demos", name), content);

const playground = await openPlayground(join(PUBLIC, "playground"), { isInSite: true });
await playground.rebuild();
if (serves) await playground.watch();

const args = serves ? ["dev", DOCS, "--host", "127.0.0.1"] : ["build", DOCS];
const vitepress = spawn(process.execPath, [VITEPRESS, ...args], { stdio: "inherit" });
process.on("SIGTERM", () => vitepress.kill());
vitepress.on("exit", (code) => {
  process.exitCode = code ?? 1;
  void playground.dispose();
});
