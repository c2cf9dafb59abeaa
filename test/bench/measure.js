/**
 * Times each of `contenders` (name → function) in turn, round after round, so that a busy machine
 * slows them alike. Returns each one's median in milliseconds.
 */
export async function race(contenders, { rounds = 21, warmUp = 3 } = {}) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = -warmUp; round < rounds; round += 1) {
    // Whoever runs first pays for the last one's garbage, so they take turns at that too.
    for (const { run, times } of round % 2 ? entries.toReversed() : entries) {
      const start = performance.now();
      await run();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, times.toSorted((a, b) => a - b)[times.length >> 1]]),
  );
}

/** Prints one figure, with what it was measured from and its target, if it has one. */
export function report(name, value, { unit = "×", atLeast, atMost, detail = "" } = {}) {
  const figure = unit === "×" ? `${value.toFixed(2)}×` : `${value} ${unit}`;
  const missed = value < atLeast || value > atMost;
  let target = "";
  if (atLeast !== undefined) target = `≥ ${atLeast}`;
  if (atMost !== undefined) target = `≤ ${atMost}`;
  const verdict = target && `${target} ${missed ? "MISSED" : "met"}`;
  console.log(`${name.padEnd(62)}${figure.padStart(12)}  ${verdict.padEnd(15)}${detail}`);
}

/** `12.3 ms`, for a report's detail. */
export function ms(time) {
  return `${time.toFixed(time < 10 ? 2 : 1)} ms`;
}
