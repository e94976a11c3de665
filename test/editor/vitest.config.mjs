import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/editor/**/*.test.ts"],
    globalSetup: "test/editor/harness/global-setup.ts",
    // An editor and a learning server leave no core for a second scenario.
    fileParallelism: false,
    env: { PHONOLINT_CACHE: "off" },
    reporters: "verbose",
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 200 } },
  },
});
