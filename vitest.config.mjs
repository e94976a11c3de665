import { defineConfig } from "vitest/config";
import { watForVite } from "./scripts/wat.mjs";

export default defineConfig({
  plugins: [watForVite],
  test: {
    include: ["test/**/*.test.ts"],
    // Real editors have a set-up of their own: `npm run test:editor`.
    exclude: ["test/editor/**"],
    // Every run learns from cold, and none touches the user's cache. The cache's own tests name a folder.
    // The best learner is slow, so only small lexicons get it unasked.
    env: { PHONOLINT_CACHE: "off", PHONOLINT_BEST_UP_TO: "1000" },
    // By default a core is left idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // Timeouts catch hangs only. Speed is measured by `npm run bench`.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
