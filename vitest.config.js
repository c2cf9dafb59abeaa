import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    // Generous, since tests start real browsers and compilers. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // Tests mostly wait on other processes, so no core needs to be kept free.
    maxWorkers: availableParallelism(),
    // Node loads the built package itself, exactly as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
