import { defineConfig } from "vitest/config";
import { CoverageGate } from "./test/support/coverage-gate.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**"],
    setupFiles: ["test/support/setup.ts"],
    reporters: ["default", new CoverageGate()],
    // Tests share nothing but the compiled layouts, which are worth keeping from one file to the next.
    isolate: false,
    maxWorkers: "100%",
    env: { NACCS_LANG: "en" },
    testTimeout: 120_000,
    expect: { requireAssertions: true },
  },
});
