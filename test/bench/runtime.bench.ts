// The runtime's own script time on busy pages. The peer is the runtime of 0.1.0, which looked for
// no sticky bars. It is built from the repository's history.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundle } from "../browser/bundle.ts";
import { openPage } from "../browser/page.ts";
import { ROOT } from "../support/paths.ts";
import { ms, report } from "./measure.ts";

const PEER_COMMIT = "a840e45";
const STEPS = 120;
const ROUNDS = 7;

const startFrom = (entry) =>
  bundle(`import { autoScrollFade } from ${JSON.stringify(entry)}; autoScrollFade();`);

function buildPeer() {
  const folder = mkdtempSync(join(tmpdir(), "fluid-fade-peer-"));
  try {
    const input = execFileSync("git", ["archive", PEER_COMMIT, "src/ts"], {
      cwd: ROOT,
      maxBuffer: 1e8,
    });
    execFileSync("tar", ["-x"], { input, cwd: folder });
    return startFrom(join(folder, "src/ts/dom/index.ts"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const RUNTIMES = { ours: startFrom("fluid-fade/dom"), peer: buildPeer(), none: "" };

const STYLES = `<link rel="stylesheet" href="/dist/fade.css"><style>
  body { display: flex; flex-wrap: wrap; gap: 4px; margin: 0; font: 14px/30px sans-serif }
  .table { width: 800px; height: 600px }
  .table header { position: sticky; top: 0; z-index: 1; display: flex; background: #eee }
  .table main { position: relative; height: 300000px }
  .table p { position: absolute; display: flex; margin: 0 }
  .table span { flex: none; width: 120px }
  .small { width: 44px; height: 60px }
</style>`;

const CELLS = "<span>1,234,567</span>".repeat(10);

/** Scrolls by one row in each frame, and swaps the row that left for one that is coming. */
async function scrollVirtualTable(steps) {
  const [table, body] = [document.querySelector(".table"), document.querySelector("main")];
  for (let step = 0; step < steps; step += 1) {
    await new Promise(requestAnimationFrame);
    const row = body.lastChild.cloneNode(true);
    row.style.top = `${parseFloat(row.style.top) + 30}px`;
    body.firstChild.remove();
    body.append(row);
    table.scrollTop += 30;
  }
}

const page = await openPage("chromium");
const session = await page.tab.createCDPSession();
await session.send("Performance.enable", { timeDomain: "threadTicks" });

const PAGES = {
  "A virtual table with a sticky header scrolls": {
    html: `<div class="table" data-scroll-fade data-fade-ready><header>${CELLS}</header><main>${Array.from({ length: 30 }, (_, row) => `<p style="top: ${row * 30}px">${CELLS}</p>`).join("")}</main></div>`,
    play: (steps) => page.evaluate(scrollVirtualTable, steps),
  },
  "A pointer moves over 200 scrollers": {
    html: '<div class="small" data-scroll-fade="y" data-fade-ready><div style="height: 200px">Text</div></div>'.repeat(
      200,
    ),
    async play(steps) {
      for (let step = 0; step < steps; step += 1) {
        await page.tab.mouse.move(20 + (step % 20) * 48, 30 + Math.floor(step / 20) * 64);
      }
    },
  },
};

async function readScriptTime() {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "ScriptDuration").value * 1000;
}

/** The ms of script in one step. */
async function measure({ html, play }, runtime) {
  await page.open(`${STYLES}<body>${html}<script src="/runtime.js"></script>`, {
    "/runtime.js": runtime,
  });
  await play(STEPS);
  await new Promise((resolve) => setTimeout(resolve, 500));
  const before = await readScriptTime();
  await play(STEPS);
  return ((await readScriptTime()) - before) / STEPS;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

try {
  for (const [name, busyPage] of Object.entries(PAGES)) {
    const times = { ours: [], peer: [], none: [] };
    for (let round = 0; round < ROUNDS; round += 1) {
      for (const [who, runtime] of Object.entries(RUNTIMES)) {
        times[who].push(await measure(busyPage, runtime));
      }
    }
    const [ours, peer] = [times.ours, times.peer].map((own) => median(own) - median(times.none));
    // Where neither runs any script, there is no ratio to take.
    report(`${name}: script, over 0.1.0's`, ours === peer ? 1 : ours / peer, {
      atMost: 2,
      detail: `a step: ${ms(ours)}, against ${ms(peer)}`,
    });
  }
} finally {
  await page.close();
}
