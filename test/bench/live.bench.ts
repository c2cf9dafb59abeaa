// What the fades cost a page that keeps changing: its main thread's time, over that of a peer.
import { bundle } from "../browser/bundle.ts";
import { openPage } from "../browser/page.ts";
import { ms, report } from "./measure.ts";

const FRAMES = 60;
const ROUNDS = 7;

// A deferred script may run before the page is styled or after. After costs more, so it is forced.
const RUNTIME = bundle(`import { autoScrollFade } from "fluid-fade/dom";
  document.body.getBoundingClientRect();
  autoScrollFade();`);
const OURS = '<link rel="stylesheet" href="/dist/fade.css"><script src="/auto.js" defer></script>';

// Written with care: its properties do not inherit, and it reads every list before it writes to any.
const GROWING_GRADIENT = `<style>
  @property --top { syntax: "*"; inherits: false }
  @property --bottom { syntax: "*"; inherits: false }
  [data-scroll-fade] { mask-image: linear-gradient(#0000, #000 var(--top), #000 calc(100% - var(--bottom)), #0000) }
</style><script>
  const moved = new Set();
  function update() {
    const reads = [...moved].map((list) => [list, list.scrollTop, list.scrollHeight - list.clientHeight]);
    for (const [list, top, travel] of reads) {
      list.style.setProperty("--top", Math.min(top, 24) + "px");
      list.style.setProperty("--bottom", Math.min(travel - top, 24) + "px");
    }
    moved.clear();
  }
  addEventListener("scroll", ({ target }) => {
    if (moved.size === 0) requestAnimationFrame(update);
    moved.add(target);
  }, true);
</script>`;

const STYLES = `<style>
  body { display: flex; flex-wrap: wrap; gap: 4px; margin: 0; font: 14px/20px sans-serif }
  [data-scroll-fade] { overflow: auto }
  .large { width: 600px; height: 500px }
  .list { width: 240px; height: 120px }
  .small { width: 44px; height: 60px }
  .sidebar { width: 160px; height: 560px }
  .chat { width: 600px; height: 560px; background: #fff }
  pre { border-radius: 12px; background: #18181b; color: #fff }
  code { display: block; padding: 16px }
  .table { max-height: 200px; white-space: nowrap }
  th { position: sticky; top: 0; background: #eee }
  td:first-child { position: sticky; left: 0; background: #fff }
</style>`;

const scroller = (size, content) => `<div class="${size}" data-scroll-fade="y">${content}</div>`;
const LISTS = scroller("list", `<div>${"<div>An item in a list</div>".repeat(20)}</div>`).repeat(
  200,
);
// The worst case: every mask is on the screen, and the page has next to no work of its own.
const BOXES = scroller("small", '<div style="height: 200px">Text</div>').repeat(200);

const LINE = "<span>const</span> <span>event</span> = <span>await</span> db.find(id); ".repeat(4);
const MESSAGE = `<article><p>${"word ".repeat(60)}</p>
  <pre><code data-scroll-fade="x">${`${LINE}\n`.repeat(6)}</code></pre></article>`;
const TABLE = `<article><div class="table" data-scroll-fade><table>
  <tr>${"<th>A heading".repeat(12)}${`<tr>${"<td>1,234,567".repeat(12)}`.repeat(30)}</table></div></article>`;
const CHAT =
  scroller("sidebar", "<div>An earlier chat</div>".repeat(60)) +
  scroller("chat", `${MESSAGE.repeat(50)}${TABLE}<article><p></p></article>`);

/** They scroll in every frame, and leave or reach the top in every 15th, so the fades never rest. */
const CROSSING = {
  atMost: 2,
  step(scrollers, frame) {
    const top = frame % 30 < 15 ? 20 + (frame % 2) * 10 : frame % 2;
    for (const each of scrollers) each.scrollTop = top;
  },
};

/** They stay within 20px of the top, so the top fade has a new size in every frame. */
const GLIDING = {
  peer: GROWING_GRADIENT,
  step(scrollers, frame) {
    for (const each of scrollers) each.scrollTop = 3 + Math.abs((frame % 34) - 17);
  },
};

