import fc from "fast-check";
import { afterEach, beforeEach } from "vitest";
import { produced } from "./produced.js";

fc.configureGlobal({ seed: 20260401, numRuns: 50 });

beforeEach(() => produced.clear());
afterEach(({ task }) => {
  Object.assign(task.meta, { produced: [...produced] });
});
