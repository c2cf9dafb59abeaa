/**
 * Times each of `contenders` (name → function) in turn, round after round, so that a busy machine
 * slows them alike. Returns each one's median in milliseconds.
 */
export async function race(contenders, { rounds = 21, warmUp = 3 } = {}) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, run, times: [] }));
  for (let round = -warmUp; round < rounds; round += 1) {
    // Each pays for the garbage of the one before it, and a fixed order can fall in step with the
    // collector, so every round has an order of its own.
    const drawn = entries.map((entry) => ({ entry, lot: Math.random() }));
    for (const { entry } of drawn.toSorted((a, b) => a.lot - b.lot)) {
      const start = performance.now();
      await entry.run();
      if (round >= 0) entry.times.push(performance.now() - start);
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