/**
 * Each page, what it does in a frame, and the most that fades may multiply its time by.
 * Unless it has a `peer`, it is compared with itself with no fades.
 */
const PAGES = {
  "A list of 2,000 rows glides, over a hand-written gradient": {
    html: scroller("large", "<div>An item in a list</div>".repeat(2000)),
    atMost: 1.2,
    ...GLIDING,
  },
  "200 lists glide, over a hand-written gradient": { html: LISTS, atMost: 2, ...GLIDING },
  "A chat with 50 code blocks and a table streams a reply": {
    html: CHAT,
    atMost: 1.2,
    // Each word is an element, as in the Markdown renderers that fade words in.
    step([, chat], frame) {
      const reply = chat.lastChild;
      if (frame % 30 === 0) reply.append(document.createElement("p"));
      const word = Object.assign(document.createElement("span"), { textContent: "a word " });
      reply.lastChild.append(word);
      chat.scrollTop = chat.scrollHeight;
    },
  },
  "A log of 5,000 rows gains one a frame": {
    html: scroller("large", "<div>A line of the log</div>".repeat(5000)),
    atMost: 1.5,
    step([log], frame) {
      log.append(Object.assign(document.createElement("div"), { textContent: `Line ${frame}` }));
    },
  },
  "A reply streams 20 words a frame": {
    html: scroller("large", `${`<p>${"word ".repeat(80)}</p>`.repeat(20)}<p></p>`),
    atMost: 1.5,
    async step([reply]) {
      for (let word = 0; word < 20; word += 1) {
        reply.lastChild.append("word ");
        await Promise.resolve();
      }
    },
  },
  "200 scrollers each have a child whose opacity changes": {
    html: LISTS,
    atMost: 2,
    step(scrollers, frame) {
      for (const each of scrollers) each.firstChild.style.opacity = 0.5 + (frame % 10) / 25;
    },
  },
  "200 scrollers cross an edge together": { html: LISTS, ...CROSSING },
  "200 cross an edge, with data-fade-ready in the markup": {
    html: LISTS.replaceAll("data-scroll-fade", "data-fade-ready $&"),
    ...CROSSING,
  },
  "200 tiny, nearly empty scrollers cross an edge": { html: BOXES, ...CROSSING },
};

async function play(frames) {
  const scrollers = [...document.querySelectorAll("[data-scroll-fade]")];
  for (let frame = 0; frame < frames; frame += 1) {
    await new Promise(requestAnimationFrame);
    await window.page.step(scrollers, frame);
  }
  await new Promise(requestAnimationFrame);
}

const page = await openPage("chromium");
const session = await page.tab.createCDPSession();
await session.send("Performance.enable", { timeDomain: "threadTicks" });

async function readMetrics() {
  const { metrics } = await session.send("Performance.getMetrics");
  return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
}

/** The ms and the layouts of one frame. */
async function measure({ html, step }, fades) {
  await page.open(`${fades}${STYLES}<script>window.page = { ${step} }</script><body>${html}`, {
    "/auto.js": RUNTIME,
  });
  await page.evaluate(play, 30);

  const before = await readMetrics();
  await page.evaluate(play, FRAMES);
  const after = await readMetrics();
  return {
    time: ((after.TaskDuration - before.TaskDuration) * 1000) / FRAMES,
    layouts: (after.LayoutCount - before.LayoutCount) / FRAMES,
  };
}

const median = (runs, key) =>
  runs.map((run) => run[key]).toSorted((a, b) => a - b)[runs.length >> 1];

try {
  for (const [name, livePage] of Object.entries(PAGES)) {
    const [peer, faded] = [[], []];
    for (let round = 0; round < ROUNDS; round += 1) {
      peer.push(await measure(livePage, livePage.peer ?? ""));
      faded.push(await measure(livePage, OURS));
    }
    const describe = (runs) =>
      `${ms(median(runs, "time"))} and ${median(runs, "layouts").toFixed(2)} layouts`;
    report(name, median(faded, "time") / median(peer, "time"), {
      atMost: livePage.atMost,
      detail: `a frame: ${describe(faded)}, against ${describe(peer)}`,
    });
  }
} finally {
  await page.close();
}
