// Globals for the fade tests' pages, which load this as a classic script.
Object.assign(window, {
  $: (selector) => document.querySelector(selector),

  /** Everything that the page has thrown, or logged as a warning or an error. */
  problems: [],

  /** Lets observers that have just been set up deliver their first reports. */
  async settle(frames = 3) {
    for (let frame = 0; frame < frames; frame += 1) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  },

  /** Waits out the pause between two searches for sticky bars, twice over. */
  async rest() {
    await window.settle();
    await new Promise((resolve) => setTimeout(resolve, 450));
    await window.settle();
  },

  /** Polls until `read` gives `expected`, or for five seconds, and returns what it gave last. */
  async until(read, expected = true) {
    const deadline = performance.now() + 5000;
    while (read() !== expected && performance.now() < deadline) await window.settle(1);
    return read();
  },

  /** The edges that an element's attributes name, such as `"top bottom"`. */
  edges: (element) =>
    ["top", "right", "bottom", "left"]
      .filter((edge) => element.getAttribute(`data-fade-${edge}`) === "true")
      .join(" "),

  /** Waits for an element's edges to be these, and returns what they are. */
  edgesBecome: (element, expected) => window.until(() => window.edges(element), expected),
});

addEventListener("error", ({ message }) => window.problems.push(message));
addEventListener("unhandledrejection", ({ reason }) => window.problems.push(String(reason)));
for (const level of ["warn", "error"]) {
  console[level] = (...parts) => window.problems.push(parts.join(" "));
}
