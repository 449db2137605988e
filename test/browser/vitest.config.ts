import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/browser/*.test.ts"],
    // The files share one browser.
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 10_000 } },
  },
});
