import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const SLOW = /browser|lines|install|playground|property/;

/** Starts the slow files first, so that none is left running alone at the end. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    return files.toSorted((a, b) => SLOW.test(b.moduleId) - SLOW.test(a.moduleId));
  }
}

/** The files that do nothing without a browser or an install. Other files skip their browser tests. */
const NOT_QUICK = [
  "**/browser.test.ts",
  "test/browser/**",
  "test/fade/lines.test.ts",
  "test/playground/**",
  "**/install.test.ts",
];

export default defineConfig(({ mode }) => ({
  test: {
    // The toolchains install some hundreds of megabytes, so they run only when asked for.
    include: [
      mode === "toolchains" ? "test/toolchains/*.test.ts" : "test/**/!(toolchains).test.ts",
    ],
    // A quick run's files share their workers, so that each compiler is loaded and warmed up once.
    ...(mode === "quick" && { exclude: NOT_QUICK, env: { TEST_BROWSERS: "none" }, isolate: false }),
    // Generous, since tests start real browsers and compilers. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // Tests mostly wait on other processes, so no core needs to be kept free.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: SlowFirst },
    // Node loads the built package itself, exactly as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
