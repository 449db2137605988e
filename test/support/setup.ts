import fc from "fast-check";
import { afterEach, beforeEach } from "vitest";
import { produced } from "./produced.js";
import { newFullScans, watchStatements } from "./query-plans.js";

fc.configureGlobal({ seed: 20260401, numRuns: 50 });
watchStatements();

beforeEach(() => produced.clear());
afterEach(({ task }) => {
  Object.assign(task.meta, { produced: [...produced] });
  const scans = newFullScans();
  if (scans.length > 0) throw new Error(`A growing table is read whole. Add an index.\n${scans.join("\n")}`);
});
